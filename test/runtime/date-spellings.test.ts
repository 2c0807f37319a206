import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../support/arbitraries.js";
import { callsFor } from "../support/compile.js";
import { scratchFolder } from "../support/files.js";

const parseLocalDate = callsFor(["Date"]).Date.tryToWith;
const INSTANT = new Date("2024-03-05T14:07:09Z");
const GIT = "Tue Mar 5 15:07:09 2024 +0100";
const LOCALES = ["en-US", "en-GB", "de-DE", "fr-FR", "es-ES", "fi-FI", "ja-JP"];
const OPTIONS = [{}, { timeZone: "Asia/Tokyo" }, ...LOCALES.map((locale) => ({ locale }))];

function expectEverywhere(text, date) {
  for (const options of OPTIONS) expect(parseLocalDate(text, options), text + JSON.stringify(options)).toEqual(date);
}

function run(command, words, env = {}, cwd?) {
  const settings = { PATH: process.env.PATH, LC_ALL: "C", GIT_CONFIG_NOSYSTEM: "1", ...env };
  return execFileSync(command, words, { cwd, env: settings, encoding: "utf8" });
}

test.each([
  ...[GIT, "Tue Mar  5 14:07:09 UTC 2024", "Mar  5 14:07:09 2024 GMT", "Tue Mar 05 15:07:09 GMT+01:00 2024"],
  ...["Tue Mar  5 02:07:09 PM UTC 2024", "Tue  5 Mar 14:07:09 UTC 2024", "Tue Mar 05 14:07:09 +0000 2024"],
  ...["Tue, 5 Mar 2024 06:07:09 -0800 (PST)", "5 Mar 2024 14:07:09 UT", "Tue, 5 Mar 2024 14:07:09 GMT (UTC)"],
  ...Object.entries({ EDT: 10, EST: 9, CDT: 9, CST: 8, MDT: 8, MST: 7, PDT: 7, pst: 6 }).map(
    ([name, hour]) => `Tue, 05 Mar 2024 ${String(hour).padStart(2, "0")}:07:09 ${name}`,
  ),
  ...["2024-03-05 15:07:09 +0100 CET", "2024-03-05 17:07:09 +0300 +03", "2024-03-05 19:52:09 +0545 +0545"],
  ...["2024-03-05 15:07:09 GMT+1", "2024-03-05 19:37:09 GMT+5:30", "2024-03-05 06:07:09 UTC\u22128"],
  ...["2024-03-05T15:07:09+01:00[Europe/Paris]", "2024-03-05T14:07:09Z[UTC]", "2024-03-05T15:07:09+01:00[Asia/Tokyo]"],
  ...["2024-03-05T09:07:09-05:00[America/Port-au-Prince][u-ca=iso8601]", "2024-03-05T17:07:09+03:00[Etc/GMT-3]"],
  ...["2024-03-05 14:07:09 +0000 UTC", "2024-03-05 15:07:09 +0100 (UTC)", "2024-03-05 09:07:09-05:00 EST"],
  ...["20240305T140709Z", "20240305T150709,000+0100", "2024-03-05 14:07:09,000Z", "05/Mar/2024:14:07:09 +0000"],
])("reads %s", (text) => expectEverywhere(text, INSTANT));

test.each([
  ...["Wed Mar 5 15:07:09 2024 +0100", "Feb 30 14:07:09 2024 GMT", "Mar 5 24:07:09 2024", "Mar 5 14:07:09"],
  ...["Tue Mar  5 22:07:09 CST 2024", "Tue, 5 Mar 22:07:09 CST 2024", "Tue 05 Mar 2024 22:07:09 CST"],
  ...["5 Mar 2024 14:07:09 CET", "5 Mar 2024 02:07:09 PM EST", "2024-03-05 14:07:09 UT", "2024-03-05 CET"],
  ...["2024-03-05T15:07:09[Europe/Paris]", "2024-03-05[Europe/Paris]", "2024-03-05 15:07:09 (GMT+1)"],
  ...["2024-03-05T15:07:09Z[!key=value]", "Mar 5 14:07:09 UTC 2024 +0100", "2024-03-05 15:07:09 +0100 +02"],
  ...["BC", "BCE", "AD", "PM", "(PM)", "(p.m.)", "[BCE]", "(B.C.)", "(Before Christ)", "cet", "ABCDEF"].map(
    (name) => `2024-03-05 03:07:09 +0100 ${name}`,
  ),
  ...["2024-03-05 15:07 UTC (+01:00)", "2024-03-05T15:07:09+01:00[!Europe/Paris]"],
  ...["2024-03-05 10:00-11:00 CET", "5 Mar 2024, 9:00\u221211:00 (Room 4)", "Mar 5 9:00am-11:00 CET 2024"],
  ...["2024-03-05 15:07:09 +0100 UTC", "2024-03-05 14:37:09 +00:30 GMT", "2024-03-05 09:07:09 -05 GMT"],
  ...["20240305", "20240305140709", "20240230T140709Z", "20240305T14070", "31/Apr/2024:14:07:09 +0000"],
  ...["2024-03-05 14:07,5", "2024-03-05 14:07 GMT+530", "2024-03-05 14:07 GMT+5:3", "+012024-03-05T14:07:09.000Z"],
])("refuses %s", (text) => expectEverywhere(text, undefined));

test.each(["2024-03-05T10:00-11:00 SST", "2024-03-05 10:00 -11:00 SST", "2024-03-05 10:00-11:00[Pacific/Midway]"])(
  "%s is no range of hours",
  (text) => expectEverywhere(text, new Date("2024-03-05T21:00Z")),
);

test("a day that follows the time is no offset", () => {
  expect(parseLocalDate("15:07 2024-03-05", { locale: "vi" })).toEqual(new Date("2024-03-05T15:07Z"));
  expect(parseLocalDate("15:07 2024-03-05 (CET)", { locale: "vi" })).toBeUndefined();
});

test("a locale's own PM is no zone name", () => {
  expect(parseLocalDate("5/3/2024 3:07:09 +0100 PTG", { locale: "ms" })).toBeUndefined();
  expect(parseLocalDate("5/3/2024 15:07:09 +0100 CET", { locale: "ms" })).toEqual(INSTANT);
});

test.each(["Tue Mar  5 23:07:09 2024", "20240305T230709", "2024-03-05 23:07:09,000"])("%s takes timeZone", (text) => {
  expect(parseLocalDate(text, { timeZone: "Asia/Tokyo" })).toEqual(INSTANT);
  expect(parseLocalDate(text, { timeZone: "Asia/Tokyo", locale: "de" })).toEqual(INSTANT);
});

test("what git prints is read, unless it is relative or a count of seconds", () => {
  const folder = scratchFolder();
  const git = (...words) => run("git", words, { TZ: "UTC" }, folder);
  git("init", "-q");
  git("-c", "user.name=a", "-c", "user.email=a@example.com", "commit", "--allow-empty", "-m.", `--date=${GIT}`);
  const printed = (format) => git("log", "--format=%ad", `--date=${format}`);
  for (const format of ["default", "iso", "iso-strict", "rfc"]) {
    expectEverywhere(printed(format), INSTANT);
    expect(parseLocalDate(printed(`${format}-local`))).toEqual(INSTANT);
  }
  expect(parseLocalDate(printed("local"))).toEqual(INSTANT);
  for (const format of ["short", "human"]) expect(parseLocalDate(printed(format))).toEqual(new Date("2024-03-05"));
  for (const format of ["relative", "raw", "unix"]) expectEverywhere(printed(format), undefined);
});

test("what GNU date prints is read, unless its zone is only a name", () => {
  const printed = (TZ, ...flags) => run("date", ["-d", `@${INSTANT.getTime() / 1000}`, ...flags], { TZ });
  for (const flag of ["-R", "-u", "--iso-8601=seconds", "--iso-8601=ns", "--rfc-3339=seconds", "--rfc-3339=ns"]) {
    expectEverywhere(printed("IST-5:30", flag), INSTANT);
  }
  expectEverywhere(printed("<+03>-3"), INSTANT);
  expectEverywhere(printed("CST-8"), undefined);
});

test("what Intl and toString print reads back", () => {
  const seconds = fc.integer({ min: 200_000_000, max: 4_000_000_000 });
  const zones = ["UTC", "Asia/Kolkata", "America/St_Johns", "Europe/Paris", "Pacific/Auckland"];
  const clock = {
    year: "numeric",
    month: "short",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
    second: "2-digit",
  };
  const formats = ["en-US", "en-GB", "de-DE", "fr-FR"].flatMap((locale) =>
    zones.flatMap((timeZone) =>
      ["shortOffset", "longOffset"].map((timeZoneName) => {
        return {
          locale,
          format: new Intl.DateTimeFormat(locale, { ...clock, timeZone, timeZoneName } as Intl.DateTimeFormatOptions),
        };
      }),
    ),
  );
  holds(
    [seconds, fc.constantFrom(...formats)],
    (second, { locale, format }) => {
      const date = new Date(second * 1000);
      expect(parseLocalDate(format.format(date), { locale })).toEqual(date);
      if (locale === "en-US") expect(parseLocalDate(format.format(date))).toEqual(date);
      expect(parseLocalDate(date.toString())).toEqual(date);
    },
    500,
  );
});

test("each spelling reads back at any offset", () => {
  holds(
    [fc.integer({ min: 0, max: 4_000_000_000 }), fc.integer({ min: -12, max: 14 })],
    (second, hours) => {
      const wall = new Date((second + hours * 3600) * 1000);
      const [weekday, day, month, year, time] = wall.toUTCString().split(/,? /);
      const offset = `${hours < 0 ? "-" : "+"}${String(Math.abs(hours)).padStart(2, "0")}00`;
      const iso = wall.toISOString().slice(0, 19);
      for (const text of [
        `${weekday} ${month} ${day} ${time} ${year} ${offset}`,
        `${weekday}, ${day} ${month} ${year} ${time} ${offset} (Some zone)`,
        `${day}/${month}/${year}:${time} ${offset}`,
        `${iso.replace(/[-:]/g, "")}${offset}`,
        `${iso},000 ${offset} ABCD`,
      ]) {
        expect(parseLocalDate(text), text).toEqual(new Date(second * 1000));
      }
    },
    500,
  );
});

test("a union takes these spellings last, and errors give their cause", () => {
  const calls = callsFor(["Date", "Date | string", "Date | number", "{ a: Date } | { a: string }"]);
  for (const options of OPTIONS) {
    expect(calls["Date | string"].tryToWith(GIT, options)).toBe(GIT);
    expect(calls["Date | string"].tryToWith(INSTANT.toISOString(), options)).toEqual(INSTANT);
    expect(calls["Date | number"].tryToWith(GIT, options)).toEqual(INSTANT);
    expect(calls["{ a: Date } | { a: string }"].tryToWith({ a: GIT }, options)).toEqual({ a: GIT });
  }
  expect(calls["Date | string"].tryTo(GIT)).toBe(GIT);
  expect(calls["{ a: Date } | { a: string }"].tryTo({ a: GIT })).toEqual({ a: GIT });
  for (const options of [undefined, { locale: "en-US" }]) {
    const failing = (text) => () => calls.Date.toOrThrow(text, options);
    expect(failing("Tue Mar  5 22:07:09 CST 2024")).toThrow("a name but no offset");
    expect(failing("2024-03-05T15:07:09[Europe/Paris]")).toThrow("a name but no offset");
    expect(failing("Wed Mar 5 15:07:09 2024 +0100")).toThrow("weekday");
    expect(failing("31/Apr/2024:14:07:09 +0000")).toThrow("no such day");
  }
});
