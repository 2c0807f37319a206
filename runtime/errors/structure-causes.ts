// Why a list or record was refused as a whole.
import { MAX_LIST_LENGTH, readItems } from "../structures/items.js";
import { valueOf, type Part } from "../structures/parts.js";
import type { Explained, SequenceShape } from "../structures/shape.js";
import { invalid, type Cause } from "./cause.js";
import { causeOfKind, lengthOf } from "./scalar-causes.js";

export function causeOfRecord({ shape, input, options }: Part<Explained>): Cause {
  const ofKind = causeOfKind(input);
  if (ofKind) return shape.kindCause?.(input) || ofKind;
  return invalid(options?.source === "env" ? "it is not a JSON object" : "it is a single value");
}

export function causeOfSequence(shape: SequenceShape, { input, options }: Part): Cause {
  const { required, rest, split = readItems } = shape;
  const items = split(input, options);
  if (items) return invalid(`it has too ${rest || items.length < required ? "few" : "many"} elements`);
  const isTooLong = typeof input === "string" || lengthOf(input) !== undefined;
  return (
    (!isTooLong && (shape.kindCause?.(input) ?? causeOfKind(input))) ||
    invalid(`it has over ${MAX_LIST_LENGTH} elements`)
  );
}

/** For text that would be valid if its commas were separators. */
export function causeOfCommas({ split }: SequenceShape, sequence: Part): Cause | undefined {
  const { input, options } = sequence;
  if (!options?.locale || options.separator !== undefined || split?.(input, options)?.length !== 1) return undefined;
  if (valueOf({ ...sequence, options: { ...options, separator: "," } }) === undefined) return undefined;
  return invalid(
    'in this locale a comma is part of a number. Separate the elements with ";", or set the separator option',
  );
}
