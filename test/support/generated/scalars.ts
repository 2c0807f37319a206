// The leaves of generated types. A new scalar takes one entry: its text, its judge, true values and other spellings.
import { Temporal } from "temporal-polyfill";
import { scalar } from "./kinds.js";

export const DECLARATIONS =
  'enum Color { Red, Green } enum Mode { Fast = "fast", Slow = "a" } enum Access { Read = 1, Write = 4 }';

const UNSAFE = "9007199254740993";
const UUID = "123e4567-e89b-12d3-a456-426614174000";

const matches = (pattern) => (value) => typeof value === "string" && pattern.test(value);
const within = (min, max) => (value) => typeof value === "number" && value >= min && value <= max;
const integer = (min, max) => (value) => Number.isSafeInteger(value) && within(min, max)(value);
const oneOf = (text, values, spellings?) => scalar(text, (value) => values.includes(value), values, spellings);

const temporal = (name, text, spellings) =>
  scalar(`Temporal.${name}`, (value) => value instanceof Temporal[name], [Temporal[name].from(text)], spellings);

/** It absorbs a union, and is refused as a whole type, so it stands only in a container. */
export const UNKNOWN = scalar("unknown", () => true, ["text", 0, false], [" a "]);

/** These overlap, so that their intersections hold something. */
export const NUMBERS = [
  scalar("number", Number.isFinite, [0, 1, 0.1, -2.5, 300, 2 ** 60], ["007", "1e3", UNSAFE, NaN]),
  scalar("Int", Number.isSafeInteger, [0, 1, 2, -20, 300], ["007", "1.0", UNSAFE]),
  scalar("UInt8", integer(0, 255), [0, 1, 2, 255], ["256", -1]),
  scalar("Between<number, 0, 1>", within(0, 1), [0, 0.1, 1], ["2"]),
  scalar("Between<Int, 1, 500>", integer(1, 500), [1, 2, 300], ["0", 501]),
  oneOf("1 | 2", [1, 2], ["01", "3"]),
];

export const TAGS = [
  oneOf('"a"', ["a"], ["A"]),
  oneOf('"A"', ["A"], ["a"]),
  oneOf('"b"', ["b"], [" B"]),
  oneOf("1", [1]),
];

export const ABSENT = [oneOf("null", [null], [""]), oneOf("undefined", [undefined], [""])];

export const SCALARS = [
  ...NUMBERS,
  ...TAGS,
  scalar("Float32", (value) => Number.isFinite(value) && Math.fround(value) === value, [0.5, 1], ["0.1", "1e39"]),
  scalar("bigint", (value) => typeof value === "bigint", [1n, -5n, BigInt(UNSAFE)], ["1.5"]),
  scalar("UInt64", (value) => typeof value === "bigint" && value >= 0 && value < 2 ** 64, [0n, 2n ** 63n], ["-1"]),
  scalar("Decimal", matches(/^-?(?:0|[1-9]\d*)(?:\.\d+)?$/), ["3.10", UNSAFE], ["+03.10", "1e3"]),
  scalar("boolean", (value) => typeof value === "boolean", [true, false], ["yes", "0"]),
  scalar("string", (value) => typeof value === "string", ["text", "007", "a,b"], [" "]),
  scalar("Char", matches(/^.$/su), ["a", "1", "😀"], ["ab"]),
  scalar("Uuid", matches(/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/), [UUID], [UUID.toUpperCase(), "1".repeat(32)]),
  scalar(
    "Date",
    (value) => value instanceof Date && !Number.isNaN(+value),
    [new Date(0)],
    ["2013-01-30", "2021-02-29", "Tue Mar 5 15:07:09 2024 +0100"],
  ),
  scalar("URL", (value) => value instanceof URL, [new URL("https://a.example/")], ["localhost:3000"]),
  scalar("Duration", Number.isFinite, [0, 1500], ["1h 30m", "PT5M", "30"]),
  scalar("ByteSize", integer(0, Infinity), [0, 512], ["10MB", "0.5B"]),
  scalar("UnixSeconds", (value) => value instanceof Date && !Number.isNaN(+value), [new Date(0)], ["1709647629"]),
  scalar("File", (value) => value instanceof File, [new File(["x"], "a.txt")], [new File([], "")]),
  scalar("Trimmed", matches(/^\S(?:.*\S)?$/s), ["text", "007"], [" a "]),
  scalar("Length<string, 2, 3>", matches(/^.{2,3}$/su), ["ab", "007", "😀😀"], ["a", "abcd"]),
  scalar('Pattern<"[a-z]+|0[0-9]+">', matches(/^(?:[a-z]+|0\d+)$/), ["text", "007"], [" a ", "A"]),
  scalar("Email", matches(/^[^\s@]+@[^\s@]+$/), ["a@b.example"], [" A@b ", "a@"]),
  scalar('UrlText<"https">', matches(/^https:/), ["https://a.example"], ["http://a.example"]),
  scalar("`${number}px`", matches(/^[\d.-]+px$/), ["1.5px"], [" -1px", "0x1px"]),
  scalar("IsoDate", matches(/^\d{4}-\d\d-\d\d$/), ["2013-01-30"], ["30 Jan 2013", "2021-02-29"]),
  temporal("Instant", "2013-01-30T09:05:07.000000001Z", ["30 Jan 2013"]),
  temporal("PlainDate", "2013-01-30", ["30 Jan 2013", "2013-01-30T09:05"]),
  temporal("PlainDateTime", "2013-01-30T09:05", ["2013-01-30T09:05Z"]),
  temporal("PlainTime", "09:05:07.5", ["24:00"]),
  temporal("PlainYearMonth", "2013-01", ["2013-13"]),
  // A union has only one default, so these share their literal.
  scalar("WithDefault<Int, 1>", Number.isSafeInteger, [0, 2], ["", undefined]),
  scalar("WithDefault<boolean, 1>", (value) => typeof value === "boolean", [true, false], ["", undefined]),
  oneOf("true", [true], ["on", "no"]),
  oneOf('"1" | "true"', ["1", "true"], ["TRUE"]),
  oneOf("Color", [0, 1], ["Red", "green", "2"]),
  oneOf("Flags<Access>", [0, 1, 4, 5], ["read | write", "2"]),
  oneOf("Mode", ["fast", "a"], ["Slow", "FAST"]),
];
