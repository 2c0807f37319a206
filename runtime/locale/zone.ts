/* eslint-disable inline-parse/no-raw-parse -- each text is digits that a pattern here has matched */
import { DAY, MINUTE, type Zone } from "../scalars/date/calendar.js";
import { parseCommonDate, readDate } from "../scalars/date/date.js";
import { namesZone, scanIsoTime } from "../scalars/date/iso.js";
import { SetupError } from "../setup-error.js";
import { cached } from "../cache.js";
import { askIntl, type RegionalOptions } from "./intl.js";

const MAX_ZONES = 256;
const MAX_DAYS = 4096;
/** The calendar repeats after 400 years. */
const DAYS_IN_CYCLE = 146_097;
/**
 * Some engines take offsets, and abbreviations that IANA lacks, with meanings that nobody expects: BST is Bangladesh.
 * These are IANA's only names of three letters.
 */
const NOT_IANA = /^(?:[+\u2212-]|(?!(?:CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)$)[A-Z]{3}$)/i;
/** Some engines print an offset of 0 as a bare `GMT`. */
const LONG_OFFSET = /GMT(?:([+\u2212-])(\d\d):(\d\d)(?::(\d\d))?)?$/;
const NEED = 'time zones with timeZoneName: "longOffset", which the timeZone option needs';

const zoneNamed = /* @__PURE__ */ cached(MAX_ZONES, (name: string): Zone => {
  if (name === "local") return inLocalZone;
  askIntl(NEED, () => knowsOffsets() || undefined);
  const format = offsetFormatOf(name);
  const offsetAt = (instant: number): number => askIntl(NEED, () => offsetIn(format.format(instant)));
  const offsetOnDay = cached(MAX_DAYS, (day: number) => offsetAt(day * DAY));
  return (wallTime) => {
    // The instant is within a day of the wall-clock time, and no zone has changed its offset twice in three days.
    const day = Math.floor(wallTime / DAY);
    const before = offsetOnDay(day - 1);
    const after = offsetOnDay(day + 2);
    if (before === after) return wallTime - before;
    // The earlier offset gives the first of a repeated hour, and moves a skipped one forward.
    const isAfter = offsetAt(wallTime - before) !== before && offsetAt(wallTime - after) === after;
    return wallTime - (isAfter ? after : before);
  };
});

/** `undefined` is UTC. An unknown zone throws. */
export function zoneOf(options: RegionalOptions | undefined): Zone | undefined {
  const name = options?.timeZone;
  return name === undefined || name === null ? undefined : zoneNamed(name);
}

/** Throws for an unknown zone, whatever the input and the type. */
export function checkZone(options: RegionalOptions | undefined): void {
  zoneOf(options);
}

/** `parseCommonDate`, with the options' zone for a text that names none. */
export function parseZonedDate(input: unknown, options?: RegionalOptions): Date | undefined {
  const zone = zoneOf(options);
  if (!zone || typeof input !== "string") return parseCommonDate(input);
  return scanZonedIso(input, zone) ?? readDate(input, zone);
}

export function scanZonedIso(text: string, zone: Zone | undefined): Date | undefined {
  const time = scanIsoTime(text);
  return Number.isNaN(time) ? undefined : new Date(zone && !namesZone(text) ? zone(time) : time);
}

/** The constructor resolves skipped and repeated hours in the same way. */
function inLocalZone(wallTime: number): number {
  // It also moves the years below 100 to 19xx. No zone changed its offset in the centuries after them.
  const shift = new Date(wallTime).getUTCFullYear() < 100 ? DAYS_IN_CYCLE * DAY : 0;
  const wall = new Date(wallTime + shift);
  const day = [wall.getUTCFullYear(), wall.getUTCMonth(), wall.getUTCDate()] as const;
  const time = [wall.getUTCHours(), wall.getUTCMinutes(), wall.getUTCSeconds(), wall.getUTCMilliseconds()] as const;
  return new Date(...day, ...time).getTime() - shift;
}

/** An engine that ignores an option prints the machine's offset, or none. Few machines share Nepal's. */
function knowsOffsets(): boolean {
  return offsetIn(longOffsetFormat("Asia/Kathmandu").format(Date.UTC(2020, 0))) === 345 * MINUTE;
}

function offsetIn(printed: string): number | undefined {
  const [whole, sign, hours = "0", minutes = "0", seconds = "0"] = LONG_OFFSET.exec(printed) ?? [];
  if (!whole) return undefined;
  return (sign === "+" ? 1000 : -1000) * ((+hours * 60 + +minutes) * 60 + +seconds);
}

function longOffsetFormat(timeZone: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
}

function offsetFormatOf(timeZone: unknown): Intl.DateTimeFormat {
  try {
    if (typeof timeZone === "string" && !NOT_IANA.test(timeZone)) return longOffsetFormat(timeZone);
  } catch {
    // Every unknown name gets the same message.
  }
  const shown = typeof timeZone === "string" ? JSON.stringify(timeZone) : `of type ${typeof timeZone}`;
  throw new SetupError(
    `inline-parse: the time zone ${shown} is unknown. Pass an IANA name, such as "Europe/Berlin", or "local".`,
  );
}
