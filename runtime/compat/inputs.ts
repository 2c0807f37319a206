// How the parsers that earlier releases compiled get the unparsed parts of a record or a list.
import { PlainNumeral } from "../locale/numeral.js";
import { localSeparatorOf } from "../locale/symbols.js";
import type { Options } from "../options.js";
import { copyOf, itemsOf, MAX_LIST_LENGTH, splitAt } from "../read/items.js";
import { JSON_NUMBERS, readJson } from "../read/json.js";
import { plannedKeysOf, type KeyPlan } from "../read/key-plan.js";
import { exactValuesOf, isFormData } from "../read/keyed.js";
import type { ListShape } from "../read/list.js";
import { LOOSE_KEYS } from "../read/loose.js";
import type { Reader, Source } from "../read/reader.js";
import { boundFieldsOf, type RecordShape } from "../read/record.js";
import type { Shape } from "../read/shape.js";
import type { Part, Walk } from "../read/walk.js";
import { textOf } from "../scalars/text.js";
import { counters } from "./counters.js";

type Keys = readonly string[] & { "~plan"?: KeyPlan };
type Items = unknown[] | undefined;

/** A walk that counts where the compiled parsers do. */
class SharedWalk implements Walk {
  declare reader: Reader;
  declare source: Source | undefined;

  constructor(reader: Reader, source: Source | undefined) {
    this.reader = reader;
    this.source = source;
  }

  get rareReadings(): number {
    return counters.rareReadings;
  }

  set rareReadings(count: number) {
    counters.rareReadings = count;
  }

  get surplus(): number {
    return counters.surplus;
  }

  set surplus(bytes: number) {
    counters.surplus = bytes;
  }
}

export function oldPartOf<Own extends Shape>(
  shape: Own,
  input: unknown,
  options: Options | undefined,
  reader: Reader,
): Part<Own> {
  return { shape, input, options, walk: new SharedWalk(reader, reader.sources?.[options?.source ?? ""]) };
}

/** The unparsed value of each key, and after them the options with which to parse those values. */
export function readExactFields(input: unknown, keys: Keys, options?: Options): Items {
  return withOptions(exactValuesOf(input, keys), input, options);
}

export function readFields(input: unknown, keys: Keys, options?: Options): Items {
  return options?.keys === "loose"
    ? readShape(input, planOf(keys).shape, options)
    : readExactFields(input, keys, options);
}

export function readShape(input: unknown, shape: RecordShape, options: Options | undefined): Items {
  const fields = boundFieldsOf(oldPartOf(shape, input, options, { loose: LOOSE_KEYS }));
  return withOptions(
    fields?.map((field) => field.input),
    input,
    options,
  );
}

export function looseKeysOf(input: unknown, keys: Keys): readonly unknown[] | undefined {
  return plannedKeysOf(planOf(keys), input, { keys: "loose" });
}

function planOf(keys: Keys): KeyPlan {
  return (keys["~plan"] ??= { shape: { fields: keys.map((key) => [key, {}]) }, reader: { loose: LOOSE_KEYS } });
}

function withOptions(values: Items, input: unknown, options: Options | undefined): Items {
  values?.push(isFormData(input) ? unsplit(options) : options);
  return values;
}

export function unsplit(options: Options | undefined): Options | undefined {
  return options?.separator === undefined ? { ...options, separator: null } : options;
}

/** The elements as 0.1.0 finds them: those of an array, or every piece of a text. */
export function readItems(input: unknown, options?: Options): Items {
  if (typeof input === "string") {
    const { separator = "," } = options ?? {};
    const pieces = separator === null ? [input] : splitAt(input, separator);
    return input.trim() && pieces.length <= MAX_LIST_LENGTH ? pieces.map((piece) => piece.trim()) : undefined;
  }
  try {
    return Array.isArray(input) ? copyOf(input) : textOf(input) ? [input] : undefined;
  } catch {
    return undefined;
  }
}

export function readNumericItems(input: unknown, options?: Options): Items {
  const separator = options?.separator === undefined && localSeparatorOf(options);
  return readItems(input, separator ? { ...options, separator } : options);
}

/**
 * `blanks` has a letter for each length from 1, and the last stands for all greater ones. It tells whether a blank last
 * piece is an element: `y`, `n`, or `t` for only in a table. Up to `positions`, an index is a place and not only an order.
 */
export function readElements(input: unknown, options?: Options, blanks = "n", positions = 0, isNumeric = false): Items {
  const takesBlank = (_list: Part, length: number): boolean => {
    const letter = blanks[Math.min(length, blanks.length) - 1];
    return letter === "y" || (letter === "t" && options?.source === "table");
  };
  const leading = new Array<Shape>(positions);
  const separatorOf = isNumeric ? localSeparatorOf : () => undefined;
  const shape: ListShape = { leading, required: 0, trailing: [], items: itemsOf, takesBlank, separatorOf };
  const read = (text: string, opening: "[" | "{"): object | undefined =>
    isNumeric ? readLocalJson(text, opening, options) : readJson(text, opening);
  return itemsOf(oldPartOf(shape, input, options, { split: splitAt, json: { read, unwrap: () => false } }));
}

export function readNumericElements(input: unknown, options?: Options, blanks?: string, positions?: number): Items {
  return readElements(input, options, blanks, positions, true);
}

export function unpackSet(input: unknown): unknown {
  try {
    // Only a true Set has the slot that this method reads.
    return input !== null && typeof input === "object" && !Array.isArray(input)
      ? [...Set.prototype.values.call(input as Set<unknown>)]
      : input;
  } catch {
    return input;
  }
}

/** Only the parsers for a locale know a marked number, so it stays marked only where a locale could misread it. */
export function readLocalJson(text: string, opening: "[" | "{", options: Options | undefined): object | undefined {
  if (!options?.locale && !options?.fields) return readJson(text, opening);
  const json = JSON_NUMBERS.read(text, opening);
  const trees = json ? [json as Record<string, unknown>] : [];
  for (const tree of trees) {
    for (const [key, value] of Object.entries(tree)) {
      if (value instanceof PlainNumeral) {
        const number: unknown = JSON.parse(value.digits);
        if (!value.digits.includes(".")) tree[key] = value.digits;
        else if (String(number) === value.digits) tree[key] = number;
      } else if (typeof value === "object" && value !== null) trees.push(value as Record<string, unknown>);
    }
  }
  return json;
}
