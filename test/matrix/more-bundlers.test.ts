import { expect, test } from "vitest";
import { addEcoMode, breakMode, createFixture, expected, RECIPES, reportOf } from "../hosts/fixture.js";
import { bin, ROOT, run, write } from "../support/files.js";
import { install } from "./install.js";

const { root, node } = install("22", ["typescript@6", "tsup@8", "tsdown@0", "rolldown@1", "thread-loader@4"]);
const configOf = (entry, settings) => `import inlineParse from "inline-parse/${entry}"; export default ${settings};`;
const COMMON = 'entry: ["src/main.ts"], format: "esm", outDir: "out", sourcemap: true, dts: false';
const OUTPUT = 'output: { dir: "out", sourcemap: true }';
const threaded = (name) =>
  RECIPES[`${name}.config.mjs`].replace(
    /rules: \[.*\]/s,
    String.raw`rules: [{ test: /\.[cm]?tsx?$/, use: [
      { loader: "thread-loader", options: { workers: 1 } },
      { loader: "ts-loader", options: { happyPackMode: true, compilerOptions: { declaration: false } } },
    ] }] }, plugins: [inlineParse()]`,
  );
const DRIVER = `${ROOT}/test/hosts/driver.js`;

test.each([
  ["tsup", [bin("tsup", root)], configOf("esbuild", `{ ${COMMON}, esbuildPlugins: [inlineParse()] }`)],
  [
    "tsdown",
    [bin("tsdown", root)],
    configOf("rollup", `{ ${COMMON}, fixedExtension: false, plugins: [inlineParse()] }`),
  ],
  [
    "rolldown",
    [bin("rolldown", root), "--config"],
    configOf("rollup", `{ input: "src/main.ts", platform: "node", ${OUTPUT}, plugins: [inlineParse()] }`),
  ],
  ["webpack", [DRIVER, "webpack"], threaded("webpack")],
  ["rspack", [DRIVER, "rspack"], threaded("rspack")],
])(
  "%s, behind thread-loader if it takes loaders, is right, fresh, and fails at a bad call",
  (name, command, config) => {
    const project = write(createFixture(root), { [`${name}.config.mjs`]: config });
    expect(run(node, command, project)).toMatchObject({ status: 0 });
    expect(reportOf(project)).toEqual(expected("refused"));
    expect(run(node, command, addEcoMode(project))).toMatchObject({ status: 0 });
    expect(reportOf(project)).toEqual(expected("eco"));
    const output = expect.stringMatching(/main\.ts\(13,\d+\): error TS970001/);
    expect(run(node, command, breakMode(project))).toMatchObject({ status: 1, output });
  },
);
