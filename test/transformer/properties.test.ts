import fc from "fast-check";
import { expect, test } from "vitest";
import * as runtime from "../../runtime/index.js";
import { anyInput, holds, integerText, nearText, numberText, textOf } from "../support/arbitraries.js";
import { callsFor } from "../support/compile.js";

const RUNTIME = {
  number: [runtime.$number, runtime.parseNumber],
  Float32: [runtime.$float32],
  Int: [runtime.$integer, runtime.parseInteger],
  bigint: [runtime.parseBigInt],
  Decimal: [runtime.$decimal],
  boolean: [runtime.parseBoolean],
  string: [runtime.$string],
  Char: [runtime.$char],
  Uuid: [runtime.parseUuid],
  Date: [runtime.parseDate],
  URL: [runtime.$url],
};
const WIDTHS = {
  Int: [-(2n ** 53n) + 1n, 2n ** 53n - 1n],
  Int8: [-128n, 127n],
  UInt16: [0n, 65535n],
  Int32: [-(2n ** 31n), 2n ** 31n - 1n],
  Int64: [-(2n ** 63n), 2n ** 63n - 1n],
  UInt64: [0n, 2n ** 64n - 1n],
};
const WORDS = '"on" | "no" | "One" | "one" | "o-n"';
const OTHERS = [WORDS, "E", "Flags<E>", "Int | Date | boolean | null"];
const calls = callsFor([...Object.keys(RUNTIME), ...Object.keys(WIDTHS), ...OTHERS], "enum E { A = 1, B = 2 }");

/** Valid text of the types that random text never hits. */
const RARELY_VALID = {
  boolean: fc.mixedCase(fc.constantFrom("true", "false", "yes", "no", "on", "off")),
  Uuid: fc.mixedCase(fc.uuid()),
  Date: fc.date({ min: new Date(0), max: new Date("9999-01-01"), noInvalidDate: true }).map((date) => date.toJSON()),
  URL: fc.domain().map((domain) => `https://${domain}/`),
};

test.each(Object.entries(RUNTIME))("emitted code agrees with the runtime on %s", (type, parsers) => {
  const texts = [nearText, RARELY_VALID[type] ?? nearText].map((each) => each.map((text) => () => text));
  const counts = { accepted: 0, refused: 0 };
  holds([fc.oneof(anyInput, ...texts)], (input) => {
    const result = calls[type].tryTo(input());
    counts[result === undefined ? "refused" : "accepted"]++;
    for (const parse of parsers) expect(result).toEqual(parse(input()));
  });
  expect(counts.accepted).toBeGreaterThan(100);
  expect(counts.refused).toBeGreaterThan(100);
});

test("a number has the same bits as Number()", () => {
  holds([numberText], (text) => expect(calls.number.tryTo(text)).toBe(Number(text)), 30_000);
});

test("a number of 16 to 18 digits has the same bits as Number(), also on and beside a tie", () => {
  const withPoint = (digits, places) => {
    const padded = String(digits).padStart(places, "0");
    return `${padded.slice(0, padded.length - places)}.${padded.slice(padded.length - places)}`;
  };
  // Halfway between two doubles lies an odd number of 54 bits over a power of two. It is cut to its first digits.
  const tie = fc.bigInt(2n ** 52n, 2n ** 53n - 1n).map((mantissa) => 2n * mantissa + 1n);
  const shift = fc.oneof(fc.nat(2), fc.nat(66));
  holds(
    [tie, shift, fc.integer({ min: 16, max: 18 }), fc.bigInt(-1n, 1n)],
    (odd, places, length, step) => {
      const exact = String(odd * 5n ** BigInt(places));
      const cut = Math.min(Math.max(exact.length - length, 0), places);
      const text = withPoint(BigInt(exact.slice(0, exact.length - cut)) + step, places - cut);
      expect(calls.number.tryTo(text)).toBe(Number(text));
    },
    30_000,
  );
});

test("an exponent gives the same bits as Number(), also at the limits of the exact powers of ten", () => {
  const mantissas = [
    "0",
    "1",
    "7",
    "1.23456",
    ".3",
    "9.",
    "999999999",
    "9999999.99",
    "1234567891",
    "0.000000000000007",
  ];
  const exponents = Array.from({ length: 40 }, (_, power) => [`e${power}`, `E+0${power}`, `e-${power}`]).flat();
  const texts = mantissas.flatMap((mantissa) => exponents.flatMap((end) => [mantissa + end, ` -${mantissa}${end}`]));
  expect(texts.filter((text) => !Object.is(calls.number.tryTo(text), Number(text)))).toEqual([]);
  holds([fc.nat(2e9), fc.nat(10), fc.constantFrom(...exponents)], (digits, point, exponent) => {
    const text = `${String(digits).slice(0, point)}.${String(digits).slice(point)}${exponent}`;
    expect(calls.number.tryTo(text)).toBe(Number(text));
  });
});

test.each(["number", "Float32", "Int", "Int64", "Decimal"])("padding changes no result of %s", (type) => {
  const padding = textOf("  \r\r\n\t\u00a0", 2);
  let accepted = 0;
  holds([padding, fc.oneof(numberText, integerText, nearText), padding], (before, text, after) => {
    const result = calls[type].tryTo(text);
    if (result !== undefined && before + after !== "") accepted++;
    expect(calls[type].tryTo(before + text + after)).toBe(result);
  });
  expect(accepted).toBeGreaterThan(400);
});

test("an id of up to 21 digits agrees with BigInt, and is refused with any other character in it", () => {
  const beside = (bound) => fc.bigInt(bound - 2n * 10n ** 9n, bound + 2n * 10n ** 9n);
  const ids = fc.oneof(
    fc.bigInt(-(10n ** 21n), 10n ** 21n),
    ...[10n ** 18n, 2n ** 63n, -(2n ** 63n), 2n ** 64n].map(beside),
  );
  holds([ids, fc.integer({ min: 1, max: 20 }), fc.constantFrom(..."/:-.x")], (id, position, character) => {
    const text = String(id);
    expect(calls.bigint.tryTo(text)).toBe(id);
    expect(calls.bigint.tryTo(text.slice(0, position) + character + text.slice(position))).toBeUndefined();
  });
});

test.each(["number", "Float32", "Int", "bigint", "Decimal"])("the scan of %s agrees on every short text", (type) => {
  let texts = [""];
  for (let length = 0; length < 5; length++)
    texts = ["", ...texts.flatMap((text) => [..."07.-+e x\r"].map((unit) => text + unit))];
  for (const parse of RUNTIME[type]) {
    expect(texts.filter((text) => !Object.is(calls[type].tryTo(text), parse(text)))).toEqual([]);
  }
});

test("a boolean agrees with the runtime, whichever character is replaced or added", () => {
  const units = Array.from({ length: 400 }, (_, code) => String.fromCharCode(code));
  const texts = ["true", "FALSE", "yes", "Off", "on", "0"].flatMap((word) =>
    [0, 1, 2, 3, 4, 5].flatMap((at) => units.map((unit) => word.slice(0, at) + unit + word.slice(at + 1))),
  );
  expect(texts.filter((text) => calls.boolean.tryTo(text) !== runtime.parseBoolean(text))).toEqual([]);
});

test("a UUID agrees with a pattern, whichever character is replaced", () => {
  const pattern = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
  holds([fc.uuid(), fc.nat(35), fc.constantFrom(..."/09:@AFG`afg-\u0130\u0661")], (uuid, position, character) => {
    const text = uuid.slice(0, position) + character + uuid.slice(position + 1);
    expect(calls.Uuid.tryTo(text)).toBe(pattern.test(text) ? text.toLowerCase() : undefined);
  });
});

test("unions and enums of any words give each member, and nothing else", () => {
  const sets = fc.sample(fc.uniqueArray(textOf("abc", 5, 1), { minLength: 2, maxLength: 40, size: "medium" }), {
    seed: 7,
    numRuns: 25,
  });
  const unionOf = (words) => words.map((word) => `"${word}"`).join(" | ");
  const enums = sets.map((words, index) => `enum E${index} { ${words} }`).join("\n");
  const own = callsFor(
    sets.flatMap((words, index) => [unionOf(words), `E${index}`]),
    enums,
  );
  for (const [index, words] of sets.entries()) {
    for (const text of sets.flat().flatMap((word) => [word, word.toUpperCase()])) {
      const position = words.indexOf(text.toLowerCase());
      expect(own[unionOf(words)].tryTo(text)).toBe(words[position]);
      expect(own[`E${index}`].tryTo(text)).toBe(position < 0 ? undefined : position);
    }
  }
});

test.each(Object.entries(WIDTHS))("%s agrees with BigInt", (type, [min, max]) => {
  const nearBound = fc.tuple(fc.constantFrom(min, max), fc.bigInt(-2n, 2n)).map(([bound, step]) => `${bound + step}`);
  holds([fc.oneof(integerText, nearBound)], (text) => {
    const exact = BigInt(text);
    const value = type.endsWith("64") ? exact : Number(exact);
    expect(calls[type].tryTo(text)).toBe(exact >= min && exact <= max ? value : undefined);
  });
});

/** The single nearest to `digits / 10^places`, ties to even, in integer arithmetic. */
function exactSingle(digits, places) {
  const divisor = 10n ** BigInt(places);
  const scaled = digits << 149n;
  const shift = BigInt(Math.max((scaled / divisor).toString(2).length - 24, 0));
  const unit = divisor << shift;
  const twiceRest = 2n * (scaled % unit);
  const roundsUp = twiceRest > unit || (twiceRest === unit && (scaled / unit) % 2n === 1n);
  return Number(scaled / unit + (roundsUp ? 1n : 0n)) * 2 ** (Number(shift) - 149);
}

test("Float32 agrees with exact arithmetic, also beside a tie", () => {
  const besideTie = fc
    .tuple(fc.bigInt(2n ** 23n, 2n ** 24n - 1n), fc.integer({ min: 1, max: 60 }), fc.bigInt(-1n, 1n))
    .map(([mantissa, places, step]) => [(2n * mantissa + 1n) * 5n ** BigInt(places) * 10n ** 20n + step, places + 20]);
  const short = fc.tuple(fc.bigInt(0n, 10n ** 11n), fc.integer({ min: 1, max: 11 }));
  holds([fc.oneof(besideTie, short)], ([digits, places]) => {
    const padded = String(digits).padStart(places + 1, "0");
    expect(calls.Float32.tryTo(`${padded.slice(0, -places)}.${padded.slice(-places)}`)).toBe(
      exactSingle(digits, places),
    );
  });
});

test("a literal union matches exactly, else in any case where only one member fits", () => {
  const members = JSON.parse(`[${WORDS.replaceAll("|", ",")}]`);
  holds([textOf("oOnNeE-\r ", 4)], (text) => {
    const fitting = members.filter((member) => member.toLowerCase() === text.trim().toLowerCase());
    const expected =
      members.find((member) => member === text.trim()) ?? (fitting.length === 1 ? fitting[0] : undefined);
    expect(calls[WORDS].tryTo(text)).toBe(expected);
  });
});

test("what a value prints reads back", () => {
  const dates = fc.date({ min: new Date("1900-01-01"), max: new Date("9999-12-30"), noInvalidDate: true });
  holds([fc.bigInt(), fc.uuid(), dates, numberText], (big, uuid, date, text) => {
    expect(calls.bigint.tryTo(String(big))).toBe(big);
    expect(calls.Uuid.tryTo(uuid)).toBe(uuid);
    expect(calls.Date.tryTo(date.toISOString())).toEqual(date);
    for (const printed of [date.toUTCString(), date.toString()])
      expect(calls.Date.tryTo(printed)).toEqual(new Date(printed));
    const decimal = calls.Decimal.tryTo(text);
    expect(calls.Decimal.tryTo(decimal)).toBe(decimal);
    expect(Number(decimal) + 0).toBe(Number(text) + 0);
  });
});

test("no input makes a call throw", () => {
  let accepted = 0;
  holds([anyInput], (input) => {
    for (const { tryTo, canParse } of Object.values(calls)) {
      const [value, isValid] = [tryTo(input()), canParse(input())];
      if (value === undefined) continue;
      accepted++;
      expect(isValid).toBe(true);
    }
  });
  expect(accepted).toBeGreaterThan(2000);
});
