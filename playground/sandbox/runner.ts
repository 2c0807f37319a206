import * as runtime from "../../runtime/index.js";
import type { Format, Job, Outcome, Report, Row } from "../messages.js";
import { readWithBuiltIns } from "./built-in.js";
import { print } from "./print.js";

type Parse = (input: unknown) => unknown;
type Module = (exports: { default?: Parse }, require: () => unknown) => void;

const READERS: Record<Format, (text: string) => unknown> = {
  text: (text) => text,
  query: (text) => new URLSearchParams(text),
  form(text) {
    const form = new FormData();
    for (const [name, value] of new URLSearchParams(text)) form.append(name, value);
    return form;
  },
  env(text) {
    const assignments = [...text.matchAll(/^([^#=\n]+)=(.*)$/gm)];
    return Object.fromEntries(assignments.map(([, name = "", value]) => [name.trim(), value]));
  },
  json: (text) => JSON.parse(text),
};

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
  const rowOf = (text: string): Row => ({
    ours: attempt(() => exports.default?.(READERS[format](text))),
    builtIn: attempt(() => readWithBuiltIns(builtIn, READERS[format](text), options)),
  });
  return { rows: inputs.map(rowOf) };
}

function attempt(read: () => unknown): Outcome {
  try {
    return { isValue: true, lines: [print(read())] };
  } catch (error) {
    if (!(error instanceof runtime.ParseError)) return { isValue: false, lines: [String(error)] };
    const more = error.omitted > 0 ? [`And ${error.omitted} more.`] : [];
    return { isValue: false, lines: [...error.issues.map(({ message }) => message), ...more] };
  }
}
