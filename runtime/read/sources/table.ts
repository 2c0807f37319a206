// What spreadsheets, databases and data frames write into a cell.
import { isMissing, textOf, trimmedTextOf } from "../../scalars/text.js";
import type { Source } from "../reader.js";
import { isRequired } from "../record.js";
import { membersOf, type Shape } from "../shape.js";
import { rarely, trialOf, valueOf, type Part } from "../walk.js";
import { cellsOfLine } from "./table-line.js";

export const TABLE: Source = { prepare, ignores, itemsOf: cellsOfLine, isLoose: true };
/** For a type that holds no list. */
export const FLAT_TABLE: Source = { prepare, ignores, isLoose: true };

const NOT_AVAILABLE = /^\s*(?:#?n\/a|nan?|null|none|\\n)\s*$/i;
const FULL_WIDTH = /[\uff08\uff09\uff0b-\uff0e\uff10-\uff19]/g;
const NEGATIVE = /^\(([^+\u2212-].*)\)$|^([^+\u2212-].*)[\u2212-]$/;

/** A cell that is valid as it stands is never read another way. */
function ignores(part: Part): boolean {
  const { input } = part;
  const isIgnored = typeof input === "string" && NOT_AVAILABLE.test(input) && !isValid(part, input);
  return isIgnored && rarely(part, true);
}

function prepare(part: Part): void {
  const { shape, input } = part;
  if (input === "") {
    if (shape.hasEmptyText && isRequired(part) && !shape.initial) part.settled = { value: "" };
  } else if (typeof input === "string" && (isMissing(input) || membersOf(shape).some(readsNumerals))) {
    const value = valueOf(trialOf(part));
    if (value !== undefined) part.settled = { value };
    else part.input = rarely(part, respell(trimmedTextOf(input), part)) ?? input;
  }
}

/** It leaves the count of rare readings as it was. */
function isValid(part: Part, text: string): boolean {
  const { walk, shape } = part;
  const { rareReadings } = walk;
  const value = shape.read ? valueOf(trialOf(part, shape, text)) : shape.parse?.(text, undefined, part.options);
  walk.rareReadings = rareReadings;
  return value !== undefined;
}

function readsNumerals({ kind, inexactFrom }: Shape): boolean {
  return inexactFrom !== undefined && kind !== "flags";
}

/** The cell in the plain spelling of its number, or `undefined` if it has no other. */
function respell(text: string, part: Part): string | undefined {
  const narrow = text.replace(FULL_WIDTH, (character) => character.normalize("NFKC"));
  const signed = narrow.replace(NEGATIVE, "-$1$2");
  const plain = isValid(part, signed) ? signed : (integerOf(signed, part) ?? signed);
  return plain === text ? undefined : plain;
}

/** A data frame writes a column of integers as `3.0` once one of its cells is empty. */
function integerOf(text: string, { shape, options }: Part): string | undefined {
  const plain = textOf(membersOf(shape).find(readsNumerals)?.plain?.(text, options) ?? text);
  // With no locale to say otherwise, `12.000` may be twelve thousand.
  if (!options?.locale && /^[+\u2212-]?[1-9]\d{0,2}\.000$/.test(plain)) return undefined;
  return /^([+\u2212-]?\d+)\.0+$/.exec(plain)?.[1];
}
