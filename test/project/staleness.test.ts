// Makes small programs, edits one declaration at a time, and compares what the cache gives with a fresh compilation.
import path from "node:path";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { applyToText } from "../../transformer/apply/apply-to-text.js";
import { classicCompiler } from "../../transformer/compiler/classic.js";
import { planFile } from "../../transformer/plan.js";
import { Workspace } from "../../transformer/project/workspace.js";
import { readSettings } from "../../transformer/site/settings.js";
import { LINKS, SITES } from "./routes.js";
import { createProject, read, save } from "./support.js";

const seed = Number(process.env.SEED ?? 1);
const count = Number(process.env.RUNS ?? 4);
const libraries = new Map();

/** Shares nothing with the cache or the live program. */
function compileAfresh(folder) {
  const config = ts.getParsedCommandLineOfConfigFile(path.join(folder, "tsconfig.json"), {}, ts.sys as never);
  const host = ts.createCompilerHost(config.options);
  const getSourceFile = (name, version) => {
    if (name.startsWith(folder) || !libraries.has(name)) libraries.set(name, host.getSourceFile(name, version));
    return libraries.get(name);
  };
  const program = ts.createProgram({
    ...{ rootNames: config.fileNames, options: config.options, projectReferences: config.projectReferences },
    host: { ...host, getSourceFile, useSourceOfProjectReferenceRedirect: () => true } as never,
  });
  const compiler = classicCompiler(ts, program);
  const file = program.getSourceFile(path.join(folder, "src/main.ts"));
  const plan = planFile(compiler, file, readSettings({}));
  expect(plan.errors.map(({ message }) => message)).toEqual([]);
  return applyToText(compiler, file, plan, "typed").code;
}

/** `versions` has a 0 or a 1 for each link, and then for the module at the end of the chain. */
function filesOf(site, links, versions) {
  const modules = links.map((link, at) => LINKS[link](`m${at}`, `./m${at + 1}`, `word${at}v${versions[at]}`));
  const last = { [`src/m${links.length}.ts`]: `export type T = "first" | "last${versions.at(-1)}";` };
  return Object.assign({}, SITES[site]("./m0"), ...modules, last);
}

const unrelated = (version) => ({
  "src/unrelated.ts": `export const show = (value: unknown) => "${version}" + value;`,
});

async function check(site, links) {
  const versions = [...links, "last"].map(() => 0);
  const { folder, build } = await createProject({ ...filesOf(site, links, versions), ...unrelated(0) });
  const watcher = new Workspace();
  let before = build(undefined, watcher);
  await save(folder, unrelated(1));
  expect(build()).toMatchObject({ code: before.code, opened: false });

  for (const at of versions.keys()) {
    const watched = before.results[0].dependencies.map((name) => [name, read("", name)]);
    const known = Object.keys(filesOf(site, links, versions)).join();
    versions[at] = 1;
    const files = filesOf(site, links, versions);
    await save(folder, files);
    const fresh = compileAfresh(folder);
    expect(fresh).not.toBe(before.code);
    // Whichever goes first mends the disk for the other, so they take turns.
    watcher.invalidate();
    for (const workspace of at % 2 ? [watcher, undefined] : [undefined, watcher]) {
      before = build(undefined, workspace);
      expect(before.code).toBe(fresh);
    }
    // A host can be told only of files that exist and have a part in the result.
    const isForeseen = Object.keys(files).join() === known && links[at] !== "a module that turns global";
    if (isForeseen) expect(watched.some(([name, text]) => read("", name) !== text)).toBe(true);
  }
}

test.each(Object.keys(LINKS))("a type that comes through %s", (link) => check("a type argument", [link]));

test.each(Object.keys(SITES).slice(1))("a call that gets its type from %s", (site) => check(site, []));

const programs = fc.tuple(
  fc.constantFrom(...Object.keys(SITES)),
  fc.array(fc.constantFrom(...Object.keys(LINKS)), { minLength: 2, maxLength: 4 }),
);
test.each(fc.sample(programs, { seed, numRuns: count }))("%s, after %j", check);
