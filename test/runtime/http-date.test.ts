import fc from "fast-check";
import { expect, test } from "vitest";
import { dateFrom, parseDate } from "../../runtime/scalars/date/date.js";
import { readDay } from "../../runtime/scalars/date/day.js";
import { scanHttpDate } from "../../runtime/scalars/date/http.js";
import { parseZonedDate } from "../../runtime/locale/zone.js";

const RUNS = { seed: 1, numRuns: 5000 };
const dates = fc
  .integer({ min: Date.parse("0000-01-01T00:00:00Z") / 1000, max: Date.parse("9999-12-31T23:59:59Z") / 1000 })
  .map((seconds) => new Date(seconds * 1000));

test("what toUTCString prints is read, in any letter case and under any zone", () => {
  const property = fc.property(dates, (date) => {
    const text = date.toUTCString();
    expect(scanHttpDate(text)).toEqual(date);
    expect(parseDate(text.toUpperCase())).toEqual(date);
    expect(parseZonedDate(text, { timeZone: "Asia/Tokyo" })).toEqual(date);
  });
  fc.assert(property, RUNS);
});

test("with one character changed, the scan gives the general reader's answer or none", () => {
  const characters = fc.constantFrom(..."01234569 _:,-aeunJMST\u017f\u212a\u0661");
  const property = fc.property(dates, fc.nat(28), characters, (date, index, character) => {
    const text = [...date.toUTCString()].with(index, character).join("");
    expect([undefined, dateFrom(readDay(text.toLowerCase()))]).toContainEqual(scanHttpDate(text));
  });
  fc.assert(property, RUNS);
});

test("of all words of three letters, the scan takes only the months and the day's own weekday", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const words = letters.flatMap((first) => letters.flatMap((second) => letters.map((third) => first + second + third)));
  expect(words.filter((word) => scanHttpDate(`${word}, 05 Mar 2024 14:07:09 GMT`))).toEqual(["tue"]);
  expect(words.filter((word) => scanHttpDate(`Tue, 05 ${word} 2024 14:07:09 GMT`))).toEqual(["mar", "nov"]);
});

test.each([
  "Wed, 05 Mar 2024 14:07:09 GMT",
  "Mar, 05 Mar 2024 14:07:09 GMT",
  "Tue, 05 Tue 2024 14:07:09 GMT",
  "Wed, 29 Feb 2023 14:07:09 GMT",
  "Tue, 05 Mar 2024 24:00:00 GMT",
  "Tue, 05 Mar 2024 23:59:60 GMT",
])("%s is refused", (text) => {
  expect(parseDate(text)).toBeUndefined();
});
