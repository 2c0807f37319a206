import { numeralOf } from "../scalars/text.js";
import type { RegionalOptions } from "./intl.js";
import { plainNumeral } from "./numeral.js";

/** Takes the locale out of each numeral of `1,5 GB`. ISO 8601 and `01:30:00` are the same everywhere. */
export function plainQuantity(input: unknown, options: RegionalOptions | undefined): unknown {
  if (typeof input !== "string" || !options?.locale) return plainNumeral(input, options);
  const text = numeralOf(input);
  if (/^[+-]?p|:/i.test(text)) return text;
  let fits = true;
  const plain = text.replace(/[.,]?\p{Nd}(?:\P{L}*\p{Nd})?/gu, (numeral) => {
    const respelled = numeralOf(plainNumeral(numeral, options));
    fits &&= respelled !== "";
    return respelled;
  });
  return fits ? plain : undefined;
}
