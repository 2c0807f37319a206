import { trimmedTextOf } from "../text.js";
import { dateAt } from "./calendar.js";
import { readDay, type WrittenDay } from "./day.js";
import { scanIsoTime } from "./iso.js";

export function parseIsoDate(input: unknown): string | undefined {
  // Ten characters that the scanner takes are a real day, with the same mark in both places.
  if (typeof input === "string" && input.length === 10 && input[4] === "-" && !Number.isNaN(scanIsoTime(input))) {
    return input;
  }
  const day = readDayAlone(input);
  return day && isoDayOf(day);
}

/** A real day with nothing after it. */
export function readDayAlone(input: unknown): WrittenDay | undefined {
  const written = readDay(trimmedTextOf(input).toLowerCase());
  if (!written) return undefined;
  const [year, month, day, rest, weekday] = written;
  return rest === "" && dateAt(year, month, day, weekday, [0]) ? written : undefined;
}

export function isoDayOf([year, month, day]: WrittenDay): string {
  return [year, month, day].map((part, index) => String(part).padStart(index === 0 ? 4 : 2, "0")).join("-");
}
