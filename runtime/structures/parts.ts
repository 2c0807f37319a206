// A list or record, one level deep. Unions, error reports and the calls with a `source` all walk a type this way.
import type { Options } from "../options.js";
import { keysOf, readExactFields } from "./fields.js";
import { readItems } from "./items.js";
import { elementAt, fitsLength } from "./shape.js";
import type { Field, Outline, RecordShape, SequenceShape, Shape } from "./shape.js";

/** A type, and the input that stands at its place. */
export interface Part<Extra = unknown> {
  shape: Shape<Extra>;
  input: unknown;
  options: Reading | undefined;
  key?: string | number;
  isOptional?: boolean;
  /** A source has decided the value, whatever the template or default. */
  settled?: { value: unknown } | undefined;
  /** No key fills this record, and a source reads it as an empty one. */
  isEntered?: boolean;
  /** What a message calls the place, where that is not its path. */
  label?: (() => string) | undefined;
}

/** A call with `source`, `prefix` or `fields` brings its own reader, so that no other call pays for one. */
export interface Reading extends Options {
  "~reader"?: Reader | undefined;
}

export interface Reader {
  /** Applies the source's rules to the whole input. */
  prepare(part: Part): void;
  valueOf(part: Part): unknown;
  partsOf(part: Part): Part[] | undefined;
  /** A record that is no dictionary. `resultOf` is asked for each field that is not plainly valid. */
  recordOf(shape: RecordShape<unknown>, record: Part, resultOf: (field: Part) => unknown): object | undefined;
}

/** Stands in for a missing record whose fields take their defaults. No source has a say in it. */
export const NO_FIELDS = {};

export function wholeOf<Extra>(shape: Shape<Extra>, input: unknown, options: Reading | undefined): Part<Extra> {
  const part = { shape, input, options };
  options?.["~reader"]?.prepare(part);
  return part;
}

/** `undefined` means missing or invalid. */
export function valueOf(part: Part): unknown {
  const { shape, input, options } = part;
  const reader = options?.["~reader"];
  return reader ? reader.valueOf(part) : shape.parse(input, undefined, options);
}

/** The fields or elements. `undefined` means that the input is of another kind, or of another length. */
export function partsOf<Extra>(part: Part<Extra>): Part<Extra>[] | undefined {
  const reader = part.options?.["~reader"];
  const parts: unknown = reader ? reader.partsOf(part) : plainPartsOf(part);
  // The parts of a shape are of its own sort.
  return parts as Part<Extra>[] | undefined;
}

export function plainPartsOf(part: Part): Part[] | undefined {
  const { shape } = part;
  if (shape.kind === "record") return (shape.entries ?? fieldsOf)(shape, part);
  return shape.kind === "sequence" ? elementsOf(shape, part) : undefined;
}

/** The unparsed value of each field, and after them the options with which to parse those values. */
export function inputsOf(record: RecordShape<unknown>, { input, options }: Part): unknown[] | undefined {
  const { fields, paths, read = readExactFields } = record;
  return paths ? paths(input, record, options) : read(input, keysOf(fields), options);
}

function fieldsOf(record: RecordShape<unknown>, part: Part): Part[] | undefined {
  const { fields } = record;
  const values = inputsOf(record, part);
  // The options stand after the values.
  const options = values?.[fields.length] as Options | undefined;
  if (!values) return undefined;
  const parts = new Array<Part>(fields.length);
  for (let at = 0; at < fields.length; at++) {
    // The index is within the fields. An array pattern would go through an iterator.
    const { 0: key, 1: shape, 2: isOptional } = fields[at] as Field;
    parts[at] = { shape, input: values[at], options, key, isOptional };
  }
  return parts;
}

function elementsOf(sequence: SequenceShape<unknown>, { input: whole, options }: Part): Part[] | undefined {
  const { leading, required, split = readItems } = sequence;
  const items = split(whole, options);
  if (!items || !fitsLength(sequence, items.length)) return undefined;
  return items.map((input, key) => {
    // A sequence whose length fits has a shape for each element.
    const shape = elementAt(sequence, key, items.length) as Outline;
    return { shape, input, options, key, isOptional: key >= required && key < leading.length };
  });
}
