import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, test, vi } from "vitest";
import { loadRewritten } from "../support/compile.js";
import { succeed, write } from "../support/files.js";
import { indexOfLine, programOf } from "../support/generated/program.js";
import { OPTIONS, sampleTypes, SEED } from "../support/generated/types.js";
import { samplesOf } from "../support/manual.js";
import { install } from "./install.js";

const API = ["hono@4", "hono-openapi@1", "@seriousme/openapi-schema-validator@2"];
const { root, node, tspc } = install("22", ["typescript@5.9", "ts-patch@3", "ajv@8", "ajv-formats@3", ...API]);
const require = createRequire(path.join(root, "package.json"));

test("hono-openapi serves a valid document, as in the manual and for params, headers and a multipart form", () => {
  const compilerOptions = {
    ...{ strict: true, target: "es2022", module: "nodenext", types: [], skipLibCheck: true },
    plugins: [{ transform: "inline-parse/transformer" }],
  };
  const project = write(path.join(root, "api"), {
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions },
    "app.ts": samplesOf("docs/inputs.md").find(({ heading }) => heading === "An API").code,
    "main.ts": fs.readFileSync(path.join(import.meta.dirname, "json-schema.txt"), "utf8"),
  });
  succeed(node, [tspc], project);
  const { document, verdict, answers } = JSON.parse(succeed(node, ["main.js"], project));
  expect(verdict).toEqual({ valid: true });
  expect(answers).toEqual([{ page: 1, since: "2024-03-05" }, { id: 7, trace: "t", size: 3, public: false }, 400]);

  const summaryOf = ({ parameters }) =>
    parameters.map((one) => [one.in, one.name, one.required ?? false, one.schema.type]);
  const [products, photos] = [document.paths["/products"].get, document.paths["/users/{id}/photos"].post];
  expect(summaryOf(products)).toEqual([
    ["query", "page", false, "integer"],
    ["query", "since", false, "string"],
  ]);
  expect(products.parameters[0]).toMatchObject({
    description: "Counted from 1.",
    schema: { maximum: 500, default: 1 },
  });
  expect(summaryOf(photos)).toEqual([
    ["path", "id", true, "integer"],
    ["header", "x-trace", true, "string"],
  ]);
  expect(photos.requestBody.content["multipart/form-data"].schema).toEqual({
    type: "object",
    properties: { photo: { type: "string", format: "binary" }, public: { type: "boolean" } },
    required: ["photo"],
  });
  expect(photos.responses[200].content["application/json"].schema.properties.size).toEqual({ type: "integer" });
});

vi.stubGlobal("Temporal", Temporal);
const types = sampleTypes(200);
const [{ errors, exports }] = loadRewritten([programOf(types.map((type) => type.text()))]);
const refused = new Set(errors.map(({ line }) => indexOfLine(line)));
const built = types.flatMap((type, index) => (refused.has(index) ? [] : [[type.text(), type, exports.calls[index]]]));

// For ajv, OpenAPI 3.0 is draft 7 with `nullable`.
const VALIDATORS = Object.entries({ "draft-2020-12": "ajv/dist/2020", "draft-07": "ajv", "openapi-3.0": "ajv" }).map(
  ([target, name]) => [target, require("ajv-formats")(new (require(name))({ strict: true }))],
);

test.each(built)("ajv compiles each schema of %s in strict mode, and accepts its results", (text, type, calls) => {
  const inputs = fc.sample(type.inputs, { seed: SEED, numRuns: 30 });
  const standards = [undefined, ...OPTIONS].map((options) => calls.schema(options)["~standard"]);
  const results = standards.flatMap(({ validate }) => inputs.map((input) => validate(input).value));
  for (const [target, ajv] of VALIDATORS) {
    const sent = new Set(standards.map(({ jsonSchema }) => JSON.stringify(jsonSchema.input({ target }))));
    for (const schema of sent) ajv.compile(JSON.parse(schema));
    const output = () => standards[0].jsonSchema.output({ target });
    if (/bigint|UInt64|File|Set</.test(text)) {
      expect(output).toThrow("JSON cannot hold");
      continue;
    }
    const accepts = ajv.compile(output());
    expect(results.filter((value) => value !== undefined && !accepts(JSON.parse(JSON.stringify(value))))).toEqual([]);
  }
});
