// What spreadsheets, databases and data frames write into a cell.
import { valueOf, type Part } from "../structures/parts.js";
import type { Outline, ScalarShape } from "../structures/shape.js";
import { textOf, trimmedTextOf } from "../scalars/text.js";
import { further, markFurther, tookFurther } from "../unions/further.js";
import { hasEmptyText, membersOf, type Source } from "./source.js";

export const TABLE: Source = { defaults: { keys: "loose" }, prepare, onlyAdds: true };

const NOT_AVAILABLE = /^(?:#?n\/a|nan?|null|none|\\n)$/i;
const FULL_WIDTH = /[\uff08\uff09\uff0b-\uff0e\uff10-\uff19]/g;
const NEGATIVE = /^\(([^+\u2212-].*)\)$|^([^+\u2212-].*)[\u2212-]$/;

function prepare(part: Part): void {
  const { shape, input, isOptional } = part;
  if (typeof input !== "string") return;
  if (input === "") {
    if (!isOptional && !shape.absent && hasEmptyText(shape)) part.settled = { value: "" };
    return;
  }
  const text = trimmedTextOf(input);
  // The cells of a line are prepared one by one, when it has been split.
  if (shape.depth && !NOT_AVAILABLE.test(text) && !membersOf(shape).some(readsNumerals)) return;
  // A cell that is valid as it stands is never read another way.
  const mark = markFurther();
  const value = valueOf(part);
  if (value !== undefined) {
    part.settled = { value };
    return;
  }
  tookFurther(mark);
  if (NOT_AVAILABLE.test(text)) part.input = further("");
  else if (membersOf(shape).some(readsNumerals)) part.input = further(respell(text, part)) ?? input;
}

function readsNumerals(shape: Outline): shape is ScalarShape<unknown> {
  if (shape.kind === "choice") return shape.inexactFrom !== undefined;
  return ["integer", "number", "float32", "bigint", "decimal"].includes(shape.kind);
}

/** The cell in the plain spelling of its number, or `undefined` if it has no other. */
function respell(text: string, part: Part): string | undefined {
  const narrow = text.replace(FULL_WIDTH, (character) => character.normalize("NFKC"));
  const signed = narrow.replace(NEGATIVE, "-$1$2");
  const plain = valueOf({ ...part, input: signed }) === undefined ? (wholeOf(signed, part) ?? signed) : signed;
  return plain === text ? undefined : plain;
}

/** A data frame writes a column of integers as `3.0` once one of its cells is empty. */
function wholeOf(text: string, { shape, options }: Part): string | undefined {
  const plain = textOf(membersOf(shape).find(readsNumerals)?.plain?.(text, options) ?? text);
  // With no locale to say otherwise, `12.000` may be twelve thousand.
  if (!options?.locale && /^[+\u2212-]?[1-9]\d{0,2}\.000$/.test(plain)) return undefined;
  return /^([+\u2212-]?\d+)\.0+$/.exec(plain)?.[1];
}
