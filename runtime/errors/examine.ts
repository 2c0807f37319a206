import type { Options } from "../options.js";
import { defineField, ownField } from "../structures/copy.js";
import { readFields } from "../structures/fields.js";
import { growthLimit, hasOutgrown } from "../structures/growth.js";
import { MAX_LIST_LENGTH, readItems } from "../structures/items.js";
import { elementAt, fitsLength, type RecordShape, type SequenceShape, type Shape } from "../structures/shape.js";
import { isMissing } from "../text.js";
import { invalid, UNSPECIFIC } from "./cause.js";
import { valueOfDefault } from "./defaults.js";
import { causeOfKind, causeOfScalar, lengthOf } from "./scalar-causes.js";
import type { Place } from "./report.js";
import { causeOfUnion } from "./union-causes.js";

const OUTGROWN = "its values would take over 50 times the memory of its text. Read it in smaller parts";

/**
 * Gives the value, or adds to the report. The verdict on each part is that of its compiled parser: this only fills in
 * defaults and finds out what went wrong.
 */
export function examine(shape: Shape, input: unknown, place: Place): unknown {
  const { report, path, options, fallback } = place;
  if (shape.kind === "record" && typeof fallback === "object" && fallback !== null) {
    return examineRecord(shape, isMissing(input) ? {} : input, place, fallback);
  }
  const value = shape.parse(input, undefined, options);
  if (value !== undefined) return value;

  if (isMissing(input)) {
    if (fallback !== undefined) return valueOfDefault(shape, fallback, options);
    if (input === null && shape.absent === "null") return null;
    if (place.isOptional || shape.absent === "undefined") return undefined;
    if (shape.absent === "null") return null;
    report.add(path, shape.expected, () => ({ code: "missing", reason: "it is missing" }));
  } else if (shape.kind === "record") return examineRecord(shape, input, place, {});
  else if (shape.kind === "sequence") examineSequence(shape, input, place);
  else if (shape.kind === "union") report.add(path, shape.expected, () => causeOfUnion(shape, input, place, examine));
  else {
    if (shape.kind === "choice") report.literalMisses++;
    report.add(path, shape.expected, () => causeOfScalar(shape, input, options));
  }
  return undefined;
}

function examineRecord(
  shape: RecordShape,
  input: unknown,
  { report, path, options }: Place,
  defaults: object,
): unknown {
  const values = readFields(
    input,
    shape.fields.map(([key]) => key),
    options,
  );
  if (!values) {
    report.add(path, shape.expected, () => causeOfKind(input) ?? invalid("it is a single value"));
    return undefined;
  }
  const record = {};
  // `readFields` puts the options after the values.
  const inner = { report, options: values[shape.fields.length] as Options | undefined };
  for (const [index, [key, field, isOptional]] of shape.fields.entries()) {
    const value = examine(field, values[index], {
      ...inner,
      path: [...path, key],
      fallback: ownField(defaults, key),
      isOptional,
    });
    if (value !== undefined || !isOptional) defineField(record, key, value);
  }
  return record;
}

function examineSequence(shape: SequenceShape, input: unknown, { report, path, options }: Place): void {
  const { leading, required, rest, weight, expected, split = readItems } = shape;
  const items = split(input, options);
  const reported = report.count;
  if (!items) {
    const isTooLong = typeof input === "string" || lengthOf(input) !== undefined;
    const cause = isTooLong ? undefined : causeOfKind(input);
    report.add(path, expected, () => cause ?? invalid(`it has over ${MAX_LIST_LENGTH} elements`));
  } else if (items.length === 1 && isSplitByCommas(shape, input, options)) {
    const remedy = 'Separate the elements with ";", or set the separator option';
    report.add(path, expected, () => invalid(`in this locale a comma is part of a number. ${remedy}`));
  } else if (!fitsLength(shape, items.length)) {
    report.add(path, expected, () =>
      invalid(`it has too ${rest || items.length < required ? "few" : "many"} elements`),
    );
  } else {
    const limit = weight === undefined ? Infinity : growthLimit(items.length * weight, input);
    for (const [index, item] of items.entries()) {
      const element = elementAt(shape, index, items.length);
      const isOptional = index >= required && index < leading.length;
      if (element) examine(element, item, { report, path: [...path, index], options, isOptional });
      if (hasOutgrown(limit)) return report.add(path, expected, () => invalid(OUTGROWN));
    }
  }
  // A getter or a user's parser may answer differently the second time. The first verdict stands.
  if (report.count === reported) report.add(path, expected, () => invalid(UNSPECIFIC));
}

/** Whether the text would be valid if its commas were separators. */
function isSplitByCommas(shape: SequenceShape, input: unknown, options: Options | undefined): boolean {
  if (!shape.split || options?.separator !== undefined) return false;
  return shape.parse(input, undefined, { ...options, separator: "," }) !== undefined;
}
