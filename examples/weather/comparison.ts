/* eslint-disable inline-parse/no-raw-parse -- The raw calls are what is compared. */
import { tryTo, type Int } from "inline-parse";

/** A table of a few inputs, with what the built-in gives beside what inline-parse gives. */
export function compare(): string[] {
  const rows: [input: string, builtIn: string, theirs: unknown, type: string, ours: unknown][] = [
    ["", "Number", Number(""), "number", tryTo<number>("")],
    ["12px", "parseInt", parseInt("12px"), "Int", tryTo<Int>("12px")],
    ["false", "Boolean", Boolean("false"), "boolean", tryTo<boolean>("false")],
    ["2021-02-30", "new Date", new Date("2021-02-30"), "Date", tryTo<Date>("2021-02-30")],
    ["1.234,56", "parseFloat", parseFloat("1.234,56"), "number, de-DE", tryTo<number>("1.234,56", { locale: "de-DE" })],
  ];
  return [
    lineOf("Input", "Built-in", "gives", "inline-parse", "gives"),
    ...rows.map(([input, builtIn, theirs, type, ours]) =>
      lineOf(`"${input}"`, builtIn, show(theirs), type, show(ours)),
    ),
  ];
}

function lineOf(...cells: string[]): string {
  const padded = cells.map((cell) => cell.padEnd(15));
  return padded.join("").trimEnd();
}

function show(value: unknown): string {
  if (value === undefined) return "your fallback";
  return value instanceof Date ? value.toISOString().slice(0, 10) : JSON.stringify(value);
}
