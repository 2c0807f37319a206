// The files that are read from end to end, and the types of their columns.
import fs from "node:fs";
import path from "node:path";
import { line } from "../workloads.js";

export interface Column {
  kind: "integer" | "number" | "date" | "text";
  /** As TypeScript writes it. */
  type: string;
}

/** A file with a header and no quotes. */
export interface Table {
  file: string;
  separator: string;
  columns: Column[];
}

const GENERATED_BYTES = 100e6;
const MAX_WORDS = 8;
const KINDS: [Column, RegExp][] = [
  [{ kind: "integer", type: "Int" }, /^-?\d{1,15}$/],
  [{ kind: "number", type: "number" }, /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i],
  [{ kind: "date", type: "Date" }, /^\d{4}-\d\d-\d\d(?:T[\d:.]+Z?)?$/],
];

export function tableOf(file: string, text = fs.readFileSync(file, "utf8")): Table {
  if (text.includes('"')) throw new Error(`${file} has quotes, which need a CSV parser. Pass a file without them.`);
  const separator = /[\t;,]/.exec(text)?.[0] ?? ",";
  const lines = text.split(/\r?\n/).filter(Boolean);
  const [header = [], ...rows] = lines.map((one) => one.split(separator));
  if (rows.length === 0 || rows.some((row) => row.length !== header.length))
    throw new Error(`${file} is not a table. Pass a file with a header, and rows of the same length.`);
  return { file, separator, columns: header.map((_, index) => columnOf(rows.map((row) => row[index]))) };
}

function columnOf(cells: string[]): Column {
  const filled = cells.filter((cell) => cell !== "");
  const words = [...new Set(filled)].map((word) => JSON.stringify(word));
  const text: Column = { kind: "text", type: words.length <= MAX_WORDS ? words.join(" | ") : "string" };
  const [{ kind, type }] = KINDS.find(([, pattern]) => filled.every((cell) => pattern.test(cell))) ?? [text];
  return { kind, type: filled.length < cells.length ? `${type} | null` : type };
}

export function generateTable(folder: string): Table {
  const file = path.join(folder, "generated.csv");
  const block = (): string => `${Array.from({ length: 10_000 }, line).join("\n")}\n`;
  const head = `day,price,total,quantity,status\n${block()}`;
  fs.writeFileSync(file, head);
  while (fs.statSync(file).size < GENERATED_BYTES) fs.appendFileSync(file, block());
  return tableOf(file, head);
}
