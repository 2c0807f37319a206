// How one member of a union meets an input, one level deep.
import type { Options } from "../options.js";
import { readFields } from "../structures/fields.js";
import { readItems } from "../structures/items.js";
import { elementAt, fitsLength, type Outline, type RecordShape, type SequenceShape } from "../structures/shape.js";
import { isMissing } from "../text.js";

/** A type, and the input that stands at its place. */
export interface Part {
  shape: Outline;
  input: unknown;
  options: Options | undefined;
}

export interface Fit extends Part {
  /** The unparsed fields or elements. */
  values?: unknown[] | undefined;
  /** Its literals match, and what it requires is given. The rest may still be invalid. */
  isCandidate: boolean;
  /** How many of a record's keys are given. */
  given: number;
}

export function fitOf(part: Part): Fit {
  const { shape, input, options } = part;
  if (shape.kind === "record") return fitOfRecord(shape, input, options);
  if (shape.kind === "sequence") return fitOfSequence(shape, input, options);
  return { shape, input, options, isCandidate: true, given: 0 };
}

/** The fields that two records share, or the elements of two sequences, side by side. */
export function* partsInCommon(left: Fit, right: Fit): Generator<[Part, Part]> {
  if (!left.isCandidate || !right.isCandidate) return;
  if (left.shape.kind === "record" && right.shape.kind === "record") {
    const positions = new Map(right.shape.fields.map(([key], index) => [key, index]));
    for (const [index, [key]] of left.shape.fields.entries()) {
      const [own, other] = [partAt(left, index), partAt(right, positions.get(key) ?? -1)];
      if (own && other) yield [own, other];
    }
  } else if (left.shape.kind === "sequence" && right.shape.kind === "sequence") {
    for (const index of left.values?.keys() ?? []) {
      const [own, other] = [partAt(left, index), partAt(right, index)];
      if (own && other) yield [own, other];
    }
  }
}

export function partAt({ shape, values = [], options }: Fit, index: number): Part | undefined {
  if (shape.kind === "sequence") {
    const element = index < values.length ? elementAt(shape, index, values.length) : undefined;
    return element && { shape: element, input: values[index], options };
  }
  if (shape.kind !== "record") return undefined;
  const field = shape.fields[index];
  // `readFields` puts the options after the values.
  return (
    field && { shape: field[1], input: values[index], options: values[shape.fields.length] as Options | undefined }
  );
}

export function valueOf({ shape, input, options }: Part): unknown {
  return shape.parse(input, undefined, options);
}

function fitOfRecord(shape: RecordShape<unknown>, input: unknown, options: Options | undefined): Fit {
  const values = readFields(
    input,
    shape.fields.map(([key]) => key),
    options,
  );
  const fit: Fit = { shape, input, options, values, isCandidate: values !== undefined, given: 0 };
  for (const [index, [, field, isOptional]] of shape.fields.entries()) {
    const part = partAt(fit, index);
    if (!part || !fit.isCandidate) break;
    if (isGiven(part)) {
      fit.given++;
      fit.isCandidate = matchesLiteral(part);
    } else fit.isCandidate = isOptional || field.absent !== undefined;
  }
  return fit;
}

function fitOfSequence(shape: SequenceShape<unknown>, input: unknown, options: Options | undefined): Fit {
  const values = (shape.split ?? readItems)(input, options);
  const isCandidate =
    values !== undefined &&
    fitsLength(shape, values.length) &&
    shape.leading.every((element, index) => {
      const part = { shape: element, input: values[index], options };
      return !isGiven(part) || matchesLiteral(part);
    });
  return { shape, input, options, values, isCandidate, given: 0 };
}

/** Blank text is given where the type accepts it, as `string` does. */
function isGiven(part: Part): boolean {
  return !isMissing(part.input) || valueOf(part) !== undefined;
}

function matchesLiteral(part: Part): boolean {
  return part.shape.kind !== "choice" || valueOf(part) !== undefined;
}
