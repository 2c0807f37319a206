// Where emitted code enters for `readTable` and `streamTable`.
import { tagOf } from "../scalars/text.js";
import { errorAt } from "./problems.js";
import { openTable, type AllOptions, type Layout, type Table } from "./table.js";

/** A piece fits the processor's cache, and is the most that one batch of a stream is made from. */
const PIECE_LENGTH = 65_536;

interface WebStream {
  getReader(): {
    read(): Promise<IteratorResult<unknown>>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

export function readTable(layout: Layout, input: unknown, options?: AllOptions): unknown[] {
  const table = openTable(layout, options ?? {}, false);
  // Joining short arrays once is faster than growing a long one.
  const batches: unknown[][] = [];
  for (const piece of piecesOf(input)) batches.push(...batchOf(table, piece));
  return ([] as unknown[]).concat(...batches, ...batchOf(table));
}

/** A mistake in the options throws at once, and not at the first batch. */
export function streamTable(layout: Layout, source: unknown, options?: AllOptions): AsyncIterableIterator<unknown[]> {
  return batchesOf(openTable(layout, options ?? {}, true), source);
}

/** However this ends, `for await` releases the source. */
async function* batchesOf(table: Table, source: unknown): AsyncIterableIterator<unknown[]> {
  for await (const chunk of chunksOf(source)) {
    for (const piece of piecesOf(chunk)) for (const batch of batchOf(table, piece)) yield batch;
  }
  for (const batch of batchOf(table)) yield batch;
}

/** The rows before an error are given before it is thrown. With no piece, the table ends. */
function* batchOf(table: Table, piece?: string | Uint8Array): Iterable<unknown[]> {
  try {
    if (piece === undefined) table.end();
    else table.push(piece);
  } finally {
    const { values } = table;
    table.values = [];
    if (values.length > 0) yield values;
  }
}

function chunksOf(source: unknown): AsyncIterable<unknown> {
  // The tests here say what it is.
  const stream = Object(source) as WebStream & AsyncIterable<unknown>;
  if (Symbol.asyncIterator in stream) return stream;
  if (typeof (stream as Partial<WebStream>).getReader === "function") return chunksOfWebStream(stream);
  throw errorAt(1, "the input is no async iterable or ReadableStream. For a File, pass file.stream()");
}

/** In Safari, a `ReadableStream` is not iterable. */
async function* chunksOfWebStream(stream: WebStream): AsyncIterable<unknown> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // It does nothing to a stream that has ended, and repeats the error of one that has failed.
    await reader.cancel().finally(() => reader.releaseLock());
  }
}

function* piecesOf(input: unknown): Iterable<string | Uint8Array> {
  const whole = typeof input === "string" ? input : bytesOf(input);
  for (let start = 0; start < whole.length; start += PIECE_LENGTH) {
    const end = start + PIECE_LENGTH;
    yield typeof whole === "string" ? whole.slice(start, end) : whole.subarray(start, end);
  }
}

function bytesOf(input: unknown): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // The tag holds in every realm.
  if (tagOf(input).endsWith("ArrayBuffer")) return new Uint8Array(input as ArrayBuffer);
  throw errorAt(1, "the input is neither text nor bytes");
}
