import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, test } from "vitest";
import { DECLARED, ONLY_WITH_TYPES, WITH_OR_WITHOUT_TYPES } from "../eslint-plugin/samples.js";
import { bin, run, SCRATCH, scratchFolder, succeed, tsconfig, write } from "../support/files.js";
import { samplesOf } from "../support/manual.js";

const configWith = (options) => `import { defineConfig } from "eslint/config";
  import inlineParse from "inline-parse/eslint-plugin";
  import tseslint from "typescript-eslint";
  export default defineConfig(tseslint.configs.base, inlineParse.configs.strictTypeChecked, {
    files: ["**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "inline-parse/no-raw-parse": ["error", ${JSON.stringify(options)}] },
  });`;

function projectOf(sources, options = { dates: true }) {
  return write(scratchFolder(), {
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig(),
    "eslint.config.js": configWith(options),
    ...Object.fromEntries(sources.map((source, index) => [`src/${String(index).padStart(3, "0")}.ts`, source])),
  });
}
const lint = (project) => JSON.parse(run(bin("eslint"), ["--format", "json", "src"], project).stdout);

test("every suggestion of the packed plugin compiles, and lints clean", () => {
  const samples = [...WITH_OR_WITHOUT_TYPES, ...ONLY_WITH_TYPES];
  const results = lint(projectOf(samples.map(([code]) => `${DECLARED}${code}\nexport {};`)));
  expect(results.map(({ messages }) => messages.length)).toEqual(samples.map(() => 1));
  const suggested = results.flatMap(({ source, messages }) =>
    messages[0].suggestions.map(({ fix }) => source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1])),
  );
  const project = projectOf(suggested);
  expect(run(bin("tspc"), [], project)).toMatchObject({ status: 0, output: "" });
  expect(lint(project).flatMap(({ messages }) => messages)).toEqual([]);
});

test.each(["no-raw-parse", "valid-call", "clear-type"])("the page of %s shows what the rule does", (rule) => {
  const samples = samplesOf(`docs/rules/${rule}.md`).filter(({ heading }) => ["Wrong", "Right"].includes(heading));
  const results = lint(
    projectOf(
      samples.map(({ code }) => `${code}\nexport {};`),
      {},
    ),
  );
  const marked = ({ code }) =>
    code.split("\n").flatMap((line, index) => (line.includes(" // ") ? [[`inline-parse/${rule}`, index + 1]] : []));
  expect(samples.map(({ heading }) => heading)).toEqual(["Wrong", "Right"]);
  expect(results.map(({ messages }) => messages.map(({ ruleId, line }) => [ruleId, line]))).toEqual([
    marked(samples[0]),
    [],
  ]);
});

test("the first step of the migration guide fixes TypeScript and JavaScript, and keeps disable comments", () => {
  const source = '// eslint-disable-next-line no-console\nconsole.log(parseInt(process.env.PORT ?? "80"));\n';
  const [config, command] = samplesOf("docs/migrating.md");
  const project = write(scratchFolder(), {
    "package.json": { type: "module" },
    "eslint.config.mjs": config.code,
    "src/a.ts": source,
    "src/b.js": source,
  });
  succeed(bin("eslint"), command.code.trim().split(" ").slice(2), project);
  const read = (name) => fs.readFileSync(path.join(project, name), "utf8");
  expect(read("src/a.ts")).toContain("to<Int>(process.env.PORT, 80)");
  expect(read("src/a.ts")).toContain("// eslint-disable-next-line no-console\nconsole.log(");
  expect(read("src/b.js")).toContain("parseInteger(process.env.PORT) ?? 80");
});

test("a misspelt option is refused", () => {
  expect(run(bin("eslint"), ["src"], projectOf([""], { date: true })).output).toMatch(/Unexpected property "date"/);
});

test("the configs fit defineConfig with no cast", () => {
  const source = `import { defineConfig } from "eslint/config";
    import inlineParse from "inline-parse/eslint-plugin";
    export default defineConfig(inlineParse.configs.recommended, { plugins: { "inline-parse": inlineParse } });`;
  const project = write(scratchFolder(), { "tsconfig.json": tsconfig(), "src/a.mts": source, "src/b.cts": source });
  expect(run(bin("tsc"), ["--noEmit"], project)).toMatchObject({ status: 0, output: "" });
});

test("the plugin loads where no other package is installed", () => {
  const alone = fs.mkdtempSync(path.join(os.tmpdir(), "inline-parse-"));
  fs.cpSync(path.join(SCRATCH, "node_modules"), path.join(alone, "node_modules"), { recursive: true });
  const names = succeed("node", ["-p", 'Object.keys(require("inline-parse/eslint-plugin").rules).join()'], alone);
  fs.rmSync(alone, { recursive: true });
  expect(names).toBe("no-raw-parse,valid-call,clear-type\n");
});
