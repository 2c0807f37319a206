import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { ParseError, SetupError } from "inline-parse";
import { decode } from "../decode.js";
import { compare } from "./comparison.js";
import { COLUMNS, readDays } from "./days.js";
import { summarise } from "./summary.js";

const USAGE = "Usage: npm start -- [FILE] [--locale de-DE] [--time-zone Europe/Berlin] [--show-code]";
const sources = path.join(import.meta.dirname, "../../weather");
let file: string | undefined;

try {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { locale: { type: "string" }, "time-zone": { type: "string" }, "show-code": { type: "boolean" } },
  });
  if (positionals.length > 1) throw new Error("Give one file.");
  // npm runs a script from the package's root, and keeps the user's own folder in INIT_CWD.
  file = path.resolve(process.env.INIT_CWD ?? "", positionals[0] ?? path.join(sources, "sample.csv"));
  if (!fs.existsSync(file)) throw new Error("there is no such file");
  const { days, refusals } = readDays(decode(fs.readFileSync(file)), {
    locale: values.locale,
    timeZone: values["time-zone"],
  });
  const summary = summarise(days, refusals);
  if (values["show-code"]) printCode();
  if (positionals.length > 0) console.log(summary.join("\n"));
  else if (!values["show-code"]) printTour(summary);
} catch (error) {
  const message = absentColumnsOf(error) ?? (error instanceof Error ? error.message : error);
  console.error(file && !(error instanceof SetupError) ? `Cannot read ${file}: ${message}` : `${message}\n${USAGE}`);
  process.exitCode = 1;
}

/** The remedy in the error's own message is for the program's author. An issue with no path is about every column. */
function absentColumnsOf(error: unknown): string | undefined {
  if (!(error instanceof ParseError) || error.issues.some(({ code }) => code !== "missing")) return undefined;
  return `it has no column named ${error.issues.flatMap(({ path }) => path[0] ?? COLUMNS).join(", ")}`;
}

function printCode(): void {
  console.log(`This source:\n\n${fs.readFileSync(path.join(sources, "one-call.ts"), "utf8")}`);
  console.log(`compiles to:\n\n${fs.readFileSync(path.join(import.meta.dirname, "one-call.js"), "utf8")}`);
}

function printTour(summary: string[]): void {
  const title = "examples/weather/sample.csv, which has bad cells on purpose:";
  const next = "Next: npm start -- FILE.csv, or npm start -- --show-code";
  console.log([...compare(), "", title, ...summary, "", next].join("\n"));
}
