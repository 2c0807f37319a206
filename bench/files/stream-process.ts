// Streams a gigabyte, and keeps one text cell of every batch, which must not keep the text around it alive.
import fs from "node:fs";
import { callsOf, chunksOf } from "./compile.js";
import type { Question } from "./read-process.js";

export interface Streaming {
  nanosecondsPerRow: number;
  /** The greatest resident size so far, in bytes, after each batch. */
  peaks: number[];
  kept: unknown[];
}

const BYTES = 1e9;

async function stream({ table, folder }: Question): Promise<Streaming> {
  const calls = await callsOf(table, folder);
  const bytes = fs.readFileSync(table.file);
  const kept: unknown[] = [];
  const peaks: number[] = [];
  let count = 0;
  const start = performance.now();
  // The header comes again with each copy of the file, and is skipped.
  for await (const rows of calls.stream(chunksOf(bytes, Math.ceil(BYTES / bytes.length)))) {
    count += rows.length;
    kept.push(Object.values(rows[0]).find((cell) => typeof cell === "string"));
    peaks.push(process.resourceUsage().maxRSS * 1024);
  }
  return { nanosecondsPerRow: ((performance.now() - start) * 1e6) / count, peaks, kept };
}

process.once("message", async (question: Question) => process.send?.(await stream(question)));
