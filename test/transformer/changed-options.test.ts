import { expect, test } from "vitest";
import { load } from "../support/compile.js";

/** Each leaves `options` with the source "env" and the prefix "APP", by a way that its declaration does not show. */
const WAYS = [
  "const options = {}; setUp(options);",
  'const options = { separator: ";" } as const; setUp(options);',
  "const options = {}; Object.assign(options, WANTED);",
  'const options = {}; (options as Options).source = "env"; (options as Options)["prefix"] = "APP";',
  "const options = {}; const alias = options; setUp(alias);",
  "const options = {}; const holder = { options }; setUp(holder.options);",
  "const options = {}; for (const each of [options]) setUp(each);",
  "const options = {}; const { inner } = { inner: options }; setUp(inner);",
  "const base = {}; setUp(base); const options = { ...base };",
  "const base = {}; setUp(base); const options = Object.freeze({ ...base });",
  "const options = shared;",
  "const options = listed;",
  'let source: "env" | "table" = "table"; [1].forEach(() => (source = "env")); const options = { source, prefix: "APP" };',
  'const state: Options = { source: "form" }; state.source = "table"; setUp(state); const options = { source: state.source, prefix: "APP" };',
];

const { results, nested } = load({
  "shared.ts": "export const shared = {} as const;",
  "main.ts": `import { tryTo, type Options } from "inline-parse";
    import { shared } from "./shared.js";
    const WANTED = { source: "env", prefix: "APP" } as const;
    const setUp = (given: Options) => void Object.assign(given, WANTED);
    const listed = {};
    export { listed };
    import * as self from "./main.js";
    setUp(shared), setUp(self.listed);
    export const results = [${WAYS.map((way) => `() => { ${way} return tryTo<{ port: number }>({ APP_PORT: '"80"' }, options); }`).join()}];
    const inner = { fields: { rate: {} } };
    Object.assign({ ...inner }.fields.rate, { locale: "de" });
    export const nested = tryTo<{ rate: number }>({ rate: "1.500" }, inner);`,
});

test.each(WAYS.map((way, index) => [way, index]))("%s", (_way, index) => {
  expect(results[index]()).toEqual({ port: 80 });
});

test("a copy shares the options of each field", () => expect(nested).toEqual({ rate: 1500 }));
