import { ownField, setField } from "../structures/copy.js";
import { growthLimit, hasOutgrown } from "../structures/growth.js";
import { NO_FIELDS, partsOf, valueOf, type Part } from "../structures/parts.js";
import type { Explained, SequenceShape } from "../structures/shape.js";
import { isMissing } from "../text.js";
import { invalid, UNSPECIFIC } from "./cause.js";
import { valueOfDefault } from "./defaults.js";
import type { Place } from "./report.js";
import { causeOfScalar } from "./scalar-causes.js";
import { causeOfCommas, causeOfRecord, causeOfSequence } from "./structure-causes.js";
import { causeOfUnion } from "./union-causes.js";

const OUTGROWN = "its values would take over 50 times the memory of its text. Read it in smaller parts";

/**
 * Gives the value, or adds to the report. The verdict on each part is that of its parser: this only fills in defaults
 * and finds out what went wrong.
 */
export function examine(part: Part<Explained>, place: Place): unknown {
  const { shape, input, options, settled } = part;
  const { report, path, fallback } = place;
  if (settled) return settled.value;
  if (shape.kind === "record" && !shape.rest && typeof fallback === "object" && fallback !== null) {
    return examineRecord(isMissing(input) ? { ...part, input: NO_FIELDS } : part, place, fallback);
  }
  const value = valueOf(part);
  if (value !== undefined) return value;

  if (isMissing(input)) {
    if (fallback !== undefined) return valueOfDefault(shape, fallback, options);
    if (input === null && shape.absent === "null") return null;
    if (part.isOptional || shape.absent === "undefined") return undefined;
    if (shape.absent === "null") return null;
    report.add(path, part, () => ({ code: "missing", reason: "it is missing" }));
  } else if (shape.kind === "record") return examineRecord(part, place, NO_FIELDS);
  else if (shape.kind === "sequence") examineSequence(shape, part, place);
  else if (shape.kind === "union") report.add(path, part, () => causeOfUnion(shape, part, place, examine));
  else {
    if (shape.kind === "choice") report.literalMisses++;
    report.add(path, part, () => causeOfScalar(shape, input, options));
  }
  return undefined;
}

function examineRecord(record: Part<Explained>, { report, path }: Place, defaults: object): unknown {
  const fields = partsOf(record);
  if (!fields) return report.add(path, record, () => causeOfRecord(record));
  const result = {};
  for (const field of fields) {
    const key = String(field.key);
    const value = examine(field, { report, path: [...path, key], fallback: ownField(defaults, key) });
    if (value !== undefined || !field.isOptional) setField(result, key, value);
  }
  return result;
}

function examineSequence(shape: SequenceShape, sequence: Part<Explained>, { report, path }: Place): void {
  const elements = partsOf(sequence);
  const ofCommas = causeOfCommas(shape, sequence);
  if (ofCommas || !elements) return report.add(path, sequence, () => ofCommas ?? causeOfSequence(shape, sequence));
  const reported = report.count;
  const limit = shape.weight === undefined ? Infinity : growthLimit(elements.length * shape.weight, sequence.input);
  for (const [index, element] of elements.entries()) {
    examine(element, { report, path: [...path, index] });
    if (hasOutgrown(limit)) return report.add(path, sequence, () => invalid(OUTGROWN));
  }
  // A getter or a user's parser may answer differently the second time. The first verdict stands.
  if (report.count === reported) report.add(path, sequence, () => invalid(UNSPECIFIC));
}
