// JSON text for a list or a record. A number in it is read from its digits, so `[9007199254740993]` is exact.
import { PlainNumeral } from "../locale/numeral.js";
import { parseUnknown } from "../scalars/text.js";
import type { Reader } from "./reader.js";
import { rarely, type Part } from "./walk.js";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d+.e-]*)/gi;

type Tree = Record<string, unknown>;

/** What a part's text holds, if it is JSON that starts with `opening`. A union tries this reading last. */
export function openJson(part: Part, text: string, opening: "[" | "{"): object | undefined {
  const json = (part.walk.reader.json?.read ?? readJson)(text, opening);
  if (json) part.isJson = true;
  return rarely(part, json);
}

/** Each number becomes the text of its digits. */
export function readJson(text: string, opening: "[" | "{"): object | undefined {
  const trimmed = text.trim();
  if (trimmed[0] !== opening) return undefined;
  try {
    // Quoting would make `01` and `{1:2}` legal, so the text is first checked as it stands.
    JSON.parse(trimmed);
    // It starts with a bracket, and so is an object.
    return JSON.parse(trimmed.replace(STRING_OR_NUMBER, (token, number) => (number ? `"${token}"` : token))) as object;
  } catch {
    return undefined;
  }
}

/** Keeps a locale, a source and the option `missing` away from the numbers of JSON text. */
export const JSON_NUMBERS: NonNullable<Reader["json"]> = { read: readMarkingNumbers, unwrap };

function readMarkingNumbers(text: string, opening: "[" | "{"): object | undefined {
  const json = readJson(text, opening);
  // Both trees come from one text, so they differ only where the second has a number. A queue bears any depth.
  const pairs = json ? [[json, JSON.parse(text.trim())] as [Tree, Tree]] : [];
  for (const [quoted, typed] of pairs) {
    for (const [key, value] of Object.entries(typed)) {
      if (typeof value === "number") quoted[key] = new PlainNumeral(quoted[key] as string);
      else if (typeof value === "object" && value !== null) pairs.push([quoted[key] as Tree, value as Tree]);
    }
  }
  return json;
}

function unwrap(part: Part): boolean {
  const { input, options, isJson, shape } = part;
  if (!isJson || !(input instanceof PlainNumeral) || shape.kind === "unknown") return false;
  part.input = input.digits;
  if (options?.locale) part.options = { ...options, locale: undefined };
  return true;
}

/** A field or an element of the type `unknown`. What comes from JSON text gets its numbers back. */
export function readUnknown({ input, isJson }: Part): unknown {
  const value = parseUnknown(input);
  if (!isJson || value === undefined) return value;
  try {
    return withNumbers(value);
  } catch {
    // It is nested too deeply.
    return undefined;
  }
}

function withNumbers(value: unknown): unknown {
  if (value instanceof PlainNumeral) return JSON.parse(value.digits);
  if (Array.isArray(value)) return value.map(withNumbers);
  if (typeof value !== "object" || !value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withNumbers(inner)]));
}
