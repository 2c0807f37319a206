// The types that stand for HTML's inputs, held against Chromium's own.
import path from "node:path";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { compile, PRELUDE } from "../support/compile.js";
import { launchChromium } from "./chromium.js";

const { folder } = compile(
  `${PRELUDE}
  interface Fields { day: Temporal.PlainDate; time: Temporal.PlainTime; month: Temporal.PlainYearMonth; local: Temporal.PlainDateTime; at: Temporal.Instant; iso: IsoDate }
  Object.assign(globalThis, { email: parser<Email>(), read: (form: unknown) => toOrThrow<Fields>(form, { source: "form" }) });`,
  { options: { lib: ["es2022", "esnext.temporal"] } },
);
const [bundle] = buildSync({ entryPoints: [path.join(folder, "out/main.js")], bundle: true, write: false }).outputFiles;
const browser = await launchChromium();
afterAll(() => browser.close());
const page = await browser.newPage({ timezoneId: "America/New_York" });
await page.setContent(`<input type="email" required><form>
  <input name="day" type="date"><input name="time" type="time" step="any"><input name="month" type="month">
  <input name="local" type="datetime-local"><input name="at" type="datetime-local"><input name="iso" type="date"></form>`);
await page.addScriptTag({ content: bundle.text });

test('Email takes what <input type="email"> does', async () => {
  const ascii = fc
    .string({ unit: "binary-ascii", minLength: 1, maxLength: 1 })
    .filter((text) => /[\x21-\x7e]/.test(text));
  const piece = fc.oneof(
    fc.constantFrom("a", "B", "7", ".", "-", "_", " ", "ab", "a".repeat(62)),
    fc.constant("c"),
    ascii,
  );
  const side = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(""));
  const samples = fc.sample(fc.tuple(side, side), { seed: 7, numRuns: 5000 }).map((sides) => sides.join("@"));
  const texts = [...samples.filter((text) => text.length <= 254), "é@a.b", "a"];
  const answers = await page.evaluate((all) => {
    const input = document.querySelector("input");
    return all.map((text) => {
      input.value = text;
      return [text, input.checkValidity() ? input.value : undefined, globalThis.email(text)];
    });
  }, texts);
  expect(answers.filter(([, theirs, ours]) => theirs !== ours)).toEqual([]);
  expect(answers.filter(([, theirs]) => theirs).length).toBeGreaterThan(500);
});

test("the browser's own Temporal holds what its date and time inputs send", async () => {
  const sent = {
    day: "2024-03-01",
    time: "14:05:07.25",
    month: "2024-03",
    local: "2024-03-10T02:30",
    at: "2024-03-10T02:30",
    iso: "2024-03-01",
  };
  for (const [name, value] of Object.entries(sent)) await page.fill(`[name=${name}]`, value);
  const read = await page.evaluate(() =>
    Object.values(globalThis.read(new FormData(document.forms[0]))).map(
      (value) => `${value.constructor.name} ${value}`,
    ),
  );
  expect(read).toEqual([
    "PlainDate 2024-03-01",
    "PlainTime 14:05:07.25",
    "PlainYearMonth 2024-03",
    "PlainDateTime 2024-03-10T02:30:00",
    "Instant 2024-03-10T02:30:00Z",
    "String 2024-03-01",
  ]);
});
