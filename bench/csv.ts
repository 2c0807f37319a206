import fs from "node:fs";
import { parse } from "csv-parse/sync";
import type { Work } from "./contenders/work.js";
import { toUsualCount, type Workload } from "./workloads.js";

export const KIND_PATTERNS = {
  integer: /^-?\d{1,15}$/,
  number: /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i,
  date: /^\d{4}-\d\d-\d\d(?:T[\d:.]+Z?)?$/,
};
const KINDS: [work: Work, builtIn: string, pattern: RegExp][] = [
  ["integer", "parseInt", KIND_PATTERNS.integer],
  ["number", "Number", KIND_PATTERNS.number],
  ["date", "new Date", KIND_PATTERNS.date],
  ["boolean", "lower-case, compare", /^(?:true|false)$/i],
  ["uuid", "a regex", /^[\da-f-]{36}$/],
];

export function readCsv(file: string): { delimiter: string; header: string[]; rows: string[][] } {
  const text = fs.readFileSync(file, "utf8");
  const delimiter = /[\t;,]/.exec(text)?.[0] ?? ",";
  const [header = [], ...rows] = parse(text, { bom: true, delimiter, skip_empty_lines: true });
  return { delimiter, header, rows };
}

/** One workload for each column of numbers, dates, booleans or UUIDs. Empty cells are left out: `Number` reads them as 0. */
export function workloadsOfCsv(file: string): Workload[] {
  const { header, rows } = readCsv(file);
  const workloads = header.flatMap((title, index): Workload[] => {
    const cells = rows.map((row) => row[index]).filter((cell) => cell !== "");
    const [work, builtIn] = KINDS.find(([, , pattern]) => cells.every((cell) => pattern.test(cell))) ?? [];
    return work && builtIn && cells.length > 0 ? [{ title, work, builtIn, inputs: toUsualCount(cells) }] : [];
  });
  if (workloads.length === 0) throw new Error(`${file} has no column of numbers, dates, booleans or UUIDs.`);
  return workloads;
}
