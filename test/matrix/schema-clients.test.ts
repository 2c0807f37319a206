import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { succeed, write } from "../support/files.js";
import { install } from "./install.js";

const FORMS = ["react@19", "@types/react@19", "react-hook-form@7", "@hookform/resolvers@5", "@tanstack/form-core@1"];
const SERVERS = ["hono@4", "@hono/standard-validator", "@standard-schema/spec@1", "@trpc/server@11"];
const { root, node, tspc } = install("22", ["typescript@5.9", "ts-patch@3", ...FORMS, ...SERVERS]);

test("a schema type-checks and runs in form libraries and typed clients", () => {
  const compilerOptions = {
    ...{ strict: true, target: "es2022", module: "nodenext", types: [], skipLibCheck: true },
    plugins: [{ transform: "inline-parse/transformer" }],
  };
  const project = write(path.join(root, "clients"), {
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions },
    "main.ts": fs.readFileSync(path.join(import.meta.dirname, "schema-clients.txt"), "utf8"),
  });
  succeed(node, [tspc], project);
  expect(JSON.parse(succeed(node, ["main.js"], project))).toEqual({
    hookForm: [2, ["page"]],
    messages: [
      ["At least 8 characters", ""],
      ["", "Not the same"],
    ],
    tanStack: [true, false],
    hono: [2, 400],
    trpc: [2, "BAD_REQUEST"],
  });
});
