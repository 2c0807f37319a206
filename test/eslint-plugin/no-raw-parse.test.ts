import { noRawParse } from "../../eslint-plugin/no-raw-parse.js";
import { typed, untyped } from "./rule-tester.js";
import { DECLARED, ONLY_WITH_TYPES, WITH_OR_WITHOUT_TYPES } from "./samples.js";

const reported = (code, messageId, outputs, rest = {}) => ({
  code,
  errors: [
    {
      messageId,
      suggestions: outputs.map((output) => ({ messageId: output.includes("!!") ? "truthiness" : "replace", output })),
    },
  ],
  ...rest,
});
const sample = ([code, messageId, ...outputs]) => {
  const texts = outputs.flatMap((text, index) => (index % 2 ? outputs[index - 1] + DECLARED + text : []));
  return reported(DECLARED + code, messageId, texts, { options: [{ dates: true }] });
};
const declared = (code) => DECLARED + code;

const NEVER_REPORTED = [
  "function own(parseInt: (text: string) => number) { return parseInt(s); }",
  'import { Number } from "effect"; Number(s);',
  "Number.isInteger(n); Number.EPSILON; n instanceof Number; let boxed: Number;",
  "const schema = { type: Number }; expect.any(Number); prop(Number); expect(x).toBe(parseInt);",
  'parseInt(s, 16); parseInt(s, n); Number("0x" + s); BigInt(`0x${s}`);',
  "Number(); Number(n); Number(1n); Number(n > 1); Number(new Date()); parseInt(n / 2);",
  "list.filter(Boolean); if (Boolean(s) || !Boolean(u)) f(); Boolean(s) && f(); list.some((text) => Boolean(text));",
  "new Date(s); Date.parse(s);",
  "Number(n.toFixed(2)); parseFloat(n.toPrecision(3));",
  "const own = { parseInt: (text: string) => text }; own.parseInt(s);",
].map(declared);

untyped.run("no-raw-parse without types", noRawParse, {
  valid: [
    ...NEVER_REPORTED,
    declared("+s; BigInt(s); Boolean(s);"),
    { code: "new Date(stamp); new Date(2020, 1);", options: [{ dates: true }] },
    { code: "parseInt(s); Number.parseInt(s); new Number(s);", options: [{ allow: ["parseInt", "new Number"] }] },
  ],
  invalid: [
    ...WITH_OR_WITHOUT_TYPES.map(sample),
    reported("(flag ? parseInt : parseFloat)(s);", "parseFloat", []),
    reported("let parse = Number; parse = other; parse(s);", "number", []),
    reported("parseInt(box.style.width);", "parseInt", []),
    reported("parseInt((width * 0.5).toString());", "parseInt", []),
    reported("Number(...parts);", "number", []),
    reported("Number(s, log());", "number", []),
    reported("Number(s);", "number", [], {
      filename: "a.js",
      languageOptions: { parserOptions: { sourceType: "script" } },
    }),
    reported("f()\nNumber(s).toFixed()", "number", [], { filename: "a.js" }),
    ...[
      ["a.js", "x = Number(s) * 2;", 'import { parseNumber } from "inline-parse";\nx = (parseNumber(s) ?? NaN) * 2;'],
      [
        "a.js",
        "'use strict';\nexports.a = Number(s) || 3;",
        "'use strict';\nconst { parseNumber } = require('inline-parse');\nexports.a = parseNumber(s) ?? 3;",
      ],
      [
        "a.cjs",
        'const { to } = require("inline-parse");\nf(Number(s));',
        'const { to, parseNumber } = require("inline-parse");\nf(parseNumber(s) ?? NaN);',
      ],
      ["a.cts", "Number(s) || 1;", 'import inlineParse = require("inline-parse");\ninlineParse.to<number>(s, 1);'],
      [
        "a.ts",
        'import { tryTo } from "inline-parse";\nNumber(s) || 1;',
        'import { tryTo, to } from "inline-parse";\nto<number>(s, 1);',
      ],
      [
        "a.ts",
        'import { to as read } from "inline-parse";\nNumber(s) || 1;',
        'import { to as read } from "inline-parse";\nread<number>(s, 1);',
      ],
      [
        "a.ts",
        'import * as ip from "inline-parse";\nNumber(s) || 1;',
        'import * as ip from "inline-parse";\nip.to<number>(s, 1);',
      ],
      [
        "a.ts",
        'import { to } from "inline-parse";\n(to) => Number(to) || 1;',
        'import { to, to as inlineTo } from "inline-parse";\n(to) => inlineTo<number>(to, 1);',
      ],
      [
        "a.ts",
        'import type { Int } from "inline-parse";\nNumber(s) || 1;',
        'import { to } from "inline-parse";\nimport type { Int } from "inline-parse";\nto<number>(s, 1);',
      ],
      [
        "a.ts",
        "#!/bin/node\r\n// @ts-nocheck\r\n/** Doc. */\r\nlet a = Number(s) || 1;",
        '#!/bin/node\r\n// @ts-nocheck\r\nimport { to } from "inline-parse";\r\n/** Doc. */\r\nlet a = to<number>(s, 1);',
      ],
    ].map(([filename, code, output]) => reported(code, "number", [output], { filename })),
  ],
});

typed.run("no-raw-parse with types", noRawParse, {
  valid: [
    ...NEVER_REPORTED,
    "(big: bigint, date: Date, flag?: boolean) => [Number(big), +date, Number(flag), BigInt(1), Boolean(date)];",
    "(hex: `0x${string}`, left: any, right: any) => [BigInt(hex), Number(hex), +left === +right];",
    "[1n].map(Number); ((type: new () => unknown) => type)(Number);",
    { code: declared("+s;"), options: [{ allow: ["+"] }] },
    { code: declared("new Date(n);"), options: [{ dates: true }] },
  ],
  invalid: [
    ...[...WITH_OR_WITHOUT_TYPES, ...ONLY_WITH_TYPES].map(sample),
    reported("(value: string | Date) => Number(value);", "number", []),
    reported("(value: string | number) => new Date(value);", "date", [], { options: [{ dates: true }] }),
  ],
});
