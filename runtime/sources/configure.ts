// Calls with `source`, `prefix` or `fields` are read from their type's shape. Each scalar still has its compiled parser.
import type { Options } from "../options.js";
import { Branch } from "../paths/branch.js";
import { SetupError } from "../setup-error.js";
import { assembleRecord, assembleSequence, resultOf } from "../structures/assemble.js";
import { readJson } from "../structures/json.js";
import { plainPartsOf, type Part, type Reader, type Reading } from "../structures/parts.js";
import type { RecordShape } from "../structures/shape.js";
import { parseBestFit } from "../unions/best-fit.js";
import { further } from "../unions/further.js";
import { configuredFieldsOf } from "./configured-fields.js";
import { readRecord } from "./record.js";
import { settingsOf } from "./settings.js";
import type { Source } from "./source.js";

/** What the transformer found that a call may need. The rest stays out of the bundle. */
export interface Means {
  form?: Source;
  env?: Source;
  table?: Source;
  /** Throws for an unknown locale or zone. */
  check?: (options: Options) => void;
  json?: (text: string, opening: "[" | "{", options: Options | undefined) => object | undefined;
}

export function isConfigured(options: Options | undefined): boolean {
  return options?.source !== undefined || options?.prefix !== undefined || options?.fields !== undefined;
}

/** Adds the reader to a call's options, or gives them back where they need none. */
export function configure(options: Options | undefined, means: Means): Reading | undefined {
  if (!options || !isConfigured(options)) return options;
  const source = sourceOf(options, means);
  if (means.check) checkFields(options, means.check);
  const settings = settingsOf(options);
  if (settings.keys === undefined) settings.keys = source?.defaults.keys;
  if (settings.separator === undefined) settings.separator = source?.defaults.separator;
  settings["~reader"] = new ConfiguredReader(source, means);
  return settings;
}

function sourceOf({ source: name }: Options, means: Means): Source | undefined {
  const source = name === "form" || name === "env" || name === "table" ? means[name] : undefined;
  if (source || name === undefined) return source;
  throw new SetupError('inline-parse: the source is unknown. Pass "form", "env" or "table".');
}

function checkFields({ fields }: Options, check: (options: Options) => void): void {
  for (const field of Object.values(fields ?? {})) {
    if (!field) continue;
    check(field);
    checkFields(field, check);
  }
}

/** A class, so that a call in a loop makes one small object and no closures. */
class ConfiguredReader implements Reader {
  declare private readonly source: Source | undefined;
  declare private readonly json: NonNullable<Means["json"]>;

  constructor(source: Source | undefined, { json = readJson }: Means) {
    this.source = source;
    this.json = json;
  }

  prepare(part: Part): void {
    this.source?.prepare(part, undefined);
  }

  valueOf(part: Part): unknown {
    const { shape, input, options, settled } = part;
    if (settled) return settled.value;
    const compiled = this.source?.onlyAdds && compiledValueOf(part);
    if (compiled !== undefined) return compiled;
    if (shape.kind === "record") return shape.rest ? assembleRecord(part) : this.recordOf(shape, part, resultOf);
    if (shape.kind === "sequence") return assembleSequence(shape, part);
    if (shape.kind === "union" && shape.depth) return parseBestFit(shape, input, options);
    return shape.parse(input, undefined, options);
  }

  partsOf(part: Part): Part[] | undefined {
    const { source } = this;
    return part.shape.kind === "record"
      ? configuredFieldsOf(this.unpack(part), source)
      : configuredElementsOf(part, source);
  }

  recordOf(shape: RecordShape<unknown>, record: Part, resultOfField: (field: Part) => unknown): object | undefined {
    return readRecord(shape, this.unpack(record), this.source, resultOfField);
  }

  /** Opens a record that is written as JSON. */
  private unpack(record: Part): Part {
    const { input, options } = record;
    const object =
      typeof input === "string" && this.source?.readsJsonRecords && further(this.json(input, "{", options));
    return object ? { ...record, input: object } : record;
  }
}

/** Most rows of a table need none of its rules. Only a whole row is tried, since each nested part would be tried again. */
function compiledValueOf({ shape, input, options, key }: Part): unknown {
  const isWhole = key === undefined && shape.kind !== "union" && shape.depth;
  return isWhole && !options?.fields && !options?.prefix ? shape.parse(input, undefined, options) : undefined;
}

function configuredElementsOf(sequence: Part, source: Source | undefined): Part[] | undefined {
  const { label, input } = sequence;
  const parts = plainPartsOf(sequence);
  for (const part of parts ?? []) {
    if (label) part.label = () => (input instanceof Branch ? `${label()}_${part.key}` : `${label()}[${part.key}]`);
    source?.prepare(part, sequence);
  }
  return parts;
}
