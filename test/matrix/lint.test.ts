import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { bin, run, succeed, tsconfig, write } from "../support/files.js";
import { install, NPM_INSTALL, TARBALL } from "./install.js";
import { APPLY, BAD_CALLS, COMPONENTS, renderer } from "./lint-files.js";

const { root, node } = install("24", [
  ...["typescript@6", "eslint@10", "typescript-eslint@8", "oxlint@1", "vite@8", "astro@7"],
  ...["vue@3", "@vitejs/plugin-vue@6", "svelte@5", "@sveltejs/vite-plugin-svelte@7"],
  ...["vue-eslint-parser@latest", "svelte-eslint-parser@latest", "astro-eslint-parser@latest"],
]);
// The parsers read a file again only where they do not take the run for a single one.
const ENV = { ASTRO_TELEMETRY_DISABLED: "1", NODE_ENV: undefined, VITEST: undefined, TSESTREE_SINGLE_RUN: "false" };
const pathOf = (name) => (name.endsWith(".astro") ? `src/pages/${name}` : `src/${name}`);
const textOf = (html) => html.replace(/<[^>]*>|\s/g, "");
const NAMES = Object.keys(COMPONENTS);

function projectOf(sources) {
  return write(fs.mkdtempSync(path.join(root, "app-")), {
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig({ module: "esnext", moduleResolution: "bundler", jsx: "preserve" }),
    "apply.js": APPLY,
    ...Object.fromEntries(sources.map(([name, source]) => [pathOf(name), source])),
  });
}
const apply = (project, mode, names) =>
  JSON.parse(succeed(node, ["apply.js", mode, ...names.map(pathOf)], project, ENV));

describe.each(["untyped", "typed"])("components, %s", (mode) => {
  const project = projectOf(NAMES.map((name) => [name, COMPONENTS[name][0]]));
  const read = (file) => fs.readFileSync(path.join(project, file), "utf8");

  test("each call has a suggestion, but in a template that sees no import", () => {
    const left = apply(project, mode, NAMES).filter((report) => !report.endsWith("needsTypes"));
    expect(left).toEqual(["src/Options.vue:1:27 parseInt"]);
    for (const name of NAMES) expect(read(pathOf(name))).toContain(COMPONENTS[name][2]);
  });

  // Both modes write the same code.
  if (mode === "untyped") return;
  test("the results build, and show the safe values and nothing else", () => {
    write(project, {
      "src/main.js": renderer(NAMES.filter((name) => !name.endsWith(".astro"))),
      "vite.config.js": `import { svelte } from "@sveltejs/vite-plugin-svelte"; import vue from "@vitejs/plugin-vue";
        import inlineParse from "inline-parse/vite"; export default { plugins: [inlineParse(), vue(), svelte()] };`,
      "astro.config.js": `import inlineParse from "inline-parse/vite"; export default { vite: { plugins: [inlineParse()] } };`,
    });
    succeed(node, [bin("vite", root), "build", "--ssr", "src/main.js", "--outDir", "server"], project, ENV);
    succeed(node, [bin("astro", root), "build"], project, ENV);
    const rendered = JSON.parse(succeed(node, ["server/main.js"], project, ENV));
    for (const name of NAMES) {
      const html = rendered[name] ?? read(`dist/${path.parse(name).name}/index.html`);
      expect(textOf(html), name).toBe(textOf(COMPONENTS[name][1]));
    }
  });
});

test("valid-call reports at the call in a component, and leaves a fallback from a prop alone", () => {
  expect(apply(projectOf(Object.entries(BAD_CALLS)), "typed", Object.keys(BAD_CALLS))).toEqual([
    "src/Bad.vue:4:13 buildError",
    "src/Bad.svelte:4:13 buildError",
    "src/Bad.svelte:6:8 buildError",
    "src/pages/bad.astro:4:13 buildError",
    "src/pages/bad.astro:6:33 buildError",
  ]);
});

test("oxlint runs the untyped rule, with its suggestions", () => {
  const project = write(projectOf([["main.ts", "export const size = (text: string) => parseInt(text) || 1;\n"]]), {
    ".oxlintrc.json": { jsPlugins: ["inline-parse/eslint-plugin"], rules: { "inline-parse/no-raw-parse": "error" } },
  });
  const oxlint = (...flags) => run(node, [bin("oxlint", root), "--no-ignore", ...flags, "src/main.ts"], project);
  expect(oxlint()).toMatchObject({ status: 1, output: expect.stringContaining("inline-parse(no-raw-parse)") });
  oxlint("--fix-suggestions");
  expect(fs.readFileSync(path.join(project, "src/main.ts"), "utf8")).toMatch(/^import .*;\n.*to<Int>\(text, 1\)/);
});

test.each([
  ["8.0", "5", [".eslintrc.json"]],
  ["8.57", "7", [".eslintrc.json", "eslint.config.js"]],
])("ESLint %s and typescript-eslint %s, beside TypeScript 4.9", (version, parserVersion, configs) => {
  // Outside the repository, whose own ESLint and TypeScript would be found.
  const project = fs.mkdtempSync(path.join(os.tmpdir(), "inline-parse-"));
  onTestFinished(() => fs.rmSync(project, { recursive: true }));
  const rules = { "inline-parse/no-raw-parse": "error" };
  const parserOptions = { project: "tsconfig.json" };
  write(project, {
    "package.json": { private: true },
    "tsconfig.json": tsconfig({ module: "commonjs" }),
    "lint/package.json": { name: "eslint-plugin-inline-parse" },
    "lint/index.js": 'module.exports = require("inline-parse/eslint-plugin");',
    ".eslintrc.json": { parser: "@typescript-eslint/parser", parserOptions, plugins: ["inline-parse"], rules },
    "eslint.config.js": `module.exports = [require("inline-parse/eslint-plugin").configs.recommended,
      { files: ["**/*.ts"], languageOptions: { parser: require("@typescript-eslint/parser") } }];`,
    "src/main.ts": `import { parseInteger, type Int } from "inline-parse";
export const size = (text: string, parseFloat: (text: string) => 1) => parseInt(text) + parseFloat(text);
const port: Int = parseInteger("80") ?? 1;
// @ts-expect-error The result is not \`any\`.
export const wrong: string = parseInteger(port);`,
  });
  const tools = [`eslint@${version}`, `@typescript-eslint/parser@${parserVersion}`, "typescript@4.9"];
  succeed("npm", [...NPM_INSTALL, TARBALL, ...tools, "./lint"], project);
  expect(run(bin("tsc", project), ["--noEmit"], project)).toMatchObject({ status: 0, output: "" });
  for (const config of configs) {
    const env = { ESLINT_USE_FLAT_CONFIG: String(config.endsWith(".js")) };
    const [{ messages }] = JSON.parse(run(bin("eslint", project), ["-f", "json", "src/main.ts"], project, env).stdout);
    expect(messages).toMatchObject([{ messageId: "parseInt", line: 2, column: 72 }]);
    expect(messages[0].suggestions[0].fix.text).toContain("(text, NaN)");
  }
});
