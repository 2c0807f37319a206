import fc from "fast-check";
import { expect, test } from "vitest";
import { $zonedDate, parseDate } from "../../runtime/index.js";
import { holds } from "../support/arbitraries.js";

test("the tests run in a zone other than UTC", () => {
  expect(new Date(0).getTimezoneOffset()).not.toBe(0);
});

test.each([
  ...["2013-01-30", "2013/01/30", "2013-1-30", "Jan 30 2013", "jan 30, 2013", "30 January 2013", "30-JAN-2013"].map(
    (text) => [text, "2013-01-30T00:00:00.000Z"],
  ),
  ["0001-01-01", "0001-01-01T00:00:00.000Z"],
  ["2000-02-29T9:05", "2000-02-29T09:05:00.000Z"],
  ["2013-01-30 09:05:07.123999", "2013-01-30T09:05:07.123Z"],
  ["2013-01-30 09:05:07.1", "2013-01-30T09:05:07.100Z"],
  ["2013-01-30 12:00 AM", "2013-01-30T00:00:00.000Z"],
  ["2013-01-30 12:30pm UTC", "2013-01-30T12:30:00.000Z"],
  ["2013-01-30T09:05+02", "2013-01-30T07:05:00.000Z"],
  ["2013-01-30T09:05:00-0230", "2013-01-30T11:35:00.000Z"],
  ["2013-01-30T09:05:00+02:00", "2013-01-30T07:05:00.000Z"],
  ["Wed, 30 Jan 2013 09:05:07 GMT", "2013-01-30T09:05:07.000Z"],
  ["Wed Jan 30 2013 09:05:07 GMT+0100 (Central European Standard Time)", "2013-01-30T08:05:07.000Z"],
])("reads %s", (text, instant) => {
  expect(parseDate(text)?.toISOString()).toBe(instant);
});

test.each([
  ...["2021-02-29", "1900-02-29", "2013-04-31", "2013-13-01", "2013-00-10", "13-01-30", "2013-01/30", "20130130"],
  ...["2013-01-30T24:00", "2013-01-30T23:59:60", "2013-01-30 13:00 PM", "2013-01-30T", "2013-01-30T09:05+24:00"],
  ...["1359504000", "03/04/2020", "23.06.2016", "Foo 30 2013", "Thu, 30 Jan 2013", "2013-01-30 09:05 EST"],
])("refuses %s", (text) => {
  expect(parseDate(text)).toBeUndefined();
});

test("the ISO fast path agrees with the general reader, which a leading space selects", () => {
  const iso = fc
    .date({ min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true })
    .map((date) => `${date.toISOString().slice(0, -1)}987654`);
  const ending = fc.constantFrom("", "Z", "+05:30", "-11:00");
  const damage = fc.constantFrom(..."0123456789-:.TZ +/a");
  holds(
    [iso, fc.constantFrom(10, 16, 19, 20, 21, 22, 23, 29), ending, fc.nat(60), damage, fc.constantFrom("-", "/")],
    (whole, length, zone, position, character, mark) => {
      const text = [...(whole.slice(0, length).replaceAll("-", mark) + zone)]
        .map((own, at) => (at === position ? character : own))
        .join("");
      expect(parseDate(text)).toEqual(parseDate(` ${text}`));
      expect($zonedDate(text, { timeZone: "Etc/GMT-3" })).toEqual($zonedDate(` ${text}`, { timeZone: "Etc/GMT-3" }));
    },
    20_000,
  );
});
