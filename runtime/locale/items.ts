import type { Options } from "../options.js";
import { readItems } from "../structures/items.js";
import { symbolsOf } from "./symbols.js";

const COMMA = 44;

/** `readItems` for a list that can hold numbers, which a comma must not split where it is part of them. */
export function readNumericItems(input: unknown, options?: Options): unknown[] | undefined {
  const locale = options?.locale;
  if (options?.separator !== undefined || locale === undefined || locale === null) return readItems(input, options);
  const { decimal, group } = symbolsOf(locale);
  return readItems(input, decimal === COMMA || group === COMMA ? { separator: ";" } : options);
}
