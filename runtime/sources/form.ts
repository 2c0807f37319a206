// A browser sends nothing for an unticked box or an empty selection, and blank text for a field that was cleared.
import { parseBoolean } from "../scalars/boolean.js";
import { readItems } from "../structures/items.js";
import { valueOf, type Part } from "../structures/parts.js";
import type { Outline } from "../structures/shape.js";
import { isMissing } from "../scalars/text.js";
import { hasEmptyText, isBlank, type Source } from "./source.js";

export const FORM: Source = { defaults: { separator: null }, prepare, entersAbsentRecords: true };

function prepare(part: Part, holder: Part | undefined): void {
  if (holder?.shape.kind === "record") part.settled = settle(part);
  // Dropping a blank element would shift the rows of lists that stand side by side.
  else if (holder && isBlank(part.input) && isRequiredText(part)) part.settled = { value: "" };
}

function isRequiredText({ shape, isOptional }: Part): boolean {
  return !isOptional && !shape.absent && hasEmptyText(shape);
}

function settle(part: Part): Part["settled"] {
  const { shape, input, options, isOptional } = part;
  if (isBlank(input)) return clear(part);
  if (isMissing(input)) {
    if (isOptional || shape.absent) return undefined;
    return shape.kind === "boolean" ? { value: false } : emptyListOf(shape);
  }
  if (typeof input !== "object") return undefined;
  if (shape.kind === "sequence") return shape.split?.(input, options)?.every(isMissing) ? clearList(part) : undefined;
  if (isCheckbox(shape)) part.input = anyTicked(input) ?? input;
  return undefined;
}

function clear(part: Part): Part["settled"] {
  const { shape, isOptional } = part;
  // A blank may be one of the type's literals, or a Char.
  if (!hasEmptyText(shape) && valueOf(part) !== undefined) return undefined;
  // A form that is not multipart sends a blank for an empty file input, which never asks to remove the file.
  if (["file", "blob"].includes(shape.kind)) return undefined;
  if (shape.absent === "null") return { value: null };
  if (hasEmptyText(shape)) return { value: "" };
  return emptyListOf(shape) ?? (isOptional ? { value: undefined } : undefined);
}

/** `tags[]=` is how a hidden input says that nothing is selected. Several blanks are rows, and keep their places. */
function clearList(part: Part): Part["settled"] {
  const isValid = valueOf(part) !== undefined;
  const { shape, input, options } = part;
  const length = shape.kind === "sequence" ? shape.split?.(input, options)?.length : 0;
  return length === 1 || !isValid ? clear({ ...part, input: "" }) : undefined;
}

function emptyListOf(shape: Outline): Part["settled"] {
  if (shape.kind !== "sequence" || !shape.rest || shape.required + shape.trailing.length > 0) return undefined;
  return { value: shape.isSet ? new Set() : [] };
}

/** `boolean`, or the literal `true` of a box that must be ticked. */
function isCheckbox(shape: Outline): boolean {
  return shape.kind === "boolean" || (shape.kind === "choice" && shape.parse(true, undefined, undefined) === true);
}

function anyTicked(input: unknown): boolean | undefined {
  const ticks = readItems(input)?.map((value) => (isBlank(value) ? false : parseBoolean(value)));
  return !ticks || ticks.includes(undefined) ? undefined : ticks.includes(true);
}
