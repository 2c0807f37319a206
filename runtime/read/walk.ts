// The walker, which defines every result for records, lists and unions: values, templates and issues. Emitted code
// reads the common valid inputs itself, and comes here with the rest.
import type { Options } from "../options.js";
import { isMissing } from "../scalars/text.js";
import type { Reader, Source } from "./reader.js";
import type { Shape } from "./shape.js";

export const INVALID = /* @__PURE__ */ Symbol();

/** A place in a type, and the input that stands there. */
export interface Part<Own extends Shape = Shape> {
  shape: Own;
  input: unknown;
  options: Options | undefined;
  walk: Walk;
  /** The record or list that it stands in. */
  holder?: Part | undefined;
  /** A field's key or an element's index. The whole input has none. */
  key?: string | number | undefined;
  isOptional?: boolean | undefined;
  /** The template's value for this place or, where there is a report, the default's. */
  standIn?: unknown;
  /** Its record has a template, so it is never invalid: without a value there, it is `undefined`. */
  hasTemplate?: boolean | undefined;
  /** Takes the issues. Without one, reading stops at the first. */
  report?: Reporter | undefined;
  /** A source has decided the value, whatever the template or default. */
  settled?: { value: unknown } | undefined;
  /** Its own parts, or those of a holder, come from JSON text. */
  isJson?: boolean | undefined;
  /** The name that the option `key` gave it. */
  name?: string | undefined;
  /** What its fields' keys start with. */
  prefix?: string | undefined;
  /** Compares its own key with the paths beside it, once its options are known. */
  reconcile?: ((part: Part) => void) | undefined;
  /** The path that contradicts its own key. */
  rival?: Part | undefined;
}

/** What the parts of one call share. Nothing outlives the call. */
export interface Walk {
  reader: Reader;
  source: Source | undefined;
  /** Counts the readings that a union tries last, such as a JSON list or the date of a git log. */
  rareReadings: number;
  /** By how many bytes the values so far have outgrown their text. */
  surplus?: number;
}

export interface Reporter {
  count: number;
  add(part: Part): void;
}

export function wholeOf(
  shape: Shape,
  input: unknown,
  options: Options | undefined,
  reader: Reader = {},
  standIn?: unknown,
  report?: Reporter,
): Part {
  const walk = { reader, source: reader.sources?.[options?.source ?? ""], rareReadings: 0 };
  return { shape, input, options, walk, standIn, report };
}

export function partOf(holder: Part, key: string | number, shape: Shape, input: unknown, isOptional?: boolean): Part {
  const { options, walk, report, isJson } = holder;
  return {
    shape,
    input,
    options,
    walk,
    holder,
    key,
    isOptional,
    standIn: undefined,
    hasTemplate: false,
    report,
    settled: undefined,
    isJson,
  };
}

/** The same place with another type or input, to try out: it has no template and reports nothing. */
export function trialOf(part: Part, shape = part.shape, input = part.input): Part {
  return { ...part, shape, input, standIn: undefined, report: undefined, settled: undefined };
}

/** Applies the call's rules to a part, before it is read. */
export function prepare(part: Part): Part {
  const { reader, source } = part.walk;
  if (!reader.json?.unwrap(part)) {
    if (isIgnored(part)) part.input = undefined;
    source?.prepare(part);
  }
  part.reconcile?.(part);
  return part;
}

/** Whether the option `missing`, or the source, says that the input counts as missing. */
export function isIgnored(part: Part): boolean | undefined {
  const { reader, source } = part.walk;
  return reader.isListed?.(part.input, part.options) || source?.ignores?.(part);
}

/** `undefined` means missing or invalid. */
export function valueOf(part: Part): unknown {
  const { shape, settled } = part;
  if (settled) return settled.value;
  return shape.read ? shape.read(part) : shape.parse?.(part.input, undefined, part.options);
}

/** The value, or what stands in for it, or `INVALID`. `undefined` means that it is left out. */
export function resultOf(part: Part): unknown {
  const { shape, input, isOptional, report, hasTemplate } = part;
  const reported = report?.count;
  if (report) shape.checkDefault?.(part);
  const value = valueOf(part);
  if (value !== undefined || part.settled) return value;
  if (report?.count !== reported) return INVALID;

  const { standIn } = part;
  const isAbsent = isMissing(input);
  // A template stands in for an invalid input too, and a default only for a missing one.
  if (standIn !== undefined && (isAbsent || hasTemplate))
    return shape.copy ? shape.copy(standIn, shape.depth) : standIn;
  if (isAbsent) {
    if (shape.initial) return shape.initial(part.options);
    if (shape.absent === "null" && (isOptional ? input === null : !hasTemplate)) return null;
    if (isOptional || shape.absent) return undefined;
  }
  report?.add(part);
  return hasTemplate ? undefined : INVALID;
}

/** Gives the value back, and counts it as a rare reading if there is one. */
export function rarely<Value>({ walk }: Part, value: Value, weight = 1): Value {
  if (value !== undefined) walk.rareReadings += weight;
  return value;
}
