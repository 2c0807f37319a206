// One reader reads one file, in a process of its own so that it collects only its own garbage.
import fs from "node:fs";
import type { Row } from "./compile.js";
import { READERS } from "./readers.js";
import type { Table } from "./table.js";

export interface Question {
  reader: string;
  table: Table;
  folder: string;
}

export interface Reading {
  /** Milliseconds for one pass over the file, in each round: by the clock, and of the processor in all threads. */
  elapsed: number[];
  processor: number[];
  /** Over every cell, so that the readers can be compared. */
  checksum: number;
  rows: number;
}

const WARM_UP_ROUNDS = 3;
const ROUNDS = 11;
/** A small file is read again and again in a round, until this much has been read. */
const MIN_BYTES = 2e6;
const MAX_PASSES = 500;

function checksumOf(rows: Row[]): number {
  let sum = 0;
  for (const cell of rows.flatMap((row) => Object.values(row))) {
    if (typeof cell === "number") sum += cell;
    else if (typeof cell === "string") sum += cell.length;
    else if (cell instanceof Date) sum += cell.getTime() / 1e9;
  }
  return sum;
}

async function time({ reader, table, folder }: Question): Promise<Reading> {
  const read = await READERS[reader](table, folder);
  const bytes = fs.readFileSync(table.file);
  const passes = Math.min(MAX_PASSES, Math.ceil(MIN_BYTES / bytes.length));
  const elapsed: number[] = [];
  const processor: number[] = [];
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    const [start, usage] = [performance.now(), process.cpuUsage()];
    for (let pass = 0; pass < passes; pass++) await read(bytes);
    const { user, system } = process.cpuUsage(usage);
    if (round < 0) continue;
    elapsed.push((performance.now() - start) / passes);
    processor.push((user + system) / 1000 / passes);
  }
  const rows = await read(bytes);
  return { elapsed, processor, checksum: checksumOf(rows), rows: rows.length };
}

process.once("message", async (question: Question) => process.send?.(await time(question)));
