// Lists, tuples and sets. One bad element makes the whole invalid.
import type { Options } from "../options.js";
import { copy } from "./copy.js";
import { itemsOf } from "./items.js";
import type { Shape } from "./shape.js";
import { INVALID, partOf, prepare, resultOf, type Part } from "./walk.js";

/** A list is a tuple with only `rest`. */
export interface ListShape extends Shape {
  leading: Shape[];
  /** How many of `leading` are not optional. */
  required: number;
  trailing: Shape[];
  isSet?: boolean;
  /** Only a list that can hold numbers has this. It gives another separator where a comma is part of them. */
  separatorOf?(options: Options | undefined): string | undefined;
  /** Only a list whose result could outgrow its text has this. It gives a test for whether that has happened. */
  watchGrowth?(list: Part, length: number): () => boolean;
  /** The unparsed elements. */
  items(list: Part): unknown[] | undefined;
  /** Whether a blank piece at the end of a text is an element. */
  takesBlank(list: Part, length: number): boolean;
}

export function listShape(shape: Partial<ListShape>): ListShape {
  const empty = { leading: [], required: 0, trailing: [] };
  return { kind: "sequence", read: readList, parts: elementsOf, copy, items, takesBlank, ...empty, ...shape };
}

export function readList(list: Part<ListShape>): object | undefined {
  const { shape, report } = list;
  const { leading, required, bounds } = shape;
  const values = fittingItemsOf(list);
  if (!values) return undefined;
  const { length } = values;
  const hasOutgrown = shape.watchGrowth?.(list, length);
  let isValid = true;
  for (let index = 0; index < length && (isValid || report); index++) {
    values[index] = resultOf(prepare(elementOf(list, values[index], index, length)));
    if (hasOutgrown?.()) return undefined;
    if (values[index] === INVALID) isValid = false;
  }
  // Optional elements that are missing are left out.
  while (values.length > required && values.length <= leading.length && values[values.length - 1] === undefined) {
    values.pop();
  }
  const set = shape.isSet ? new Set(values) : undefined;
  const size = set?.size ?? length;
  return isValid && size >= (bounds?.min ?? 0) && size <= (bounds?.max ?? size) ? (set ?? values) : undefined;
}

function items(list: Part<ListShape>): unknown[] | undefined {
  const { source } = list.walk;
  return source?.itemsOf ? source.itemsOf(list, itemsOf) : itemsOf(list);
}

function elementsOf(list: Part<ListShape>): Part[] | undefined {
  return fittingItemsOf(list)?.map((input, index, { length }) => prepare(elementOf(list, input, index, length)));
}

function fittingItemsOf(list: Part<ListShape>): unknown[] | undefined {
  const values = list.shape.items(list);
  return values && fitsLength(list.shape, values.length) ? values : undefined;
}

export function fitsLength({ leading, required, rest, trailing }: ListShape, length: number): boolean {
  return length >= required + trailing.length && (!!rest || length <= leading.length);
}

/** The shape of one element, in a list whose length fits. */
export function elementAt({ leading, rest = {}, trailing }: ListShape, index: number, length: number): Shape {
  return leading[index] ?? trailing[index - length + trailing.length] ?? rest;
}

function elementOf(list: Part<ListShape>, input: unknown, index: number, length: number): Part {
  const { shape } = list;
  const isOptional = index >= shape.required && index < shape.leading.length;
  return partOf(list, index, elementAt(shape, index, length), input, isOptional);
}

/** It is one where it would be valid. In a table, that holds for the last `string` of a tuple too. */
function takesBlank(list: Part<ListShape>, length: number): boolean {
  const { shape, options } = list;
  const last = elementOf(list, "", length - 1, length);
  last.report = undefined;
  const isCell = options?.source === "table" && (length <= shape.leading.length || shape.trailing.length > 0);
  return fitsLength(shape, length) && resultOf(isCell ? prepare(last) : last) !== INVALID;
}
