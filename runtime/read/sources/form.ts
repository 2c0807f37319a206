// A browser sends nothing for an unticked box or an empty selection, and blank text for a field that was cleared.
import { parseBoolean } from "../../scalars/boolean.js";
import { isMissing } from "../../scalars/text.js";
import { ownField } from "../copy.js";
import type { ListShape } from "../list.js";
import type { Source } from "../reader.js";
import { boundFieldsOf, enterRecord, isRequired, NO_KEYS, type RecordShape } from "../record.js";
import type { Shape } from "../shape.js";
import { trialOf, valueOf, type Part } from "../walk.js";

type Settled = Part["settled"];

/** For a type whose fields are all single values. */
export const FLAT_FORM: Source = { prepare: prepareValue };

export const FORM: Source = {
  prepare(part) {
    prepareValue(part);
    if (typeof part.key === "string" && part.shape.depth) part.settled ??= settleHolder(part);
    enterRecord(part);
  },
  itemsOf(list, standard) {
    const items = standard(list, null);
    // A hidden `ids[]=` may stand beside the boxes. A list cannot drop it, since rows side by side would shift.
    return list.shape.isSet ? items?.filter((item) => !isBlank(item)) : items;
  },
  clearsBlanks: true,
};

function prepareValue(part: Part): void {
  const { shape, input, key } = part;
  if (isBlank(input)) part.settled = settleBlank(part);
  else if (typeof key === "string" && isCheckbox(shape)) {
    if (isMissing(input)) part.settled = unsent(part, shape.kind === "boolean" ? { value: false } : undefined);
    else part.input = anyTicked(input) ?? input;
  }
}

export function isBlank(input: unknown): boolean {
  return typeof input === "string" && input.trim() === "";
}

/** A blank clears a field. Among several values it is `""`, so that lists side by side keep their rows. */
export function settleBlank(part: Part): Settled {
  const { shape, key, isOptional } = part;
  const { hasEmptyText, absent, kind } = shape;
  if (typeof key !== "string") return key !== undefined && hasEmptyText && isRequired(part) ? { value: "" } : undefined;
  // A blank may be one of the type's literals, or a Char.
  if (!hasEmptyText && !shape.fields && valueOf(part) !== undefined) return undefined;
  // A form that is not multipart sends a blank for an empty file input, which never asks to remove the file.
  if (kind === "file" || kind === "blob") return undefined;
  if (absent === "null") return { value: null };
  if (hasEmptyText) return { value: "" };
  return emptyListOf(shape) ?? (isOptional ? { value: undefined } : undefined);
}

/** What no key was sent for never takes the template's value, since that would keep a box ticked. */
function unsent({ shape, input, isOptional }: Part, empty: Settled): Settled {
  if (shape.absent === "null" && (input === null || !isOptional)) return { value: null };
  return isOptional ? { value: undefined } : empty;
}

/** `boolean`, or the literal `true` of a box that must be ticked. */
function isCheckbox(shape: Shape): boolean {
  return shape.kind === "boolean" || (shape.kind === "choice" && shape.parse?.(true, undefined, undefined) === true);
}

/** A hidden input may stand beside the box. */
function anyTicked(input: unknown): boolean | undefined {
  try {
    if (!Array.isArray(input)) return undefined;
    const ticks = Array.from(input, (value) => (isBlank(value) ? false : parseBoolean(value)));
    return ticks.includes(undefined) ? undefined : ticks.includes(true);
  } catch {
    return undefined;
  }
}

function emptyListOf({ makeEmpty }: Shape): Settled {
  return makeEmpty && { value: makeEmpty() };
}

function settleHolder(part: Part): Settled {
  const { shape, input } = part;
  if (input === undefined || input === null) {
    if (!isSelection(shape)) return undefined;
    const empty = shape.fields && valueOf(trialOf(part, shape, NO_KEYS));
    return unsent(part, empty ? { value: empty } : emptyListOf(shape));
  }
  // This is a file input that was left empty.
  if (isMissing(input)) return typeof input === "object" && isRequired(part) ? emptyListOf(shape) : undefined;
  if (shape.fields) return !isRequired(part) && isCleared(part) ? unsent(part, { value: undefined }) : undefined;
  return settleBlankList(part);
}

/** `tags[]=` is how a hidden input says that nothing is selected. Several blanks are rows, and keep their places. */
export function settleBlankList(part: Part): Settled {
  const items = typeof part.input === "object" && (part.shape as Partial<ListShape>).items?.(trialOf(part));
  if (!items || !items.every(isMissing)) return undefined;
  const isRows = items.length !== 1 && !(part.shape as ListShape).isSet && valueOf(trialOf(part)) !== undefined;
  return isRows ? undefined : settleBlank(trialOf(part, part.shape, ""));
}

/** A boolean, a list, a set, or a dictionary of these: what boxes and selections send, or do not. */
function isSelection(shape: Shape): boolean {
  const { fields, rest } = shape;
  return isCheckbox(shape) || (!!rest && (!fields || isSelection(rest)));
}

/** Whether a record was emptied: some keys are sent, all are blank, and the template holds no field that was not shown. */
function isCleared(record: Part): boolean {
  const verdicts = verdictsOf(record);
  return verdicts.includes("blank") && !verdicts.includes("kept");
}

function verdictsOf(part: Part): ("blank" | "kept")[] {
  const { shape, input, standIn } = part;
  if (isBlank(input)) return ["blank"];
  if (isMissing(input)) return standIn === undefined || isSelection(shape) ? [] : ["kept"];
  // A part with fields is a record.
  const fields = shape.fields && boundFieldsOf(part as Part<RecordShape>);
  if (fields) {
    const template = typeof standIn === "object" && standIn ? standIn : {};
    return fields.flatMap((field) => verdictsOf({ ...field, standIn: ownField(template, String(field.key)) }));
  }
  const elements = shape.parts?.(trialOf(part));
  if (elements) return elements.length > 0 ? elements.flatMap(verdictsOf) : ["blank"];
  return [Array.isArray(input) && input.every(isBlank) ? "blank" : "kept"];
}
