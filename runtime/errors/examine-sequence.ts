import { growthLimit, hasOutgrown } from "../structures/growth.js";
import { MAX_LIST_LENGTH, readItems } from "../structures/items.js";
import { partsOf, valueOf, type Part } from "../structures/parts.js";
import type { Explained, SequenceShape } from "../structures/shape.js";
import { invalid, UNSPECIFIC, type Cause } from "./cause.js";
import type { Examine, Place } from "./report.js";
import { causeOfKind, lengthOf } from "./scalar-causes.js";

const OUTGROWN = "its values would take over 50 times the memory of its text. Read it in smaller parts";
const COMMAS =
  'in this locale a comma is part of a number. Separate the elements with ";", or set the separator option';

export function examineSequence(sequence: Part<Explained>, { report, path }: Place, examine: Examine): void {
  // Only the shape of a sequence names this function.
  const shape = sequence.shape as SequenceShape;
  if (isSplitByCommas(shape, sequence)) return report.add(path, sequence, () => invalid(COMMAS));
  const elements = partsOf(sequence);
  if (!elements) return report.add(path, sequence, () => causeOfWhole(shape, sequence));
  const reported = report.count;
  const limit = shape.weight === undefined ? Infinity : growthLimit(elements.length * shape.weight, sequence.input);
  for (const [index, element] of elements.entries()) {
    if (valueOf(element) === undefined) examine(element, { report, path: [...path, index] }, true);
    if (hasOutgrown(limit)) return report.add(path, sequence, () => invalid(OUTGROWN));
  }
  // A getter or a user's parser may answer differently the second time. The first verdict stands.
  if (report.count === reported) report.add(path, sequence, () => invalid(UNSPECIFIC));
}

function causeOfWhole(
  { required, rest, kindCause, split = readItems }: SequenceShape,
  { input, options }: Part,
): Cause {
  const items = split(input, options);
  if (items) return invalid(`it has too ${rest || items.length < required ? "few" : "many"} elements`);
  const isTooLong = typeof input === "string" || lengthOf(input) !== undefined;
  const ofKind = isTooLong ? undefined : (kindCause?.(input) ?? causeOfKind(input));
  return ofKind ?? invalid(`it has over ${MAX_LIST_LENGTH} elements`);
}

/** Whether the text would be valid if its commas were separators. */
function isSplitByCommas({ split }: SequenceShape, sequence: Part): boolean {
  const { input, options } = sequence;
  if (!options?.locale || options.separator !== undefined || split?.(input, options)?.length !== 1) return false;
  return valueOf({ ...sequence, options: { ...options, separator: "," } }) !== undefined;
}
