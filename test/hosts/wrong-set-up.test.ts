import { createRequire } from "node:module";
import path from "node:path";
import { build, createServer, optimizeDeps, resolveConfig } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { run, SCRATCH, scratchFolder, tsconfig, write } from "../support/files.js";

const inlineParse = createRequire(path.join(SCRATCH, "any.js"))("inline-parse/vite");
const SOURCE = 'import { to, type Int } from "inline-parse";\nconsole.log("BEFORE", to<Int>("1.5", 2));';
const projectOf = () =>
  write(scratchFolder(), { "package.json": { type: "module" }, "tsconfig.json": tsconfig(), "src/main.ts": SOURCE });

async function buildAfter(change) {
  const root = projectOf();
  const earlier = {
    name: "earlier",
    enforce: "pre",
    transform: (code, id) => (id.endsWith("main.ts") ? change(code) : null),
  };
  await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [earlier, inlineParse()],
    build: { ssr: "src/main.ts", outDir: "out" },
  });
  return run("node", ["out/main.js"], root).output;
}

test("an earlier plugin may change a file, but not remove its types", async () => {
  expect(await buildAfter((code) => code.replace("BEFORE", "a longer text"))).toBe("a longer text 2\n");
  await expect(buildAfter((code) => code.replace("<Int>", ""))).rejects.toThrow(/Put the inline-parse plugin first/);
});

test("a package of TypeScript source must be left out of Vite's pre-bundling", async () => {
  const root = write(projectOf(), {
    "node_modules/@own/source/package.json": { name: "@own/source", type: "module", exports: "./index.ts" },
    "node_modules/@own/source/index.ts": SOURCE,
    "src/main.ts": 'import "@own/source";',
  });
  const config = (options) => ({
    ...{ root, configFile: false, logLevel: "silent", plugins: [inlineParse()] },
    optimizeDeps: { entries: "src/main.ts", ...options },
  });
  await expect(optimizeDeps(await resolveConfig(config({}), "serve"))).rejects.toThrow(
    'Add "@own/source" to optimizeDeps.exclude',
  );

  const options = config({ exclude: ["@own/source"], noDiscovery: true });
  const server = await createServer({ ...options, server: { middlewareMode: true, ws: false, watch: null } });
  onTestFinished(() => server.close());
  await server.transformRequest("/src/main.ts");
  expect((await server.transformRequest("/node_modules/@own/source/index.ts")).code).toContain('_toInt("1.5", 2)');
});

test("an unknown option or tsconfig is refused", () => {
  expect(() => inlineParse({ overrides: [] })).toThrow(/no option "overrides"/);
  expect(() => inlineParse({ tsconfig: "absent.json" })).toThrow(/there is no tsconfig at/);
});

test("in a transpile-only mode a call that is right uncompiled gets a warning", () => {
  const source = 'import { to } from "inline-parse"; console.log(to("2", 0));';
  const script = `const compilerOptions = { module: 99, plugins: [{ transform: "inline-parse/transformer" }] };
    fs.writeFileSync("main.js", require("ts-patch/compiler").transpileModule(${JSON.stringify(source)}, { compilerOptions }).outputText);`;
  const project = projectOf();
  expect(run("node", ["-e", script], project).output).toMatch(/\(1,48\): warning TS970001: .*transpile-only/);
  expect(run("node", ["main.js"], project).stdout).toBe("2\n");
});

test("in a transpile-only mode a call throws the cause, and gives no value", () => {
  const script = `const compilerOptions = { module: 99, plugins: [{ transform: "inline-parse/transformer" }] };
    fs.writeFileSync("main.js", require("ts-patch/compiler").transpileModule(${JSON.stringify(SOURCE)}, { compilerOptions }).outputText);`;
  const project = projectOf();
  expect(run("node", ["-e", script], project).output).toBe("");
  expect(run("node", ["main.js"], project)).toMatchObject({
    stdout: "",
    output: expect.stringMatching(/SetupError.*transpile-only/),
  });
});
