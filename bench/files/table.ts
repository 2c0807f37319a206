// The files that are read from end to end, and the types of their columns.
import fs from "node:fs";
import path from "node:path";
import { KIND_PATTERNS, readCsv } from "../csv.js";
import { below } from "../workloads.js";

export interface Column {
  name: string;
  kind: "integer" | "number" | "date" | "text";
  /** As TypeScript writes it. */
  type: string;
}

export interface Table {
  title: string;
  file: string;
  delimiter: string;
  columns: Column[];
  /** Its numbers and days are written as in de-DE. */
  isGerman?: boolean;
  /** Each reader leaves out the rows whose price is no number. */
  hasBadRows?: boolean;
}

const ROWS = 100_000;
const MAX_WORDS = 8;
const KINDS = [
  { kind: "integer", type: "Int" },
  { kind: "number", type: "number" },
  { kind: "date", type: "Date" },
] as const;
const SALES: Column[] = [
  { name: "id", kind: "integer", type: "Int" },
  { name: "day", kind: "date", type: "Date" },
  { name: "item", kind: "text", type: "string" },
  { name: "price", kind: "number", type: "number" },
  { name: "units", kind: "integer", type: "Int | null" },
  { name: "status", kind: "text", type: '"open" | "paid" | "shipped" | "returned"' },
];
const STATUSES = ["open", "paid", "shipped", "returned"];
const ITEMS = ["Desk lamp", "Shelf, oak", "Office chair", 'Monitor, 27" wide', "Cable", "Paper, A4, white"];
const GERMAN_ITEMS = ["Tischlampe", "Regal; Eiche", "Bürostuhl", 'Monitor, 27" groß', "Kabel", "Papier; A4; weiß"];

export function tableOf(file: string): Table {
  const { delimiter, header, rows } = readCsv(file);
  if (rows.length === 0) throw new Error(`${file} is not a table. Pass a file with a header and rows.`);
  const columns = header.map((name, index) =>
    columnOf(
      name,
      rows.map((row) => row[index]),
    ),
  );
  return { title: path.basename(file), file, delimiter, columns };
}

function columnOf(name: string, cells: string[]): Column {
  const filled = cells.filter((cell) => cell !== "");
  const words = [...new Set(filled)].map((word) => JSON.stringify(word));
  const text = { kind: "text", type: words.length <= MAX_WORDS ? words.join(" | ") : "string" } as const;
  const { kind, type } = KINDS.find(({ kind }) => filled.every((cell) => KIND_PATTERNS[kind].test(cell))) ?? text;
  return { name, kind, type: filled.length < cells.length ? `${type} | null` : type };
}

/** The first has quotes, and nothing else that is special. */
export function generateTables(folder: string): Table[] {
  const kinds = [
    { title: "A CSV file with quotes", delimiter: "," },
    { title: "The same in de-DE", delimiter: ";", isGerman: true },
    { title: "A tenth of the rows bad", delimiter: ",", hasBadRows: true },
  ];
  return kinds.map((kind, index) => {
    const table: Table = { ...kind, file: path.join(folder, `generated-${index}.csv`), columns: SALES };
    const rows = [SALES.map(({ name }) => name), ...Array.from({ length: ROWS }, (_, id) => saleOf(table, id))];
    const quoted = (cell: string): string =>
      cell.includes(table.delimiter) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
    fs.writeFileSync(table.file, rows.map((cells) => `${cells.map(quoted).join(table.delimiter)}\n`).join(""));
    return table;
  });
}

const germanPrice = new Intl.NumberFormat("de-DE", { minimumFractionDigits: 2 });

function saleOf({ isGerman, hasBadRows }: Table, id: number): string[] {
  const day = new Date(Date.UTC(2015, 0, 1 + below(3650))).toISOString().slice(0, 10);
  const price = below(200_000) / 100;
  return [
    String(id + 1),
    isGerman ? day.split("-").reverse().join(".") : day,
    `${(isGerman ? GERMAN_ITEMS : ITEMS)[below(ITEMS.length)]} ${below(1000)}`,
    hasBadRows && below(10) === 0 ? `${price} EUR` : isGerman ? germanPrice.format(price) : price.toFixed(2),
    below(20) === 0 ? "" : String(1 + below(500)),
    STATUSES[below(STATUSES.length)],
  ];
}
