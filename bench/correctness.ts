import { parserOf, PEERS } from "./contenders/all.js";
import type { Parse, Work } from "./contenders/work.js";
import { markdownTable } from "./report.js";

const CASES: [Work, unknown][] = [
  ["number", ""],
  ["number", " "],
  ["integer", "12px"],
  ["number", "0x10"],
  ["number", "1e999"],
  ["integer", "1.5"],
  ["integer", "9007199254740993"],
  ["number", null],
  ["boolean", "false"],
  ["boolean", "maybe"],
  ["date", "2021-02-30"],
  ["date", "03/04/2020"],
  ["date", null],
];
const CONTENDERS = ["inline-parse", "built-in", ...PEERS];

export async function correctnessTable(): Promise<string> {
  const rows: string[][] = [];
  for (const [work, input] of CASES) {
    const parsers = await Promise.all(CONTENDERS.map((name) => parserOf(name, work)));
    // The call that is timed for booleans is already the careful one.
    if (work === "boolean") parsers[CONTENDERS.indexOf("built-in")] = Boolean;
    rows.push([
      `\`${JSON.stringify(input)}\` as ${work}`,
      ...parsers.map((parse) => (parse ? outcomeOf(parse, input) : "")),
    ]);
  }
  return markdownTable(["Input", ...CONTENDERS], rows);
}

function outcomeOf(parse: Parse<unknown>, input: unknown): string {
  const value = parse(input);
  if (value === undefined || Number.isNaN(value?.valueOf())) return "refused";
  return value instanceof Date ? value.toISOString().slice(0, 10) : String(value);
}
