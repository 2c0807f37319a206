// Whole files, from bytes to typed records.
import fs from "node:fs";
import path from "node:path";
import { quantile } from "../measure.js";
import { askProcess, markdownTable } from "../report.js";
import type { Speed } from "../speed.js";
import { compileCalls } from "./compile.js";
import type { Question, Reading } from "./read-process.js";
import { READERS } from "./readers.js";
import type { Streaming } from "./stream-process.js";
import { generateTables, tableOf, type Table } from "./table.js";

const HEADER = ["File", "Reader", "Milliseconds", "MB per second", "Its time over ours", "In processor time"];
const STREAM_HEADER = ["Streaming 1 GB", "Time for a row over readTable's", "Peak MB after a quarter", "At the end"];

const median = (values: number[]): number => quantile(values, 0.5);

/** With no files, it reads three that it generates, and streams the first. */
export function filesTables(files: string[]): Promise<string> {
  return withTables(files, async (tables, folder) => {
    const rows: string[][] = [];
    const streams: string[] = [];
    for (const table of tables) {
      const readings = await readingsOf(table, folder);
      const [[, ours]] = readings;
      rows.push(...readings.map(([reader, reading]) => [table.title, reader, ...figuresOf(table, reading, ours)]));
      if (files.length === 0 && table === tables[0]) streams.push(await streamTable(table, folder, ours));
    }
    return [markdownTable(HEADER, rows), ...streams].join("\n\n");
  });
}

/** The chart's row for a whole file. */
export function fileSpeed(): Promise<Speed> {
  return withTables([], async ([table], folder) => {
    const readings = await readingsOf(table, folder);
    const agreeing = readings.filter(([, { checksum }]) => checksum === readings[0][1].checksum);
    const times = Object.fromEntries(agreeing.map(([reader, { elapsed }]) => [reader, elapsed]));
    return { title: table.title, builtIn: "", times, disagreeing: [] };
  });
}

async function withTables<Result>(
  files: string[],
  use: (tables: Table[], folder: string) => Promise<Result>,
): Promise<Result> {
  // From here the compiled code finds inline-parse.
  const folder = fs.mkdtempSync(path.join(import.meta.dirname, "run-"));
  try {
    const tables = files.length > 0 ? files.map(tableOf) : generateTables(folder);
    compileCalls(tables, folder);
    return await use(tables, folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Ours is the first. */
async function readingsOf(table: Table, folder: string): Promise<[string, Reading][]> {
  const readings: [string, Reading][] = [];
  for (const reader of Object.keys(READERS)) {
    const question: Question = { reader, table, folder };
    readings.push([reader, await askProcess<Reading>("files/read-process.js", question)]);
  }
  return readings;
}

function figuresOf({ file }: Table, reading: Reading, ours: Reading): string[] {
  const milliseconds = median(reading.elapsed);
  const ratios = (["elapsed", "processor"] as const).map((time) =>
    reading.checksum === ours.checksum ? (median(reading[time]) / median(ours[time])).toFixed(1) : "disagrees",
  );
  return [milliseconds.toFixed(1), (fs.statSync(file).size / 1000 / milliseconds).toFixed(0), ...ratios];
}

async function streamTable(table: Table, folder: string, whole: Reading): Promise<string> {
  const question: Question = { reader: "streamTable", table, folder };
  const { nanosecondsPerRow, peaks } = await askProcess<Streaming>("files/stream-process.js", question);
  const ratio = nanosecondsPerRow / ((median(whole.elapsed) * 1e6) / whole.rows);
  const megabytes = [0.25, 1].map((share) => (quantile(peaks, share) / 1e6).toFixed(0));
  return markdownTable(STREAM_HEADER, [[table.title, ratio.toFixed(1), ...megabytes]]);
}
