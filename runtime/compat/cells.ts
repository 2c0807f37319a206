// The readers of cells as 0.2.0 calls them, with one cursor for the process.
import * as cells from "../read/cells.js";

type Reader<Value> = (text: string, start: number, end: number, separator: number) => Value;

export const cursor = { stop: 0 };

export const stopsAt: Reader<boolean> = (text, start, end, separator) =>
  cells.stopsAt(text, start, end, separator, cursor);
export const textAt: Reader<string> = (text, start, end, separator) =>
  cells.textAt(text, start, end, separator, cursor);
export const integerAt: Reader<number> = (text, start, end, separator) =>
  cells.integerAt(text, start, end, separator, cursor);
export const numberAt: Reader<number> = (text, start, end, separator) =>
  cells.numberAt(text, start, end, separator, cursor);
export const isoDateAt: Reader<Date | undefined> = (text, start, end, separator) =>
  cells.isoDateAt(text, start, end, separator, cursor);
