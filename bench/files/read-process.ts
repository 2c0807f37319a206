// One reader reads one file, in a process of its own so that the peak of memory is its own.
import { quantile } from "../measure.js";
import { READERS } from "./readers.js";
import type { Table } from "./table.js";

export interface Question {
  reader: string;
  table: Table;
  folder: string;
  passes: number;
}

export interface Reading {
  /** Of the median pass. */
  milliseconds: number;
  /** Over every cell of one pass, so that all are used and the readers can be compared. */
  checksum: number;
  /** The greatest resident size so far, in bytes, at every so many rows and at the end. */
  peaks: number[];
}

const ROWS_PER_SAMPLE = 50_000;
const peak = (): number => process.resourceUsage().maxRSS * 1024;

async function time({ reader, table, folder, passes }: Question): Promise<Reading> {
  const read = await READERS[reader](table, folder);
  const times: number[] = [];
  const peaks: number[] = [];
  const totals = { rows: 0, checksum: 0 };
  const take = (row: unknown[]): void => {
    for (const cell of row) {
      if (typeof cell === "number") totals.checksum += cell;
      else if (typeof cell === "string") totals.checksum += cell.length;
      else if (cell instanceof Date) totals.checksum += cell.getTime() / 1e9;
    }
    if (++totals.rows % ROWS_PER_SAMPLE === 0) peaks.push(peak());
  };
  while (times.length < passes) {
    totals.checksum = 0;
    const start = performance.now();
    await read(take);
    times.push(performance.now() - start);
  }
  return { milliseconds: quantile(times, 0.5), checksum: totals.checksum, peaks: [...peaks, peak()] };
}

process.once("message", async (question: Question) => process.send?.(await time(question)));
