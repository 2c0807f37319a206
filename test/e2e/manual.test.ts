import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compile, load } from "../support/compile.js";
import { ROOT } from "../support/files.js";
import { anchorsOf, linksOf, samplesOf } from "../support/manual.js";

const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
const pages = [
  "README.md",
  ...fs.readdirSync(path.join(ROOT, "docs"), { recursive: true }).map((name) => `docs/${name}`),
].filter((page) => page.endsWith(".md"));

// The lint rules' pages, the set-up recipes and the README's first program have tests of their own.
const samples = pages
  .filter((page) => !/rules|set-up|tools/.test(page))
  .flatMap((page) => samplesOf(page).map((sample) => ({ page, ...sample })))
  .filter(({ language, code }) => language === "ts" && !code.startsWith("// app.ts"));

test.each(samples)("$page, $heading: the sample compiles and gives what it says", ({ code }) => {
  const checked = code.replace(/^(.*); \/\/ => (.*)$/gm, "pairs.push([$1, $2]);");
  const { pairs } = load(`export const pairs: unknown[][] = [];\n${checked}`);
  expect(pairs.length).toBeGreaterThan(0);
  for (const [actual, promised] of pairs) expect(actual).toStrictEqual(promised);
});

test("the README shows the code that its call really becomes", () => {
  const [source, shown] = samplesOf("README.md").filter(({ heading }) => heading === "What a call becomes");
  const squeezed = (code) => code.replace(/\s/g, "");
  expect(
    squeezed(
      compile(source.code)
        .output()
        .replace(/^import \{.*/m, ""),
    ),
  ).toContain(squeezed(shown.code));
});

// npm packs these three whatever `files` says.
const PACKED = ["README.md", "LICENSE", "package.json", ...manifest.files];
const isPacked = (file) =>
  PACKED.some((entry) => `${file}/`.startsWith(`${entry}/`)) && fs.existsSync(path.join(ROOT, file));

test.each(pages)("%s links only to files of the tarball, and to headings that they have", (page) => {
  const dead = linksOf(page).filter(
    ({ file, anchor }) => !isPacked(file) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(dead).toEqual([]);
});

test("the README's first screen has the commands to run and to test, each in a block of its own", () => {
  const firstScreen = fs.readFileSync(path.join(ROOT, "README.md"), "utf8").split("\n").slice(0, 45).join("\n");
  for (const command of ["npm ci && npm start", "npm ci && npm test"]) {
    expect(firstScreen).toContain(`\`\`\`sh\n${command}\n\`\`\``);
  }
});

test("the README's tarball and the lockfiles have the package's version", () => {
  const read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");
  const { version } = JSON.parse(read("package.json"));
  expect(read("README.md")).toContain(`npm install ../inline-parse-${version}.tgz`);
  expect(JSON.parse(read("package-lock.json")).packages[""].version).toBe(version);
  expect(JSON.parse(read("bench/package-lock.json")).packages[".."].version).toBe(version);
});
