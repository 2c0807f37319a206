import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { classicCompiler } from "../../transformer/compiler/classic.js";
import { describe } from "../../transformer/describe/describe.js";
import { compile, PRELUDE } from "../support/compile.js";
import { scratchFolder, write } from "../support/files.js";

const COMMENTED = `{
  /** Where the server listens. */
  port: Int; /** First line,
   * and a@b second.
   * @deprecated no
   */
  host: string;
  // Not /** a doc comment */
  plain: string;
}`;
const CASES = [
  ["Length<Int[], 2, 3>", { kind: "sequence", rest: { kind: "integer" }, length: { min: 2, max: 3 } }],
  ["Length<Length<Set<Int>, 1>, 0, 5> | null", { present: { isSet: true, length: { min: 1, max: 5 } } }],
  ["{ extra?: unknown }", { fields: [{ type: { kind: "unknown" }, isOptional: true }] }],
  ["Record<string, unknown[]>", { rest: { rest: { kind: "unknown" } } }],
  ["WithDefault<Between<Int, 1, 9>, 3>", { kind: "integer", range: { min: 1, max: 9 }, default: 3 }],
  ['WithDefault<"dev" | "prod", "dev">', { kind: "choice", name: "choice", default: "dev" }],
  ["WithDefault<boolean, false>", { kind: "boolean", default: false }],
  ['WithDefault<Int | Date | null, "1">', { kind: "nullable", present: { kind: "union" }, default: "1" }],
  ['WithDefault<Length<string[], 0, 2>, "[]">', { kind: "sequence", length: { max: 2 }, default: "[]" }],
  ['WithDefault<Custom<string, "Tag">, "a">', { kind: "custom", default: "a" }],
  [
    COMMENTED,
    {
      fields: [
        { description: "Where the server listens." },
        { description: "First line,\nand a@b second." },
        expect.not.objectContaining({ description: expect.anything() }),
      ],
    },
  ],
];

const source = PRELUDE + CASES.map(([type], index) => `type Case${index} = { value: ${type} };`).join("\n");
const file = path.join(write(scratchFolder(), { "main.ts": source }), "main.ts");
const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, types: [] };
const program = ts.createProgram([file], options);
const compiler = classicCompiler(ts, program);
const aliases = program.getSourceFile(file).statements.filter(ts.isTypeAliasDeclaration);

test.each(CASES.map((row, index) => [...row, index]))("the description of %s", (_type, wanted, index) => {
  const { fields } = describe(compiler, compiler.checker.getTypeFromTypeNode(aliases[index].type));
  expect(fields[0].type).toMatchObject(wanted);
});

test("types that differ only in their comments are emitted once", () => {
  const outputOf = (other) =>
    compile(`${PRELUDE}tryTo<{ /** One */ a: Int } | ${other}>({}); tryTo<${other}>({});`).output();
  expect(outputOf("{ /** Two */ a: Int }")).toBe(outputOf("{ /** One */ a: Int }"));
});
