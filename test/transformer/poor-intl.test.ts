import { expect, test } from "vitest";
import { compile, PRELUDE } from "../support/compile.js";
import { succeed } from "../support/files.js";

const { folder } = compile(`${PRELUDE}declare const console: any, process: any;
  eval(process.argv[2]);
  const actions = {
    number: () => to<number>("1,5", 0, { locale: "de" }),
    date: () => toOrThrow<{ day: Date }>({ day: "3.4.2020" }, { locale: "de" }).day,
    zone: () => tryTo<Date>("2020-07-01", { timeZone: "Europe/London" }),
    winter: () => tryTo<Date>("2020-01-01", { timeZone: "Europe/London" }),
    plain: () => tryTo<Date>("2020-01-01"),
  };
  const outcomes = Object.entries(actions).map(([name, action]) => {
    try {
      return [name, action()];
    } catch (error) {
      return [name, String(error)];
    }
  });
  console.log(JSON.stringify(Object.fromEntries(outcomes)));`);

const RIGHT = {
  number: 1.5,
  date: "2020-04-03T00:00:00.000Z",
  zone: "2020-06-30T23:00:00.000Z",
  winter: "2020-01-01T00:00:00.000Z",
  plain: "2020-01-01T00:00:00.000Z",
};
const ZONES = ["zone", "winter"];

const withOptions = (change) => `Intl.DateTimeFormat = class extends Intl.DateTimeFormat {
  constructor(locale, options) { super(locale, options?.timeZoneName ? { ...options, ${change} } : options); }
}`;
const printing = (pattern, text) => `Intl.DateTimeFormat = class extends Intl.DateTimeFormat {
  get format() { return (date) => super.format(date).replace(${pattern}, "${text}"); }
}`;
const onlyLiterals = (name) => `Intl.${name}.prototype.formatToParts = () => [{ type: "literal", value: "1" }]`;

test.each([
  ["no Intl", "delete globalThis.Intl", ["number", "date", ...ZONES]],
  ["no DateTimeFormat", "delete Intl.DateTimeFormat", ["date", ...ZONES]],
  ["no parts of numbers", "delete Intl.NumberFormat.prototype.formatToParts", ["number", "date"]],
  ["no parts of dates", "delete Intl.DateTimeFormat.prototype.formatToParts", ["date"]],
  ["unnamed parts of numbers", onlyLiterals("NumberFormat"), ["number", "date"]],
  ["unnamed parts of dates", onlyLiterals("DateTimeFormat"), ["date"]],
  ["no dates for the locale", "Intl.DateTimeFormat.supportedLocalesOf = () => []", ["date"]],
  ["longOffset refused", withOptions('timeZoneName: "unknown"'), ZONES],
  ["longOffset ignored", withOptions("timeZoneName: undefined"), ZONES],
  ["timeZone ignored", withOptions('timeZone: "UTC"'), ZONES],
  ["an offset in another form", printing(/GMT\+01:00/, "GMT+1"), ["zone"]],
  ["a name for an offset", printing(/GMT\+01:00/, "BST"), ["zone"]],
  ["a bare GMT for every offset", printing(/GMT.*/, "GMT"), ZONES],
  ["a bare GMT for no offset", printing(/GMT\+00:00/, "GMT"), []],
])("an engine with %s throws for what needs more, and reads the rest", (_, damage, failing) => {
  const errors = failing.map((name) => [name, expect.stringMatching(/^SetupError: .*Intl lacks/)]);
  expect(JSON.parse(succeed("node", ["out/main.js", damage], folder))).toEqual({
    ...RIGHT,
    ...Object.fromEntries(errors),
  });
});
