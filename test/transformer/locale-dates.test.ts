import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test, vi } from "vitest";
import { holds, HOSTILE } from "../support/arbitraries.js";
import { callsFor, compile, PRELUDE } from "../support/compile.js";
import { succeed } from "../support/files.js";
import { LOCALES } from "../support/locales.js";

const { tryToWith: read } = callsFor(["Date"]).Date;
const utc = (text) => text && new Date(`${text}Z`);

test.each([
  ["en-US", "3/4/2020", "2020-03-04T00:00"],
  ["en-US", "1/30/2013, 12:05\u202fAM", "2013-01-30T00:05"],
  ["en-US", "1/30/2013 13:05 PM", undefined],
  ["en-US", "30/1/2013", undefined],
  ["en-US", "3/4/20", undefined],
  ["en-US", "3 4 2020", undefined],
  ["en-GB", "03-04-2020 09:05 +02:00", "2020-04-03T07:05"],
  ["en-GB", "03/04-2020", undefined],
  ["en-GB", "Tue, 03 Mar 2020 10:00:00 GMT", "2020-03-03T10:00"],
  ["de-DE", "03-MA\u0308R-2020", "2020-03-03T00:00"],
  ["de-DE", "Dienstag, 3. März 2020 um 14:05", "2020-03-03T14:05"],
  ["de-DE", "Montag, 3. März 2020", undefined],
  ["de-DE", "30.02.2020", undefined],
  ["de-DE", "3.3.2020 px", undefined],
  ["de-DE", "2020/3/4", "2020-03-04T00:00"],
  ["de-DE", "3 October 2020", "2020-10-03T00:00"],
  ["es-ES", "3 marzo 2020", "2020-03-03T00:00"],
  ["ru-RU", "3 март 2020", "2020-03-03T00:00"],
  ["tr-TR", "3 NİSAN 2020", "2020-04-03T00:00"],
  ["tr-TR", "3 MAYIS 2020", "2020-05-03T00:00"],
  ["sv-SE", "03/04/2020", undefined],
  ["ky", "2020-04-03", undefined],
  ["ky", "2020-04-04", "2020-04-04T00:00"],
  ["ky", "2020-04-13", "2020-04-13T00:00"],
  ["ky", "2020-13-04", "2020-04-13T00:00"],
  ["en-EU", "03/04/2020", undefined],
  ["en-gv", "3-4-2020 10:00", undefined],
  ["en-GV-u-hc-h23", "3.4.2020", undefined],
  ["en-Latn-GB", "03/04/2020", undefined],
  ["fil-US", "03/04/2020", undefined],
  ["en-EU", "04/04/2020", "2020-04-04T00:00"],
  ["en-EU", "04/13/2020", "2020-04-13T00:00"],
  ["en-EU", "Wed, 3/4/2020", "2020-03-04T00:00"],
  ["en-EU", "Mar 4, 2020", "2020-03-04T00:00"],
  ["en-EU", "2020/3/4", "2020-03-04T00:00"],
  ["en", "03/04/2020", "2020-03-04T00:00"],
  ["en-PR", "03/04/2020", "2020-03-04T00:00"],
  ["en-Latn-US", "03/04/2020", "2020-03-04T00:00"],
  ["de-US", "03.04.2020", "2020-04-03T00:00"],
  ["th-TH", "2020-03-04T10:00", "2020-03-04T10:00"],
  ["th-TH", "4 March 2563", undefined],
  ["fa-IR", "1399/01/15", undefined],
  ["en-US-u-ca-hebrew", "3/4/5780", undefined],
])("%s: %s", (locale, text, expected) => expect(read(text, { locale })).toEqual(utc(expected)));

test("an input that is not text is read as without options", () => {
  const options = { locale: "de-DE", timeZone: "Asia/Tokyo" };
  const date = new Date(0);
  expect(read(date, options)).toBe(date);
  for (const input of [...HOSTILE, 43_000, null, "1.1.2020".padEnd(10_001)])
    expect(read(input, options)).toBe(undefined);
});

test("a long run of combining marks is never sorted, which takes quadratic time", () => {
  const marks = "\u0301\u0316".repeat(4000);
  const normalize = vi.spyOn(String.prototype, "normalize");
  const results = [`3. März${marks} 2020`, `3. März 2020 10:00 GMT+0100 (a${marks})`].map((text) =>
    read(text, { locale: "de" }),
  );
  const longest = Math.max(...normalize.mock.contexts.map((text) => text.length));
  normalize.mockRestore();
  expect(results).toEqual([undefined, utc("2020-03-03T09:00")]);
  expect(longest).toBeGreaterThan(30);
  expect(longest).toBeLessThan(100);
});

describe("what Intl prints", () => {
  const STYLES = ["numeric", "2-digit", "short", "long"].map((month) => ({ year: "numeric", month, day: "numeric" }));
  const TIME = { hour: "numeric", minute: "numeric", second: "numeric" };
  const second = fc.integer({ min: -(2 ** 31), max: 2 ** 31 - 1 }).map((seconds) => new Date(seconds * 1000));
  const midnight = second.map((date) => new Date(date.toISOString().slice(0, 10)));
  const check = (locale, styles, dates, verify) => {
    const formats = styles.map((style) => new Intl.DateTimeFormat(locale, { ...style, timeZone: "UTC" }));
    holds([dates], (date) => formats.forEach((format) => verify(read(format.format(date), { locale }), date)), 40);
  };
  const readsBack = (result, date) => expect(result).toEqual(date);

  test.each(LOCALES)("reads back in %s", (tag) => {
    const locale = `${tag}-u-ca-gregory`;
    check(locale, [...STYLES, { dateStyle: "long" }, { dateStyle: "full" }], midnight, readsBack);
    const withTime = [
      { ...STYLES[0], ...TIME },
      { ...STYLES[0], ...TIME, hour12: true },
    ];
    check(locale, [...withTime, { dateStyle: "long", timeStyle: "medium" }], second, readsBack);
  });

  test.each(LOCALES)("leaves the usual spellings as they are in %s", (tag) => {
    const date = new Date("2013-01-23T15:05:07Z");
    const texts = [
      date.toString(),
      date.toUTCString(),
      "23-Jan-2013 3:05 PM UTC",
      "2013/1/23 9:05Z",
      "2013-1-23 -08:00",
    ];
    const timeZone = "Asia/Tokyo";
    for (const text of texts)
      readsBack(read(text, { locale: `${tag}-u-ca-gregory`, timeZone }), read(text, { timeZone }));
  });

  test.each(["ky", "ug", "kk-CN", "mt", "so", "sbp"])(
    "is refused in %s where its numbers read in two orders",
    (locale) => {
      check(locale, STYLES.slice(3), midnight, readsBack);
      check(locale, STYLES, midnight, (result, date) => {
        expect(date.getUTCDate() > 12 ? [date] : [date, undefined]).toContainEqual(result);
      });
    },
  );

  test.each(["th-TH", "fa-IR", "ps-AF", "ja-JP-u-ca-japanese", "sv-SE-u-ca-buddhist", "ar-SA-u-ca-islamic"])(
    "is refused in the calendar of %s",
    (locale) => check(locale, STYLES, midnight, (result) => expect(result).toBe(undefined)),
  );
});

describe("time zones", () => {
  const CHANGES = [
    ["America/New_York", "2024-03-10T02:00"],
    ["America/New_York", "2024-11-03T01:00"],
    ["America/New_York", "1883-11-18T12:00"],
    ["America/Sao_Paulo", "2018-11-04T00:00"],
    ["Europe/Dublin", "2024-10-27T01:00"],
    ["Australia/Lord_Howe", "2024-04-07T01:30"],
    ["Australia/Lord_Howe", "2024-10-06T02:00"],
    ["Asia/Kathmandu", "1986-01-01T00:00"],
    ["Africa/Monrovia", "1972-01-07T00:00"],
    ["Pacific/Apia", "2011-12-30T12:00"],
    ["Pacific/Kwajalein", "1969-09-30T12:00"],
  ];
  const agrees = (wall, timeZone) => {
    const expected = new Date(wall.toZonedDateTime(timeZone, { disambiguation: "compatible" }).epochMilliseconds);
    expect(read(wall.toString(), { timeZone })).toEqual(expected);
    expect(read(wall.toString().replaceAll("-", "/"), { timeZone, locale: "de-DE" })).toEqual(expected);
  };

  test.each(CHANGES)("%s agrees with Temporal around %s", (timeZone, around) => {
    const middle = Temporal.PlainDateTime.from(around);
    for (let step = -200; step <= 200; step++) agrees(middle.add({ minutes: step * 15 }), timeZone);
  });

  test("every zone agrees with Temporal", () => {
    const wall = fc.nat(2 ** 31 - 1).map((seconds) => Temporal.PlainDateTime.from("1970-01-01").add({ seconds }));
    holds([wall, fc.constantFrom(...Intl.supportedValuesOf("timeZone"))], agrees, 1000);
  });

  test("a zone in the text wins", () => {
    for (const text of ["2024-07-01T12:00:00Z", "2024-07-01 14:00+02", "1.7.2024 12:00 UTC"]) {
      expect(read(text, { timeZone: "Asia/Tokyo", locale: "de" })).toEqual(utc("2024-07-01T12:00"));
    }
  });

  test('"local" is the zone of the machine', () => {
    for (const text of ["2024-03-10 02:30", "2024-11-03 01:30", "2024-07-01", "0050-01-01"]) {
      expect(read(text, { timeZone: "local" })).toEqual(read(text, { timeZone: process.env.TZ }));
    }
  });

  test.each(["BST", "+02:00", "", "Local", 2])("%o is no zone on any engine", (timeZone) => {
    expect(() => read("2024-07-01", { timeZone })).toThrow(/time zone .* is unknown/);
  });
});

test("results do not change with the machine's zone or locale", () => {
  const { folder } = compile(`${PRELUDE}declare const console: any;
    for (const options of [{}, { locale: "en" }, { locale: "tr-TR", timeZone: "Asia/Tehran" }]) {
      const texts = ["1,234", "1.234", "3/4/2020", "3 NİSAN 2020 10:00", "2021-03-22 00:30"];
      console.log(JSON.stringify(texts.map((text) => tryTo<number | Date>(text, options))));
    }`);
  const machines = [
    { TZ: "UTC", LC_ALL: "C" },
    { TZ: "Pacific/Apia", LC_ALL: "tr_TR.UTF-8" },
    { TZ: "America/St_Johns", LC_ALL: "fa_IR.UTF-8" },
  ];
  for (const machine of machines) {
    expect(
      succeed("node", ["out/main.js"], folder, machine)
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual([
      [null, 1.234, null, null, "2021-03-22T00:30:00.000Z"],
      [1234, 1.234, "2020-03-04T00:00:00.000Z", null, "2021-03-22T00:30:00.000Z"],
      [1.234, 1234, "2020-04-02T19:30:00.000Z", "2020-04-03T05:30:00.000Z", "2021-03-21T21:00:00.000Z"],
    ]);
  }
});
