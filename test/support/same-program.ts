// Programs that a careless rewrite would change.
export const CALLS = `import { toOrThrow, tryTo, type Int } from "inline-parse";`;
const parses = (name) =>
  `text = ""; static parse(text: string): ${name} { return Object.assign(new this(), { text }); }`;
const logs = (name) => `import { log } from "./log.js"; log.push("${name}");`;
export const logged = (name, start = "export") => `${logs(name)} ${start} class Tag { ${parses("Tag")} }`;

export const IMPORTS = {
  "log.ts": "export const log: string[] = [];",
  ...Object.fromEntries(["env1", "env2", "env3", "env4", "unused"].map((name) => [`${name}.ts`, logs(name)])),
  ...Object.fromEntries(["value", "typed", "elided", "late", "direct"].map((name) => [`${name}.ts`, logged(name)])),
  "index.ts": `import "./unused.js"; export * from "./direct.js";`,
  "order.ts": `${CALLS} import { log } from "./log.js";
    import type { Tag as Typed } from "./typed.js";
    import { Tag as Elided } from "./elided.js";
    import type { Tag as Indexed } from "./index.js";
    import "./env1.js"
    import { Tag } from "./value.js"
    import { Tag as Direct } from "./direct.js";
    export * from "./env2.js" // the last one
    const parsed = [tryTo<Tag>("a") instanceof Tag, tryTo<Typed>("b")?.text, tryTo<Elided>("c")?.text, tryTo<Indexed>("d") instanceof Direct];
    export const result = [...parsed, ...log];`,
  "early.ts": `${CALLS} import "./env3.js";
    export const result = read();
    import type { Tag } from "./late.js";
    import "./env4.js";
    function read() { return tryTo<Tag>("a")?.text; }`,
  "barrel.ts": `import * as library from "inline-parse";
    export const { to: convert, ["tryTo"]: attempt } = library;
    export default library["canParse"];`,
  "again.ts": `export { convert as change } from "./barrel.js";`,
  "renamed.ts": `import check, { convert, attempt as have } from "./barrel.js"; import * as again from "./again.js";
    const held = again;
    export const result = [convert<1 | 2>("3", 1), have<1 | 2>("2"), check<1 | 2>("3"), held.change<1 | 2>("3", 2)];`,
  "chains.ts": `import type { Int } from "inline-parse";
    type Library = typeof import("inline-parse");
    import { to } from "inline-parse";
    const run = (library?: Library, holder?: { library: Library }) => [
      library?.to!<Int>("1.5", 1), library?.["to"]!!<Int>("1.5", 2).toFixed(), library?.to!?.<Int>("1.5", 3),
      holder?.library!.to<Int>("1.5", 4), to!<Int>("1.5", 5)];
    const present = { ["to" as string]: true } as unknown as Library;
    export const result = [run(), run(present, { library: present })];`,
};

export const selfParsing = (decorator) => ({
  "statics.ts": `${CALLS}
    const keep = (..._all: any[]) => {};
    ${decorator} export class Plain { ${parses("Plain")} static A = toOrThrow<Plain>("a"); }
    ${decorator} export default class Default { ${parses("Default")} static A: Default; static { Default.A = toOrThrow<Default>("b"); } }
    ${decorator} class Indirect { ${parses("Indirect")} static A = Indirect.of("c"); static of(text: string) { return toOrThrow<Indirect[]>(text)[0]; } }
    const Expression = class Inner { ${parses("Inner")} static A = toOrThrow<Inner>("d"); };
    namespace Space { export class Held { ${parses("Held")} static A = toOrThrow<Held>("e"); } }
    const values = [Plain.A, Default.A, Indirect.A, Expression.A, Space.Held.A, toOrThrow<Plain>("f")];
    export const result = values.map((value) => value.text).join("");`,
});

export const RESULTS = {
  order: [true, "b", "c", true, "env1", "value", "direct", "env2", "typed", "elided"],
  early: "a",
  renamed: [1, 2, false, 2],
  chains: [
    [null, null, null, null, 5],
    [1, "2", 3, 4, 5],
  ],
};

/** Adds a `main.ts` that runs the entries in order and prints the `result` of each. */
export function withMain(files, entries) {
  const main = entries.map((name, index) => `import { result as r${index} } from "./${name}.js";`).join("\n");
  const results = entries.map((name, index) => `${name}: r${index}`).join();
  return { ...files, "main.ts": `${main} console.log(JSON.stringify({ ${results} }));` };
}
