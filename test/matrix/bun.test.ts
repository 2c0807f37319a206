import path from "node:path";
import { expect, test } from "vitest";
import { RECIPES } from "../hosts/fixture.js";
import { run, succeed, write } from "../support/files.js";
import { install } from "./install.js";
import { LOCATED_ERROR, projectIn, THROWING_LINE, UNPARSABLE, WITH_ECO } from "./runner-project.js";

const BUN = `@oven/bun-${process.platform}-${process.arch === "arm64" ? "aarch64" : process.arch}`;
const { root } = install("24", ["typescript@6", BUN]);
const bun = path.join(root, "node_modules", BUN, "bin/bun");
const PRELOAD = ["--preload", "inline-parse/bun", "src/main.ts"];
const MAIN = { "src/main.ts": 'import { answer, fail } from "./parse.js"; console.log(answer()); fail();' };
process.env.DO_NOT_TRACK = "1";

test("--preload: answers, lines, an edited type and a build error", () => {
  const project = projectIn(root, MAIN);
  const { output } = run(bun, PRELOAD, project);
  expect(output).toContain("answer: 7 undefined");
  expect(output).toContain("thrown\n\n2");
  expect(output).toMatch(THROWING_LINE);
  expect(run(bun, PRELOAD, write(project, WITH_ECO)).output).toContain("answer: 7 eco");
  expect(run(bun, PRELOAD, write(project, UNPARSABLE))).toMatchObject({
    status: 1,
    output: expect.stringMatching(LOCATED_ERROR),
  });
});

test("CommonJS files and classes of other modules", () => {
  const project = projectIn(root, {
    "src/plain.cts": "module.exports = { one: 1 as number };",
    "src/old.cts": 'import library = require("inline-parse"); export = { seven: library.to<library.Int>("1.5", 7) };',
    "src/tag.ts":
      "export class Tag { constructor(readonly text: string) {} static parse(text: string) { return new Tag(text); } }",
    "src/main.ts": `import { tryTo } from "inline-parse"
      import type { Tag } from "./tag.js" // No semicolon.
      console.log(require("./plain.cts").one, require("./old.cts").seven, tryTo<Tag>("a")?.text)`,
  });
  expect(run(bun, PRELOAD, project).output).toBe("1 7 a\n");
});

test("bunfig.toml serves `bun run` and `bun test`", () => {
  const project = projectIn(root, {
    ...MAIN,
    ...WITH_ECO,
    "bunfig.toml": 'preload = ["inline-parse/bun"]\n\n[test]\npreload = ["inline-parse/bun"]\n',
    "src/main.test.ts": `import { expect, test } from "bun:test";
      import { to, type Int } from "inline-parse";
      test("call", () => expect(to<Int>("1.5", 7)).toBe(7));`,
  });
  expect(run(bun, ["src/main.ts"], project).output).toContain("answer: 7 eco");
  expect(run(bun, ["test"], project)).toMatchObject({ status: 0, output: expect.stringContaining("1 pass") });
});

test("an upload to Bun's own server is a File, and an empty file input is missing", () => {
  const part = (name, file, text) =>
    `--b\r\nContent-Disposition: form-data; name="${name}"; filename="${file}"\r\n\r\n${text}\r\n`;
  const body = `${part("picture", "a.txt", "hi")}${part("blank", "b.txt", "")}${part("left", "", "")}--b--\r\n`;
  const project = projectIn(root, {
    "src/main.ts": `import { canParse, toOrThrow } from "inline-parse";
      declare const Bun: any;
      const server = Bun.serve({ hostname: "127.0.0.1", port: 0, async fetch(request: Request) {
        const form = toOrThrow<{ picture: File; blank: Blob; left?: File }>(await request.formData(), { source: "form" });
        return Response.json([Object.keys(form), form.picture.name, await form.picture.text()]);
      } });
      const headers = { "content-type": "multipart/form-data; boundary=b" };
      console.log(await (await fetch(server.url, { method: "POST", headers, body: ${JSON.stringify(body)} })).text());
      console.log(canParse<File>(new Blob(["x"])), canParse<Blob>(new Blob([])));
      server.stop(true);`,
  });
  expect(run(bun, PRELOAD, project).output).toBe('[["picture","blank"],"a.txt","hi"]\nfalse true\n');
});

test("Bun.build takes the esbuild plugin", () => {
  const project = projectIn(root, { ...MAIN, ...WITH_ECO, "bun-build.mjs": RECIPES["bun-build.mjs"] });
  succeed(bun, ["bun-build.mjs"], project);
  expect(run(bun, ["out/main.js"], project).output).toContain("answer: 7 eco");
  expect(run(bun, ["bun-build.mjs"], write(project, UNPARSABLE))).toMatchObject({
    status: 1,
    output: expect.stringMatching(LOCATED_ERROR),
  });
});

test("TypeScript 7 is refused with a remedy", () => {
  const project = projectIn(install("24", ["typescript@7.1"]).root, MAIN);
  expect(run(bun, PRELOAD, project).output).toMatch(/runs only on Node.*typescript@6/);
});
