import fc from "fast-check";
import { expect, test } from "vitest";
import { $duration } from "../../runtime/helpers.js";
import { callsFor } from "../support/compile.js";

const SHORT = "Between<Duration, 1000, 5000>";
const OTHERS = [
  "ByteSize[]",
  "Duration | string",
  "ByteSize | string",
  "UnixSeconds | Date",
  "UnixSeconds | Int",
  "Duration | Int",
  "[Duration] | [string]",
];
const calls = callsFor(["Duration", "ByteSize", "UnixSeconds", "UnixMillis", "Readonly<UnixMillis>", SHORT, ...OTHERS]);
const SEEDED = { seed: 11, numRuns: 300 };

test.each([
  ["Duration", "1.1s", 1100],
  ["Duration", "1h 30m", 5_400_000],
  ["Duration", "-1h30m", -5_400_000],
  ["Duration", "2 days", 172_800_000],
  ["Duration", "P1DT2H", 93_600_000],
  ["Duration", "01:30:00", 5_400_000],
  ["Duration", "100us", 0.1],
  ["Duration", "-0s", 0],
  ["Duration", "0", 0],
  ["Duration", 30, 30],
  ["Duration", ".5s", 500],
  ["Duration", "PT.5S", 500],
  ["Duration", "-PT1,5S", -1500],
  ["Duration", "P0Y0M0DT0H5M0S", 300_000],
  ["Duration", "P0Y", 0],
  ["Duration", "1 day 03:00:00", 97_200_000],
  ["Duration", "2 days 00:00:00.5", 172_800_500],
  ["Duration", "-1.03:00:00.5000000", -97_200_500],
  ...["PT1,5S", "P0Y0M1D", "1 day 03:00:00", "1.03:00:00"].map((text) => ["Duration | string", text, text]),
  ["Duration | Int", "1.03:00:00", 97_200_000],
  ["[Duration] | [string]", "1.03:00:00", ["1.03:00:00"]],
  [SHORT, "5s", 5000],
  ["ByteSize", "512", 512],
  ["ByteSize", "10mb", 1e7],
  ["ByteSize", "1.5 GiB", 1_610_612_736],
  ["ByteSize", "64Ki", 65_536],
  ["UnixSeconds", 1.001, new Date(1001)],
  ["UnixSeconds", "-0.0005", new Date(-1)],
  ["UnixSeconds", new Date(7), new Date(7)],
  ["Readonly<UnixMillis>", "-5", new Date(-5)],
  ["Duration | string", "01:30:00", 5_400_000],
  ["ByteSize | string", "010kB", 10_000],
  ["UnixSeconds | Date", "1970-01-02", new Date(86_400_000)],
  ["UnixSeconds | Date", "86400", new Date(86_400_000)],
  ["UnixSeconds | Int", "5", 5],
])("%s reads %s", (type, input, value) => {
  expect([calls[type].tryTo(input), calls[type].toOrThrow(input)]).toEqual([value, value]);
});

test.each([
  ["Duration", "30", "no unit"],
  ["Duration", "5M", "minutes or months"],
  ["Duration", "P1M", "no fixed length"],
  ["Duration", "1y", "no fixed length"],
  ["Duration", "P0Y1M", "no fixed length"],
  ["Duration", "1m.5s", "a decimal mark follows a unit"],
  ["Duration", "PT1M.5S", "a decimal mark follows a unit"],
  ["Duration", "-1 days 03:00:00", "numbers with units"],
  ["Duration", "1 day -03:00:00", "numbers with units"],
  ["Duration", "1.24:00:00", "numbers with units"],
  ["Duration", "P0Y1DT", "numbers with units"],
  [SHORT, "PT6,5S", "out of range"],
  ["Duration", "1:30", "hours and minutes"],
  ["Duration", "1h30", "numbers with units"],
  ["Duration", "1s1s", "each once"],
  ["Duration", "1..5s", "numbers with units"],
  ["Duration", "P1DT", "numbers with units"],
  ["Duration", "1,5s", "comma"],
  ["UnixMillis", "12x", "no count in plain digits"],
  ["Duration", "99999999w", "out of range"],
  ["Duration", NaN, "has no digits"],
  [SHORT, "6s", "to 5000 milliseconds (Duration), but it is out of range"],
  [SHORT, 6, "out of range"],
  ["ByteSize", "10M", "decimal or binary"],
  ["ByteSize", "10Mb", "bits"],
  ["ByteSize", "1.1KiB", "part of a byte"],
  ["ByteSize", 0.5, "part of a byte"],
  ["ByteSize", "-1kB", "negative"],
  ["ByteSize", "8PiB", "out of range"],
  ["UnixSeconds", "1709647629000", "use UnixMillis"],
  ["UnixSeconds", "2024-03-05", "use Date"],
  ["UnixMillis", "1.5", "fraction"],
  ["UnixMillis", "253402300800000", "years 0 to 9999"],
])("%s refuses %s", (type, input, reason) => {
  expect(calls[type].tryTo(input)).toBeUndefined();
  expect(() => calls[type].toOrThrow(input)).toThrow(reason);
});

test("a locale decides how the numerals are read", () => {
  const german = (type, text) => calls[type].tryToWith(text, { locale: "de" });
  expect(german("Duration", "1h 1,5m")).toBe(3_690_000);
  expect(german("Duration", "1.500 s")).toBe(1_500_000);
  expect(german("Duration", "1m,30s")).toBeUndefined();
  expect(german("Duration", "1.03:00:00")).toBe(97_200_000);
  expect(german("Duration", "PT1.5S")).toBe(1500);
  expect(german("ByteSize", "1.5 kB")).toBeUndefined();
  expect(german("UnixSeconds", "1.5")).toEqual(new Date(1500));
  expect(german("ByteSize[]", "1,5 kB; 2 kB")).toEqual([1500, 2000]);
  expect(german("ByteSize[]", "[512, 1024]")).toEqual([512, 1024]);
  expect(() => calls.ByteSize.toOrThrow("1.5 kB", { locale: "de" })).toThrow("not those of de");
});

test("the helper that 0.2.0 emits has no rare spelling, since its unions would try one at once", () => {
  expect(["1s", "PT1,5S", "1.03:00:00"].map($duration)).toEqual([1000, undefined, undefined]);
});

const withPoint = (count, places) => {
  const power = 10n ** BigInt(places);
  return `${count / power}.${String(count % power).padStart(places, "0")}`;
};
const counts = fc.bigInt(0n, 2n ** 53n - 1n);

test("every whole duration reads back exactly", () => {
  const readsBack = (count) => {
    const [hours, minutes, seconds] = [count / 3_600_000n, (count / 60_000n) % 60n, withPoint(count % 60_000n, 3)];
    const clock = `${hours}:${String(minutes).padStart(2, "0")}:${seconds.padStart(6, "0")}`;
    const texts = [`${withPoint(count, 3)}s`, `${hours}h ${minutes}m ${seconds}s`, `PT${hours}H${minutes}M${seconds}S`];
    return [...texts, clock].every((text) => BigInt(calls.Duration.tryTo(text)) === count);
  };
  fc.assert(fc.property(counts, readsBack), SEEDED);
});

test("every size reads back exactly", () => {
  const readsBack = (count) =>
    [`${withPoint(count, 9)}GB`, `${withPoint(count * 5n ** 20n, 20)} MiB`].every(
      (text) => BigInt(calls.ByteSize.tryTo(text)) === count,
    );
  fc.assert(fc.property(counts, readsBack), SEEDED);
});

test("every instant reads back exactly", () => {
  const readsBack = (time) => {
    const seconds = time < 0n ? `-${withPoint(-time, 3)}` : withPoint(time, 3);
    const dates = [calls.UnixSeconds.tryTo(seconds), calls.UnixMillis.tryTo(String(time))];
    return dates.every((date) => BigInt(date.getTime()) === time);
  };
  fc.assert(fc.property(fc.bigInt(-62_167_219_200_000n, 253_402_300_799_999n), readsBack), SEEDED);
});
