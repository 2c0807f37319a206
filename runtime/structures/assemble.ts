// Builds a list or record from its parts, as a compiled parser does. It is for what only the input or the options can tell:
// a dictionary's keys, and a call with `source`, `prefix` or `fields`.
import type { Options } from "../options.js";
import { isMissing } from "../scalars/text.js";
import { setField } from "./copy.js";
import { growthLimit, hasOutgrown } from "./growth.js";
import { partsOf, valueOf, type Part } from "./parts.js";
import type { RecordShape, SequenceShape } from "./shape.js";

export const INVALID = /* @__PURE__ */ Symbol("invalid");

/** The value, or what a missing input becomes at this place, or `INVALID`. */
export function resultOf(part: Part): unknown {
  if (part.settled) return part.settled.value;
  const value = valueOf(part);
  if (value !== undefined) return value;
  const { shape, input, isOptional } = part;
  if (!isMissing(input)) return INVALID;
  if (shape.absent === "null" && (input === null || !isOptional)) return null;
  return isOptional || shape.absent ? undefined : INVALID;
}

export function assembleRecord(record: Part): object | undefined {
  const parts = partsOf(record);
  const result = {};
  for (const part of parts ?? []) {
    const value = resultOf(part);
    if (value === INVALID) return undefined;
    if (value !== undefined || !part.isOptional) setField(result, String(part.key), value);
  }
  return parts && result;
}

export function assembleSequence(shape: SequenceShape<unknown>, sequence: Part): object | undefined {
  const { leading, required, weight, isSet } = shape;
  const parts = partsOf(sequence);
  if (!parts) return undefined;
  const limit = weight === undefined ? Infinity : growthLimit(parts.length * weight, sequence.input);
  const result: unknown[] = [];
  for (const part of parts) {
    const value = resultOf(part);
    if (value === INVALID || hasOutgrown(limit)) return undefined;
    result.push(value);
  }
  // Optional elements that are missing are left out.
  while (result.length > required && result.length <= leading.length && result[result.length - 1] === undefined)
    result.pop();
  return isSet ? new Set(result) : result;
}

export function parseDictionary(shape: RecordShape<unknown>, input: unknown, options?: Options): object | undefined {
  return assembleRecord({ shape, input, options });
}
