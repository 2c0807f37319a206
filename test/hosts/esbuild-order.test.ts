import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build, context } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { run, SCRATCH, scratchFolder, tsconfig, write } from "../support/files.js";

const inlineParse = createRequire(path.join(SCRATCH, "any.js"))("inline-parse/esbuild");
const root = write(scratchFolder(), {
  "package.json": { type: "module" },
  "tsconfig.json": tsconfig(),
  "src/barrel.ts": 'export { to as convert, type Int } from "inline-parse";',
  "src/renamed.ts": 'import { convert, type Int } from "./barrel.js"; export default convert<Int>("2.5", 8);',
  "src/main.ts": `import { to, type Int } from "inline-parse"; import renamed from "./renamed.js";
    console.log(to<Int>("1.5", 7), String(renamed).slice(0, 6));`,
});
// One copy serves every build, so that the program is opened once.
const plugin = inlineParse();
const REMEDY = "before this one saw it, so its calls are not compiled. Put the inline-parse plugin first";

const loaderOf = (filter, loader = "ts") => ({
  name: "other",
  setup: ({ onLoad }) =>
    onLoad({ filter }, ({ path: file }) => ({
      contents: fs.readFileSync(file),
      loader,
      resolveDir: path.dirname(file),
    })),
});
const resolverOf = (result) => ({
  name: "resolver",
  setup: ({ onResolve }) =>
    onResolve({ filter: /renamed/ }, () => ({ path: path.join(root, "src/renamed.ts"), ...result })),
});

async function outputWith(plugins, options = {}) {
  const files = { absWorkingDir: root, entryPoints: ["src/main.ts"], outdir: "out" };
  await build({ ...files, bundle: true, format: "esm", logLevel: "silent", plugins, ...options });
  return run("node", ["out/main.js"], root).output;
}

test.each([
  ["in a bundle", "main", [], {}],
  ["with no bundle", "main", [], { bundle: false }],
  ["with external packages", "main", [], { packages: "external" }],
  ["through a barrel", "renamed", [], {}],
  ["in a namespace", "renamed", [resolverOf({ namespace: "other" })], {}],
  ["with a suffix", "renamed", [resolverOf({ suffix: "?v=1" })], {}],
])("a call that an earlier plugin loads fails the build: %s", async (_, name, resolvers, options) => {
  const plugins = [...resolvers, loaderOf(new RegExp(`${name}\\.ts$`)), plugin];
  await expect(outputWith(plugins, options)).rejects.toThrow(`${name}.ts ${REMEDY}`);
});

test.each([
  ["comes later", [plugin, loaderOf(/\.ts$/)], "7 8\n"],
  ["loads only files with no call", [loaderOf(/barrel\.ts$/), plugin], "7 8\n"],
  ["loads a file as text", [loaderOf(/renamed\.ts$/, "text"), plugin], "7 import\n"],
  ["only resolves", [resolverOf({ suffix: "?v=1" }), plugin], "7 8\n"],
  ["is a copy of this one", [plugin, inlineParse()], "7 8\n"],
])("the build is right where the other plugin %s", async (_, plugins, output) => {
  expect(await outputWith(plugins)).toBe(output);
});

test("each build and rebuild with the same options is checked anew", async () => {
  let answers = false;
  const contents = fs.readFileSync(path.join(root, "src/main.ts"));
  const setup = ({ onLoad }) => onLoad({ filter: /main\.ts$/ }, () => (answers ? { contents, loader: "ts" } : null));
  const plugins = [{ name: "sometimes", setup }, plugin];
  const options = { entryPoints: [path.join(root, "src/main.ts")], write: false, logLevel: "silent", plugins };
  const builder = await context(options);
  onTestFinished(() => builder.dispose());
  await builder.rebuild();
  answers = true;
  await expect(builder.rebuild()).rejects.toThrow(REMEDY);
  await expect(build(options)).rejects.toThrow(REMEDY);
});

const codeWith = (call) => `import { parseInteger, to, type Int } from "inline-parse"; console.log(${call});`;
const virtualOf = (contents, name = "made") => ({
  name: "virtual",
  setup({ onLoad, onResolve }) {
    onResolve({ filter: /^entry$/ }, () => ({ path: name, namespace: "virtual" }));
    onLoad({ filter: /./, namespace: "virtual" }, () => ({ contents, loader: "ts", resolveDir: root }));
  },
});
const buildWith = (options) => build({ bundle: true, write: false, logLevel: "silent", plugins: [plugin], ...options });

const messageFor = (name) => `${name} is not a file of the project, so any call in it is not compiled. Move the calls`;

test("a call in stdin fails the build, or is a warning where it is right uncompiled", async () => {
  const message = messageFor("<stdin>");
  const resultOf = (call) => buildWith({ stdin: { contents: codeWith(call), loader: "ts", resolveDir: root } });
  await expect(resultOf('to("2", 0), to<Int>("1.5", 7)')).rejects.toThrow(message);
  await expect(resultOf('to("1", 0, { min: 2 })')).rejects.toThrow(message);
  expect((await resultOf("to(String(2), 0)")).warnings).toMatchObject([{ text: expect.stringContaining(message) }]);
  expect((await resultOf('parseInteger("2")')).warnings).toEqual([]);
});

test.each(["made", "a.ts"])("the virtual module %s is named in a warning, in either order of plugins", async (name) => {
  const other = virtualOf(codeWith('to<Int>("1.5", 7)'), name);
  for (const plugins of [
    [plugin, other],
    [other, plugin],
  ]) {
    const { warnings } = await buildWith({ entryPoints: ["entry"], plugins });
    expect(warnings).toMatchObject([{ text: expect.stringContaining(messageFor(`virtual:${name}`)) }]);
  }
});
