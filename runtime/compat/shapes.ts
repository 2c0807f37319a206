// The calls into which earlier releases hand a description of a type. Each turns it into a shape for the walker.
import type { Explained } from "../errors/cause.js";
import { charCause, dateCause, integerCause, urlCause, uuidCause } from "../errors/built-in-causes.js";
import { checkInstances, dropPartialDefault } from "../errors/defaults.js";
import { causeOfNumber } from "../errors/numeral-causes.js";
import { judgeWhole, Report, standardOf, valueOrThrow, type Explainer, type Verdict } from "../errors/report.js";
import { labelOf } from "../errors/source-words.js";
import * as causes from "../errors/structure-causes.js";
import type { Options, ThrowOptions } from "../options.js";
import { checkFields, checkSource, needsWalker, orUndefined } from "../read/calls.js";
import { copy } from "../read/copy.js";
import { entriesOf } from "../read/dictionary.js";
import { bindWithOptions } from "../read/field-options.js";
import { growthWatcher } from "../read/growth.js";
import { isFromFormData } from "../read/items.js";
import { JSON_NUMBERS } from "../read/json.js";
import { listShape, type ListShape } from "../read/list.js";
import { LOOSE_KEYS } from "../read/loose.js";
import { fillFromPaths } from "../read/paths.js";
import { recordShape, type RecordShape } from "../read/record.js";
import { ENV } from "../read/sources/env.js";
import { FORM } from "../read/sources/form.js";
import { TABLE } from "../read/sources/table.js";
import { readUnion } from "../read/union.js";
import { INVALID, prepare, resultOf, valueOf, type Part } from "../read/walk.js";
import type { Schema } from "../types.js";
import { oldPartOf, readItems, readShape, unsplit } from "./inputs.js";

/** What 0.1.0 and 0.2.0 emit. A layout for key paths has only some of it. */
interface OldShape extends Omit<Explained, "fields" | "rest" | "members" | "checkDefault"> {
  fields?: [string, OldShape, boolean?][];
  rest?: OldShape;
  members?: OldShape[];
  leading?: OldShape[];
  required?: number;
  trailing?: OldShape[];
  isSet?: boolean;
  split?: (input: unknown, options: Options | undefined) => unknown[] | undefined;
  weight?: number;
  isBranded?: boolean;
  paths?: unknown;
  checkDefault?: unknown;
  "~current"?: Explained;
}

/** 0.1.0 does not name the code that explains a scalar. */
const CAUSES: Record<string, Explained["cause"]> = {
  integer: integerCause,
  bigint: integerCause,
  number: causeOfNumber,
  float32: causeOfNumber,
  decimal: causeOfNumber,
  date: dateCause,
  char: charCause,
  uuid: uuidCause,
  url: urlCause,
};

/** Stands for a helper that an old shape only names, and whose work its kind now decides. */
export const UNUSED = true;

function currentOf(old: OldShape): Explained {
  return (old["~current"] ??= convert(old));
}

function convert(old: OldShape): Explained {
  // What is left has the same meaning in every release.
  const {
    fields,
    rest,
    members,
    leading = [],
    trailing = [],
    split = readItems,
    weight,
    paths,
    checkDefault,
    ...same
  } = old;
  const inner = [...(fields ?? []).map(([, field]) => field), ...(members ?? []), ...leading, ...trailing, rest ?? {}];
  const deepest = Math.max(...inner.map((part) => (part.kind ? (currentOf(part).depth ?? 0) : 0)));
  const isText = (members ?? [old]).filter(({ kind }) => kind === "string");
  const shape: Explained = {
    ...same,
    ...(rest && { rest: currentOf(rest) }),
    ...(checkDefault ? { checkDefault: checkInstances } : {}),
    depth: deepest + Number(old.kind === "record" || old.kind === "sequence"),
    keepsText: isText.length > 0,
    hasEmptyText: isText.some(({ isBranded }) => !isBranded),
  };
  // Its `read` was a way to find fields.
  delete shape.read;
  if (fields) {
    const record: RecordShape & Explained = {
      ...shape,
      fields: fields.map(([key, field, isOptional = false]) => [key, currentOf(field), isOptional]),
      explain: rest ? causes.causeOfDictionary : causes.causeOfRecord,
      ...(rest ? { entries: entriesOf } : { checkDefault: dropPartialDefault }),
      ...(paths || !old.parse ? { paths: fillFromPaths } : {}),
    };
    return recordShape(record);
  }
  if (old.kind === "sequence") {
    const list: Partial<ListShape> & Explained = {
      ...shape,
      leading: leading.map(currentOf),
      trailing: trailing.map(currentOf),
      items: (part) => split(part.input, optionsOfList(part)),
      makeEmpty: rest && !old.required && !trailing[0] ? () => (old.isSet ? new Set() : []) : undefined,
      read: causes.readLocalList,
      explain: causes.causeOfList,
      ...(weight !== undefined && { watchGrowth: growthWatcher(weight) }),
    };
    return listShape(list);
  }
  if (!members) return { cause: CAUSES[old.kind ?? ""], ...shape };
  // A shape that only explains lacks what decides between members, so its compiled parser does that.
  const read = (part: Part): unknown =>
    old.parse && (!deepest || (old.expected && !part.walk.reader.bind))
      ? old.parse(part.input, undefined, optionsOfList(part))
      : readUnion(part);
  return { ...shape, members: members.map(currentOf), read, copy, explain: causes.causeOfUnion };
}

function optionsOfList(part: Part<Partial<ListShape>>): Options | undefined {
  const { options, shape } = part;
  if (shape.separatorOf) return { ...options, separator: shape.separatorOf(options) };
  return options?.source === "form" || isFromFormData(part) ? unsplit(options) : options;
}

function wholeOf(old: OldShape, input: unknown, options: Options | undefined): Part {
  const plain: Explainer = { loose: LOOSE_KEYS, causeOf: causes.causeOfPaths };
  const reader: Explainer = needsWalker(options)
    ? { ...plain, sources: { form: FORM, env: ENV, table: TABLE }, bind: bindWithOptions, json: JSON_NUMBERS, labelOf }
    : plain;
  return oldPartOf(currentOf(old), input, options, reader);
}

/** Throws for options that are not valid. `check` does so for a locale or a zone. */
export function configure(options: Options | undefined, { check }: { check?: (options: Options) => void }): unknown {
  checkSource(options);
  if (check) checkFields(options, check);
  return options;
}

export function readPaths(input: unknown, layout: OldShape, options?: Options): unknown[] | undefined {
  // Only a record's parser comes here.
  return readShape(input, currentOf(layout) as RecordShape, options);
}

/** For a dictionary, and for a union of lists or records. */
export function valueOfOld(shape: OldShape, input: unknown, options?: Options): unknown {
  return valueOf(wholeOf(shape, input, options));
}

export function toConfigured(shape: OldShape, input: unknown, options: Options, fallback: unknown): unknown {
  return valueOf(prepare({ ...wholeOf(shape, input, options), standIn: fallback })) ?? fallback;
}

export function tryConfigured(shape: OldShape, input: unknown, options: Options): unknown {
  return orUndefined(resultOf(prepare(wholeOf(shape, input, options))));
}

export function canParseConfigured(shape: OldShape, input: unknown, options: Options): boolean {
  return resultOf(prepare(wholeOf(shape, input, options))) !== INVALID;
}

export function verdictOfOld(shape: OldShape, input: unknown, options?: ThrowOptions<unknown>): Verdict {
  return judgeWhole({
    ...wholeOf(shape, input, options),
    standIn: options?.default,
    report: new Report(options?.name),
  });
}

export function valueOfOldOrThrow(shape: OldShape, input: unknown, options?: ThrowOptions<unknown>): unknown {
  return valueOrThrow(verdictOfOld(shape, input, options));
}

/** `checkSetUp` throws where a parser that the type needs is not registered, or an option is not valid. */
export function schemaOfOld(
  shape: OldShape,
  options?: ThrowOptions<unknown>,
  checkSetUp?: () => void,
): Schema<unknown> {
  return standardOf((input) => {
    checkSetUp?.();
    return verdictOfOld(shape, input, options);
  });
}
