import { Temporal } from "temporal-polyfill";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { callsFor, compile, load, PRELUDE } from "../support/compile.js";

const SETTINGS = { options: { lib: ["es2022", "esnext.temporal"] } };
const NAMES = ["PlainDate", "PlainDateTime", "PlainTime", "PlainYearMonth", "Instant"];
const all = callsFor([...NAMES.map((name) => `Temporal.${name}`), "Temporal.PlainDate[]"], "", SETTINGS);
const callsOf = (name) => all[`Temporal.${name}`];

beforeEach(() => void vi.stubGlobal("Temporal", Temporal));
afterEach(() => void vi.unstubAllGlobals());

test.each([
  ["PlainDate", "5 Mar 2024", "2024-03-05"],
  ["PlainDate", "5.3.2024", "2024-03-05", { locale: "de", timeZone: "Asia/Tokyo" }],
  ["PlainDateTime", "2024-03-05T14:05", "2024-03-05T14:05:00"],
  ["PlainDateTime", "Mar 5 2024 2:05:07.1234567891 PM", "2024-03-05T14:05:07.123456789"],
  ["PlainDateTime", "20240305T140507,0004", "2024-03-05T14:05:07.0004"],
  ["PlainDateTime", "31.3.2024, 02:30", "2024-03-31T02:30:00", { locale: "de", timeZone: "Europe/Berlin" }],
  ["PlainTime", " 14:05 ", "14:05:00"],
  ["PlainTime", "09:05:07.000000012", "09:05:07.000000012"],
  ["PlainYearMonth", "2024-03", "2024-03"],
  ["Instant", "2024-03-05T15:07:09.123456789+01:00", "2024-03-05T14:07:09.123456789Z"],
  ["Instant", "1969-12-31T23:59:59.9999999Z", "1969-12-31T23:59:59.9999999Z"],
  ["Instant", "Tue Mar 5 15:07:09 2024 +0100", "2024-03-05T14:07:09Z"],
  ["Instant", "Tue Mar 5 14:07:09  2024", "2024-03-05T14:07:09Z"],
  ["Instant", "2024-03-05", "2024-03-04T15:00:00Z", { timeZone: "Asia/Tokyo" }],
  ["Instant", "5.3.2024, 15:07:09,0005", "2024-03-05T14:07:09.0005Z", { locale: "de", timeZone: "Europe/Berlin" }],
  ["Instant", new Date(5), "1970-01-01T00:00:00.005Z"],
])("%s reads %s", (name, input, printed, options?) => {
  const value = options ? callsOf(name).tryToWith(input, options) : callsOf(name).tryTo(input);
  expect(value).toBeInstanceOf(Temporal[name]);
  expect([String(value), String(callsOf(name).toOrThrow(input, options))]).toEqual([printed, printed]);
  expect(callsOf(name).tryTo(value)).toBe(value);
});

test.each([
  ["PlainDate", "2024-02-30", "no such day"],
  ["PlainDate", "2024-03-05T00:00", "the day alone"],
  ["PlainDate", new Date(0), "an object"],
  ["PlainDate", Temporal.PlainDateTime.from("2024-03-05"), "an object"],
  ["PlainDate", Object.create(Temporal.PlainDate.prototype), "an object"],
  ["PlainDateTime", "2024-03-05", "no time"],
  ["PlainDateTime", "2024-03-05T14:05Z", "has a zone"],
  ["PlainTime", "24:00", "no such time"],
  ["PlainTime", "23:59:60", "no such time"],
  ["PlainTime", "14:05Z", "HH:MM"],
  ["PlainYearMonth", "2024-13", "no such month"],
  ["PlainYearMonth", "2024-03-05", "YYYY-MM"],
  ["Instant", "1709647629", "bare number"],
])("%s refuses row %#", (name, input, reason) => {
  expect(callsOf(name).tryTo(input)).toBeUndefined();
  expect(() => callsOf(name).toOrThrow(input)).toThrow(reason);
});

test("they go in a list", () => {
  expect(callsOf("PlainDate[]").tryTo("2024-03-05, 2024/3/6").map(String)).toEqual(["2024-03-05", "2024-03-06"]);
});

test.each(NAMES)("with no Temporal, %s throws whatever the input", (name) => {
  vi.stubGlobal("Temporal", undefined);
  const error = expect.objectContaining({ name: "SetupError", message: expect.stringContaining("temporal-polyfill") });
  expect(() => callsOf(name).tryTo(undefined)).toThrow(error);
});

test("the polyfill's global types are read, and its module's are not", () => {
  const source = `${PRELUDE}import type {} from "temporal-polyfill/types/global";
    import type { Temporal as Own } from "temporal-polyfill";
    export const read = parser<Temporal.PlainDate>();
    export const refused = () => tryTo<Own.PlainDate>("");`;
  const { errors, typeErrors, run } = compile(source);
  expect([...typeErrors, ...errors]).toMatchObject([{ message: expect.stringContaining("Custom<") }]);
  expect(String(run().read("2024-03-05"))).toBe("2024-03-05");
});

test("a registered parser alone decides, and may call the built-in one", () => {
  const source = `${PRELUDE}
    register<Temporal.PlainYearMonth>((text) => tryTo<Temporal.PlainYearMonth>(text.split("/").reverse().join("-") + (text.includes("/") ? "" : "?")));
    export const read = parser<Temporal.PlainYearMonth>();`;
  const { read } = load(source, SETTINGS);
  const month = read("03/2024");
  expect([String(month), read("2024-03"), read(month) === month]).toEqual(["2024-03", undefined, true]);
});
