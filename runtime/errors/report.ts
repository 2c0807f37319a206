// The issues of one input. The walker finds the places, and this names them and works out their causes.
import type { ThrowOptions } from "../options.js";
import type { Reader } from "../read/reader.js";
import type { Shape } from "../read/shape.js";
import { partOf, prepare, resultOf, wholeOf, type Part, type Reporter } from "../read/walk.js";
import { isMissing } from "../scalars/text.js";
import type { Schema } from "../types.js";
import type { Cause, Explained } from "./cause.js";
import { ParseError, type Issue } from "./parse-error.js";
import { causeOfScalar } from "./scalar-causes.js";

const MAX_ISSUES = 100;

export type Path = Issue["path"];
export type Verdict = { value: unknown; issues?: undefined } | { issues: Issue[]; omitted?: number };

/** The rules for messages that only some calls need. */
export interface Explainer extends Reader {
  /** What a message calls a place, where that is not its path. */
  labelOf?(part: Part): string | undefined;
  /** A source's own explanation. */
  causeOf?(part: Part): Cause | undefined;
}

/** Past the limit, issues are only counted, and their causes are not worked out. */
export class Report implements Reporter {
  // Fields with initialisers are compiled to `defineProperty`, which would be a sixth of a failure's time.
  declare readonly issues: Issue[];
  declare count: number;
  /** The option `name`, which leads each path. */
  declare readonly name: string | undefined;
  declare private readonly limit: number;

  constructor(name: string | undefined, limit = MAX_ISSUES) {
    this.issues = [];
    this.count = 0;
    this.name = name;
    this.limit = limit;
  }

  add(part: Part): void {
    if (this.count++ >= this.limit) return;
    const shape: Explained = part.shape;
    const reader: Explainer = part.walk.reader;
    const { code, reason, bounds = shape.bounds } = reader.causeOf?.(part) ?? causeOf(part);
    const path = this.pathOf(part);
    const issue = { path, code, message: `${this.placeOf(part, path)}: expected ${shape.expected}, but ${reason}.` };
    this.issues.push(code === "range" ? Object.assign(issue, bounds) : issue);
  }

  pathOf({ holder, key }: Part): Path {
    if (!holder || key === undefined) return this.name === undefined ? [] : [this.name];
    const path = this.pathOf(holder);
    if (path.length === 0) return [key];
    path.push(key);
    return path;
  }

  placeOf(part: Part, path = this.pathOf(part)): string {
    const reader: Explainer = part.walk.reader;
    const { 0: first, 1: second } = path;
    const label = reader.labelOf?.(part) ?? (second === undefined && typeof first === "string" ? first : undefined);
    const steps = (place: string, step: Path[number], index: number): string =>
      place + (typeof step === "number" ? `[${step}]` : index > 0 ? `.${step}` : step);
    return label ?? path.reduce(steps, typeof first === "string" ? "" : "Input");
  }
}

function causeOf(part: Part): Cause {
  const shape: Explained = part.shape;
  if (isMissing(part.input)) return { code: "missing", reason: "it is missing" };
  return shape.explain ? shape.explain(part) : causeOfScalar(shape, part.input, part.options);
}

type Judged = Part & { report: Report };

/** Reads the input with its defaults, and says what is wrong with it. */
export function judge(shape: Shape, input: unknown, options?: ThrowOptions<unknown>, reader?: Explainer): Verdict {
  return judgeWhole(startReport(shape, input, options, reader));
}

export function startReport(shape: Shape, input: unknown, options?: ThrowOptions<unknown>, reader?: Explainer): Judged {
  // It is given a report here.
  return wholeOf(shape, input, options, reader, options?.default, new Report(options?.name)) as Judged;
}

export function judgeWhole(whole: Judged): Verdict {
  return verdictOf(whole, resultOf(prepare(whole)));
}

/** One field of a flat record whose keys emitted code has matched itself. */
export function judgeField(record: Judged, key: string, shape: Shape, input: unknown, isOptional?: boolean): unknown {
  return resultOf(prepare(partOf(record, key, shape, input, isOptional)));
}

export function verdictOf({ report: { issues, count } }: Judged, value: unknown): Verdict {
  if (count === 0) return { value };
  // It is not enumerable, since a verdict is handed on, and compared, as it is.
  return count > issues.length
    ? Object.defineProperty({ issues }, "omitted", { value: count - issues.length })
    : { issues };
}

export function valueOrThrow(verdict: Verdict): unknown {
  if (verdict.issues) throw new ParseError(verdict.issues, verdict.omitted);
  return verdict.value;
}

export function standardOf(validate: (input: unknown) => Verdict): Schema<unknown> {
  return { "~standard": { version: 1, vendor: "inline-parse", validate } };
}
