import * as runtime from "../../runtime/index.js";
import { FORMATS } from "../formats.js";
import type { Job, Outcome, Report, Row } from "../messages.js";
import { shorten } from "../shorten.js";
import { readWithBuiltIns } from "./built-in.js";
import { print } from "./print.js";

type Parse = (input: unknown) => unknown;
type Module = (exports: { default?: Parse }, require: () => unknown) => void;

const MAX_MESSAGE_LENGTH = 800;

/** The sandbox's worker is this file, followed by a call of this function with the compiled module. */
export function serve(module: Module): void {
  onmessage = ({ data }: MessageEvent<Job>) => postMessage(JSON.stringify(run(module, data)));
}

function run(module: Module, { inputs, format, builtIn, options }: Job): Report {
  const exports: Parameters<Module>[0] = {};
  try {
    module(exports, () => runtime);
  } catch (error) {
    return { failure: `The code beside the type threw ${String(error)}` };
  }
  const { read } = FORMATS[format];
  const rowOf = (input: string): Row => {
    const ours = attempt(() => exports.default?.(read(input)));
    const theirs = attempt(() => readWithBuiltIns(builtIn, read(input), options));
    return { ours: shortened(ours), builtIn: shortened(theirs), differs: differ(ours, theirs) };
  };
  try {
    return { rows: inputs.map(rowOf) };
  } catch (error) {
    return error instanceof runtime.SetupError ? { setupError: error.message } : { failure: String(error) };
  }
}

/** `NaN` and an invalid date are how a built-in refuses. */
function differ(ours: Outcome, builtIn: Outcome): boolean {
  if (ours.isValue) return ours.lines[0] !== builtIn.lines[0];
  return builtIn.isValue && builtIn.lines[0] !== "NaN" && builtIn.lines[0] !== "Invalid Date";
}

function shortened({ isValue, lines }: Outcome): Outcome {
  return { isValue, lines: lines.map((line) => (isValue ? shorten(line) : shorten(line, MAX_MESSAGE_LENGTH))) };
}

function attempt(read: () => unknown): Outcome {
  try {
    return { isValue: true, lines: [print(read())] };
  } catch (error) {
    // That is a mistake in the program, and says nothing about this input.
    if (error instanceof runtime.SetupError) throw error;
    if (!(error instanceof runtime.ParseError)) return { isValue: false, lines: [String(error)] };
    const more = error.omitted > 0 ? [`And ${error.omitted} more.`] : [];
    return { isValue: false, lines: [...error.issues.map(({ message }) => message), ...more] };
  }
}
