import { COMMA } from "../scalars/ascii.js";
import type { Options } from "../options.js";
import { readElements } from "../structures/elements.js";
import { readItems } from "../structures/items.js";
import { further } from "../unions/further.js";
import { readLocalJson } from "./json.js";
import { symbolsOf } from "./symbols.js";

/** `readItems` for a list that can hold numbers, which a comma must not split where it is part of them. */
export function readNumericItems(input: unknown, options?: Options): unknown[] | undefined {
  return readItems(input, withLocalSeparator(options));
}

/** The same for `readElements`. A locale has no say in the numbers of JSON text. */
export function readNumericElements(
  input: unknown,
  options?: Options,
  blanks?: string,
  positions?: number,
): unknown[] | undefined {
  const json = typeof input === "string" && options?.separator === undefined && readLocalJson(input, "[", options);
  return json ? further(readItems(json)) : readElements(input, withLocalSeparator(options), blanks, positions);
}

function withLocalSeparator(options: Options | undefined): Options | undefined {
  const locale = options?.locale;
  if (options?.separator !== undefined || locale === undefined || locale === null) return options;
  const { decimal, group } = symbolsOf(locale);
  return decimal === COMMA || group === COMMA ? { ...options, separator: ";" } : options;
}
