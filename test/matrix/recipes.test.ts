// Tools that have no plugin of their own, each set up as the manual says.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { RECIPES } from "../hosts/fixture.js";
import { bin, run, succeed, tsconfig, write } from "../support/files.js";
import { samplesOf } from "../support/manual.js";
import { install } from "./install.js";
import { LOCATED_ERROR, projectIn, THROWING_LINE, UNPARSABLE, WITH_ECO } from "./runner-project.js";

const BUNDLED = { module: "preserve", plugins: undefined };
const failure = (message) => ({ status: 1, output: expect.stringMatching(message) });

describe("Wrangler and the test runners", () => {
  const { root, node } = install("24", ["wrangler@4", "@playwright/test@1.66", "mocha@12", "typescript@6"]);
  const env = {
    ...{ WRANGLER_SEND_METRICS: "false", WRANGLER_SEND_ERROR_REPORTS: "false", XDG_CONFIG_HOME: root },
    // With its banner, Wrangler looks for an update.
    ...{ WRANGLER_HIDE_BANNER: "true", npm_config_update_notifier: "false" },
    PATH: `${path.dirname(node)}${path.delimiter}${bin("", root)}${path.delimiter}${process.env.PATH}`,
  };
  const shell = (command, project) => run("sh", ["-c", command], project, env);
  const commands = samplesOf("docs/set-up.md").flatMap(({ language, code }) =>
    language === "sh" ? code.split("\n") : [],
  );
  // npx looks for programs beside the nearest package.json.
  const linked = (project) => (
    fs.symlinkSync(path.join(root, "node_modules"), path.join(project, "node_modules")),
    project
  );

  test("Wrangler bundles compiled calls, follows a type, and stops at a build error", () => {
    const project = linked(
      projectIn(root, {
        "package.json": { type: "module" },
        "tsconfig.json": tsconfig({ ...BUNDLED, noEmit: true, rootDir: undefined, outDir: undefined }),
        "wrangler.jsonc": RECIPES["wrangler.jsonc"],
        "src/index.ts": 'import { answer } from "./parse"; export default { fetch: () => new Response(answer()) };',
      }),
    );
    const deploy = () => shell("wrangler deploy --dry-run --outdir bundle", project);
    function answer() {
      expect(deploy()).toMatchObject({ status: 0 });
      const script = 'import worker from "./bundle/index.js"; console.log(await worker.fetch().text());';
      return succeed(node, ["--input-type=module", "-e", script], project);
    }
    expect(answer()).toBe("answer: 7 undefined\n");
    write(project, WITH_ECO);
    expect(answer()).toBe("answer: 7 eco\n");
    write(project, UNPARSABLE);
    expect(deploy()).toMatchObject(failure(LOCATED_ERROR));
  });

  const HEADERS = {
    mocha: "declare const it: (name: string, body: () => void) => void;",
    playwright: 'import { test as it } from "@playwright/test";',
  };
  const suiteFor = (tool, type) =>
    linked(
      projectIn(root, {
        "package.json": { type },
        "tsconfig.json": tsconfig({ plugins: undefined, rootDir: "." }, { include: ["src", "test"] }),
        "playwright.config.mjs": RECIPES["playwright.config.mjs"],
        "test/parse.spec.ts": `${HEADERS[tool]}
          import { tryTo } from "inline-parse";
          import { answer, fail } from "../src/parse.js";
          it("answers", () => console.log(answer(), tryTo<boolean>("off")));
          it("fails", () => fail());`,
      }),
    );

  test.each([
    ["mocha", "commonjs", THROWING_LINE],
    ["mocha", "module", THROWING_LINE],
    ["playwright", "commonjs", /Error: thrown/],
    ["playwright", "module", /Error: thrown/],
  ])("%s, in a package of type %s, follows a type and stops at a build error", (tool, type, trace) => {
    const project = suiteFor(tool, type);
    const command = commands.find((line) => line.includes(`npx ${tool}`));
    const { output } = shell(command, project);
    expect(output).toContain("answer: 7 undefined false");
    expect(output).toMatch(trace);
    expect(shell(command, write(project, WITH_ECO)).output).toContain("answer: 7 eco false");
    expect(shell(command, write(project, UNPARSABLE))).toMatchObject(failure(LOCATED_ERROR));
  });

  test("Playwright shows the user's lines where it runs the command's output", () => {
    const project = suiteFor("playwright", "module");
    write(project, { "playwright.config.mjs": 'export default { testDir: "out" };' });
    const { output } = shell("inline-parse build --sourceMap && playwright test", project);
    expect(output).toContain("answer: 7 undefined false");
    expect(output).toMatch(THROWING_LINE);
  });
});

test("React Router splits a route module once the calls of its loader are in a file of their own", () => {
  const packages = ["react-router@8", "@react-router/dev@8", "@react-router/node@8", "react@19", "react-dom@19"];
  const { root, node } = install("24", [...packages, "isbot@5", "vite@8", "typescript@6"]);
  const IMPORT = 'import { to, type Int } from "inline-parse";';
  const COMPONENT = 'export default function Home() { return <p>Page {to<Int>("1.5", 7)}</p>; }';
  const PAGE_OF = "const pageOf = (url: string) => to<Int>(new URL(url).searchParams.get('page'), 1);";
  const LOADER = "export const clientLoader = ({ request }: { request: Request }) => pageOf(request.url);";
  write(root, {
    "package.json": { ...JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8")), type: "module" },
    "tsconfig.json": tsconfig({ ...BUNDLED, jsx: "react-jsx", rootDir: "app" }, { include: ["app"] }),
    "vite.config.mjs": `import { reactRouter } from "@react-router/dev/vite";
      ${RECIPES["vite.config.mjs"].replace("inlineParse()", "inlineParse(), reactRouter()")}`,
    "react-router.config.js": 'export default { splitRouteModules: "enforce", prerender: ["/"] };',
    "app/routes.ts": 'export default [{ index: true, file: "home.tsx" }];',
    "app/root.tsx": 'import { Outlet } from "react-router"; export default () => <html><body><Outlet /></body></html>;',
    "app/home.tsx": [IMPORT, PAGE_OF, LOADER, COMPONENT].join("\n"),
  });
  const build = () => run(node, [bin("react-router", root), "build"], root, { NODE_ENV: undefined });
  expect(build()).toMatchObject(failure(/Error splitting route module/));

  write(root, {
    "app/page.ts": `${IMPORT} export ${PAGE_OF}`,
    "app/home.tsx": [
      IMPORT,
      'import { pageOf } from "./page";',
      LOADER,
      "export const loader = () => null;",
      COMPONENT,
    ].join("\n"),
  });
  expect(build()).toMatchObject({ status: 0 });
  expect(fs.readFileSync(path.join(root, "build/server/index.js"), "utf8")).toMatch(
    /"clientLoaderModule": ?"\/assets\//,
  );
  expect(fs.readFileSync(path.join(root, "build/client/index.html"), "utf8")).toMatch(/Page (?:<!-- -->)?7</);
});

test("under Angular the esbuild plugin fails the build, and both of its remedies work", () => {
  const parts = ["build", "cli", "common", "compiler", "compiler-cli", "core", "platform-browser"];
  const { root, node } = install("24", [
    ...parts.map((name) => `@angular/${name}@22`),
    "rxjs@7",
    "tslib@2",
    "typescript@6",
  ]);
  const options = {
    browser: "src/main.ts",
    tsConfig: "tsconfig.json",
    index: false,
    outputPath: "out",
    optimization: false,
  };
  const CALL = 'import { to, type Int } from "inline-parse"; export const page = to<Int>("1.5", 7);';
  write(root, {
    "angular.json": {
      version: 1,
      cli: { analytics: false },
      projects: {
        app: { root: "", projectType: "application", architect: { build: { builder: "./builder:build", options } } },
      },
    },
    // This is how the builders that take esbuild plugins pass them on.
    "builder/package.json": { builders: "builders.json" },
    "builder/builders.json": {
      builders: { build: { implementation: "./build.js", schema: "./schema.json", description: "" } },
    },
    "builder/schema.json": fs.readFileSync(
      path.join(root, "node_modules/@angular/build/src/builders/application/schema.json"),
    ),
    "builder/build.js": `const { buildApplication } = require("@angular/build");
      exports.default = require("@angular-devkit/architect").createBuilder((options, context) =>
        buildApplication(options, context, { codePlugins: [require("inline-parse/esbuild")()] }));`,
    "tsconfig.json": tsconfig({ ...BUNDLED, rootDir: "." }),
    "src/main.ts": CALL,
  });
  const build = () => run(node, [bin("ng", root), "build"], root, { NG_CLI_ANALYTICS: "false" });
  expect(build()).toMatchObject(failure(/Angular compiles src\/main\.ts itself.*plain functions/s));

  write(root, {
    "library/tsconfig.json": tsconfig({ ...BUNDLED, declaration: true }),
    "library/src/page.ts": CALL,
    "src/main.ts": `import { parseInteger } from "inline-parse"; import { page } from "../library/out/page.js";
      console.log(page, parseInteger("12px") ?? 1);`,
  });
  succeed(node, [bin("inline-parse", root), "build", "-p", "library"], root);
  expect(build()).toMatchObject({ status: 0 });
  expect(succeed(node, ["out/browser/main.js"], root)).toBe("7 1\n");
});
