import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect, test } from "vitest";
import { commandOf } from "../hosts/suite.js";
import { run, tsconfig, write } from "../support/files.js";
import { ANSWERS, REFUSED, SOURCES } from "../support/wrappers.js";
import { install } from "./install.js";

test.each(["5.4", "7.1"])("wrappers give the same answers and errors on TypeScript %s", (version) => {
  const { root, node } = install("24", [`typescript@${version}`]);
  const project = write(fs.mkdtempSync(path.join(root, "wrappers-")), {
    ...SOURCES,
    "refused.ts": REFUSED.source,
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig({ rootDir: "." }, { include: ["*.ts"] }),
  });
  const errors = run(node, [commandOf(root), "build"], project)
    .output.trim()
    .split("\n");
  expect(errors).toEqual(
    REFUSED.errors.map(([line, { source }]) =>
      expect.stringMatching(new RegExp(`^refused\\.ts\\(${line},.*${source}`)),
    ),
  );
  const { answers } = createRequire(import.meta.url)(path.join(project, "out/main.js"));
  expect(answers.map((answer) => answer())).toStrictEqual(ANSWERS.map(([, result]) => result));
});
