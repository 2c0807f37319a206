import * as runtime from "../../runtime/index.js";
import { FORMATS } from "../formats.js";
import type { Job, Outcome, Report, Results, Row } from "../messages.js";
import { shorten } from "../shorten.js";
import { readWithBuiltIns } from "./built-in.js";
import { print } from "./print.js";
import { tableRowsOf, type ReadRows } from "./table.js";

/** What the compiled module exports. */
interface Calls {
  default?: (input: unknown) => unknown;
  $schema?: () => runtime.DescribedSchema<unknown>;
  $readRows?: ReadRows;
  $toQuery?: (value: unknown) => URLSearchParams;
}
type Module = (exports: Calls, require: () => unknown) => void;

const MAX_ISSUES = 100;
const MAX_MESSAGE_LENGTH = 800;

/** The sandbox's worker is this file, followed by a call of this function with the compiled module. */
export function serve(module: Module): void {
  onmessage = ({ data }: MessageEvent<Job>) => postMessage(JSON.stringify(run(module, data)));
}

function run(module: Module, job: Job): Report {
  const calls: Calls = {};
  try {
    module(calls, () => runtime);
  } catch (error) {
    return { failure: `The code beside the type threw ${String(error)}` };
  }
  try {
    const { $readRows } = calls;
    const [table] = job.inputs;
    const results =
      $readRows && table
        ? readTable($readRows, table, job)
        : { rows: job.inputs.map((input) => readInput(calls, input, job)) };
    return { ...results, jsonSchema: jsonSchemaOf(calls) };
  } catch (error) {
    return error instanceof runtime.SetupError ? { setupError: error.message } : { failure: String(error) };
  }
}

function readInput(calls: Calls, input: string, { format, builtIn, options }: Job): Row {
  const { read } = FORMATS[format];
  const { $toQuery } = calls;
  let value: unknown;
  const ours = attempt(() => print((value = calls.default?.(read(input)))));
  const theirs = attempt(() => print(readWithBuiltIns(builtIn, read(input), options)));
  const query = $toQuery && ours.isValue ? attemptAside(() => `?${$toQuery(value)}`) : undefined;
  return rowOf(format === "text" ? JSON.stringify(input) : input, ours, theirs, query);
}

function readTable(read: ReadRows, table: string, job: Job): Omit<Results, "jsonSchema"> {
  try {
    const { rows, lastLine } = tableRowsOf(read, table, job);
    const shown = rows.map(({ line, text, value, issues, cells }) => {
      const refusal = refusalOf(issues.slice(0, MAX_ISSUES).map(withPlace), issues.length - MAX_ISSUES);
      const theirs = attempt(() => print(readWithBuiltIns(job.builtIn, cells, job.options)));
      if (value === undefined) return rowOf(`${line}: ${text}`, refusal, theirs);
      const ours = attempt(() => print(value));
      return rowOf(`${line}: ${text}`, ours, theirs, issues.length > 0 ? refusal : undefined);
    });
    return { rows: shown, lastLine };
  } catch (error) {
    // The file is refused as a whole, so there is no row to compare.
    return { rows: [rowOf(table, failureOf(error), { isValue: false, lines: [] })] };
  }
}

/** The option `messages` replaces the words that name the line and the column. */
function withPlace({ line, column, message }: runtime.Issue): string {
  if (message.startsWith(`Line ${line}`)) return message;
  return `Line ${line}${column === undefined ? "" : `, column ${JSON.stringify(column)}`}: ${message}`;
}

function jsonSchemaOf({ $schema }: Calls): Outcome {
  return attemptAside(() =>
    JSON.stringify($schema?.()["~standard"].jsonSchema.input({ target: "draft-2020-12" }), null, 2),
  );
}

function rowOf(input: string, ours: Outcome, theirs: Outcome, note?: Outcome): Row {
  return {
    input: shorten(input),
    ours: shortened(ours),
    note: note && shortened(note),
    builtIn: shortened(theirs),
    differs: differ(ours, theirs),
  };
}

/** `NaN` and an invalid date are how a built-in refuses. */
function differ(ours: Outcome, builtIn: Outcome): boolean {
  if (ours.isValue) return ours.lines[0] !== builtIn.lines[0];
  return builtIn.isValue && builtIn.lines[0] !== "NaN" && builtIn.lines[0] !== "Invalid Date";
}

function shortened({ isValue, lines }: Outcome): Outcome {
  return { isValue, lines: lines.map((line) => (isValue ? shorten(line) : shorten(line, MAX_MESSAGE_LENGTH))) };
}

function attempt(read: () => string): Outcome {
  try {
    return { isValue: true, lines: [read()] };
  } catch (error) {
    return failureOf(error);
  }
}

/** For a call that the page adds. Its `SetupError` is no mistake in the call that is shown. */
function attemptAside(read: () => string): Outcome {
  try {
    return attempt(read);
  } catch (error) {
    return refusalOf([String(error)], 0);
  }
}

function failureOf(error: unknown): Outcome {
  // That is a mistake in the program, and says nothing about this input.
  if (error instanceof runtime.SetupError) throw error;
  if (!(error instanceof runtime.ParseError)) return refusalOf([String(error)], 0);
  const messages = error.issues.map(({ message }) => message);
  return refusalOf(messages, error.omitted);
}

function refusalOf(messages: string[], omitted: number): Outcome {
  return { isValue: false, lines: omitted > 0 ? [...messages, `And ${omitted} more.`] : messages };
}
