import { expect, test } from "vitest";

/** `undefined` as the result means that the input is invalid. */
export type Case = [type: string, input: unknown, result: unknown, options?: object];

export const query = (text) => new URLSearchParams(text);

export function form(text) {
  const data = new FormData();
  for (const [key, value] of query(text)) data.append(key, value);
  return data;
}

function show(input) {
  const pairs = input instanceof URLSearchParams || input instanceof FormData ? [...input] : undefined;
  return (pairs?.map((pair) => pair.join("=")).join("&") ?? JSON.stringify(input) ?? "undefined").slice(0, 80);
}

/** A test for each case: the parser and the error report both give its result. */
export function agreeOn(calls, cases: Case[]) {
  for (const [type, input, result, options] of cases) {
    test(`${type} from ${show(input)} ${JSON.stringify(options) ?? ""}`, () => {
      const { tryTo, tryToWith, schema } = calls[type];
      expect(tryToWith(input, options)).toStrictEqual(result);
      if (!options) expect(tryTo(input)).toStrictEqual(result);
      const { value, issues } = schema(options)["~standard"].validate(input);
      expect(value).toStrictEqual(result);
      expect(issues === undefined).toBe(result !== undefined);
      // This cause is left for where a report finds nothing wrong with what a parser refused.
      expect(JSON.stringify(issues ?? [])).not.toMatch(/a list of [^"]*something else/);
    });
  }
}
