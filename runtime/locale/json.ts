import type { Options } from "../options.js";
import { readJson } from "../structures/json.js";
import { PlainNumeral } from "./numeral.js";

type Tree = Record<string, unknown>;

/** `readJson` where a locale may read the values. The point in a number must then not pass for the locale's. */
export function readLocalJson(text: string, opening: "[" | "{", options: Options | undefined): object | undefined {
  const json = readJson(text, opening);
  if (!json || (!options?.locale && !options?.fields)) return json;
  // Both trees come from one text, so they differ only where the second has a number. A queue bears any depth.
  const pairs = [[json, JSON.parse(text.trim())]] as [Tree, Tree][];
  for (const [quoted, typed] of pairs) {
    for (const [key, value] of Object.entries(typed)) {
      const digits = quoted[key];
      if (typeof value === "object" && value !== null) pairs.push([digits as Tree, value as Tree]);
      else if (typeof value === "number" && typeof digits === "string" && digits.includes(".")) {
        quoted[key] = String(value) === digits ? value : new PlainNumeral(digits);
      }
    }
  }
  return json;
}
