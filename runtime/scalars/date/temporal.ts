// The global `Temporal`'s types. The text is read by our own grammar, and only checked numbers reach a constructor.
/* eslint-disable inline-parse/no-raw-parse -- each text is digits that a pattern here has matched */
import { SetupError } from "../../setup-error.js";
import { trimmedTextOf } from "../text.js";
import type { Zone } from "./calendar.js";
import { readClock } from "./clock.js";
import { dateFrom, isValidDate } from "./date.js";
import { readDay, type WrittenDay } from "./day.js";
import { readDayAlone } from "./iso-date.js";
import { respellDate } from "./spellings.js";

type Constructor = new (...parts: (number | bigint)[]) => object;

export const TIME_OF_DAY = /^\d\d?:\d\d(?::\d\d(?:\.\d+)?)?$/;
export const YEAR_AND_MONTH = /^(\d{4})-(\d\d)$/;
/** The digits of a time's fraction that follow its milliseconds. */
const BELOW_MILLISECONDS = /^[^:]*:\d\d:\d\d\.\d{3}(\d{1,6})/;

export function parsePlainDate(input: unknown): object | undefined {
  return construct("PlainDate", input, () => {
    const day = readDayAlone(input);
    return day && [day[0], day[1], day[2]];
  });
}

export function parsePlainDateTime(input: unknown): object | undefined {
  return construct("PlainDateTime", input, () => {
    const [year = 0, month = 0, day = 0, rest = ""] = readValidDate(input) ?? [];
    const time = partsOfTime(rest);
    return time && [year, month, day, ...time];
  });
}

export function parsePlainTime(input: unknown): object | undefined {
  const text = trimmedTextOf(input);
  return construct("PlainTime", input, () => (TIME_OF_DAY.test(text) ? partsOfTime(` ${text}`) : undefined));
}

export function parsePlainYearMonth(input: unknown): object | undefined {
  const [, year = "", month = ""] = YEAR_AND_MONTH.exec(trimmedTextOf(input)) ?? [];
  return construct("PlainYearMonth", input, () => (+month >= 1 && +month <= 12 ? [+year, +month] : undefined));
}

/** `zone` applies where the text names none. */
export function parseInstant(input: unknown, zone?: Zone): object | undefined {
  return construct("Instant", input, () => {
    const written = readValidDate(input);
    const date = isValidDate(input) ? input : dateFrom(written, zone);
    return date && [BigInt(Date.prototype.getTime.call(date)) * 1_000_000n + BigInt(nanosecondsOf(written?.[3] ?? ""))];
  });
}

/** Throws where there is no `Temporal`, whatever the input. An instance passes through. */
function construct(name: string, input: unknown, read: () => (number | bigint)[] | undefined): object | undefined {
  // The compiler's own libraries may not declare it.
  const Class = (globalThis as { Temporal?: Record<string, Constructor | undefined> }).Temporal?.[name];
  if (!Class) {
    throw new SetupError(
      `inline-parse: this engine has no Temporal.${name}. Load a polyfill first, as with import "temporal-polyfill/global".`,
    );
  }
  if (isInstance(input, Class)) return input;
  const parts = read();
  return parts && new Class(...parts);
}

function isInstance(input: unknown, Class: Constructor): input is object {
  try {
    // Each class has this method, which throws for an object that only inherits from its prototype.
    return input instanceof Class && (Class.prototype as { toJSON(): string }).toJSON.call(input) !== "";
  } catch {
    return false;
  }
}

/** Every spelling that `Date` reads with no locale. */
function readValidDate(input: unknown): WrittenDay | undefined {
  const text = trimmedTextOf(input);
  const common = readDay(text.toLowerCase());
  if (dateFrom(common)) return common;
  const rare = readDay(respellDate(text).trim().toLowerCase());
  return dateFrom(rare) && rare;
}

/** From the hour to the nanosecond, for the text after a day that is a time with no zone. */
function partsOfTime(text: string): number[] | undefined {
  const [milliseconds, offset] = readClock(text) ?? [];
  if (text === "" || milliseconds === undefined || offset !== undefined) return undefined;
  const seconds = Math.floor(milliseconds / 1000);
  const nanoseconds = nanosecondsOf(text);
  const fraction = [milliseconds % 1000, Math.floor(nanoseconds / 1000), nanoseconds % 1000];
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60, ...fraction];
}

function nanosecondsOf(time: string): number {
  return +(BELOW_MILLISECONDS.exec(time)?.[1] ?? "").padEnd(6, "0");
}
