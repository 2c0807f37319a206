import { inspect } from "node:util";
import { expect, test } from "vitest";
import { load, loadRewritten, PRELUDE } from "./compile.js";
import { outcomeOf } from "./generated/program.js";
import type { Case } from "./inputs.js";

/** A test for each case: every call gives its result, with the options written out, as `any`, and through a wrapper. */
export function agreeInEveryCall(cases: Case[], declarations = "") {
  const callsOf = (type, options) => `{
    tryTo: (input, options) => tryTo<${type}>(input, ${options}),
    canParse: (input, options) => canParse<${type}>(input, ${options}),
    parser: (options) => parser<${type}>(${options}),
    toOrThrow: (input, options) => toOrThrow<${type}>(input, ${options}),
    schema: (options) => schema<${type}>(${options}),
  }`;
  const waysOf = ([type, , , options]: Case) =>
    `[${callsOf(type, JSON.stringify(options) ?? "")}, ${callsOf(type, "options")}, reified<${type}>()]`;
  const distinct = [...new Set(cases.map(waysOf))];
  const [{ errors, exports }] = loadRewritten([
    `${PRELUDE}import { reified } from "inline-parse";\n${declarations}\nexport const ways = [${distinct.join(",\n")}];`,
  ]);
  if (errors.length > 0) throw new Error(JSON.stringify(errors, null, 2));

  for (const each of cases) {
    const [type, input, result, options] = each;
    test(`${type} from ${inspect(input, { breakLength: Infinity })} ${JSON.stringify(options) ?? ""}`, () => {
      for (const calls of exports.ways[distinct.indexOf(waysOf(each))]) {
        const outcome = outcomeOf(() => calls.toOrThrow(input, options));
        expect(calls.schema(options)["~standard"].validate(input)).toStrictEqual(outcome);
        expect([
          calls.tryTo(input, options),
          calls.parser(options)(input),
          outcome.value,
          calls.canParse(input, options),
        ]).toStrictEqual([result, result, result, result !== undefined]);
      }
    });
  }
}

/** A test for each expression, which must type-check and give its value, or throw an error that matches its pattern. */
export function evaluateEach(rows: [code: string, result: unknown][], declarations = "") {
  const thunks = rows.map(([code]) => `() => (${code})`).join(",\n");
  const { results } = load(`${PRELUDE}${declarations}\nexport const results = [${thunks}];`);
  for (const [index, [code, result]] of rows.entries()) {
    test(code, () => {
      if (result instanceof RegExp) expect(results[index]).toThrow(result);
      else expect(results[index]()).toStrictEqual(result);
    });
  }
}
