// Inputs of a type from which a call can read nothing. The call still compiles, since it did in every release.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, namedChildrenOf } from "../compiler/syntax.js";
import { ingredientsOf, presentAlternativesOf } from "../compiler/types.js";
import { presentOf } from "../describe/description.js";
import { Refusal } from "../describe/refusal.js";
import { CALLS_WITH_INPUT } from "../find/call-names.js";
import type { Site } from "./site.js";

export function warningsOfInput(compiler: Compiler, site: Site, call: ts.CallExpression): string[] {
  const [input] = call.arguments;
  if (!input || !CALLS_WITH_INPUT.includes(site.name)) return [];
  const alternatives = presentAlternativesOf(compiler, compiler.checker.getTypeAtLocation(input));
  const isAlways = (test: (part: ts.Type) => boolean): boolean =>
    alternatives.length > 0 && alternatives.every((type) => ingredientsOf(compiler, type).some(test));

  if (isAlways((type) => isPromise(compiler, type))) {
    return [new Refusal("the input is a Promise, from which nothing is read", "Put await before it").message];
  }
  if (needsKeys(site) && isAlways(({ flags }) => (flags & compiler.TypeFlags.StringLike) !== 0)) {
    const remedy = 'Pass { source: "query" } for a query or a URL, or JSON.parse(text) for JSON';
    return [new Refusal("the input is a string, and with no source a record is never read from one", remedy).message];
  }
  return [];
}

/** Bundlers replace each `process.env.NAME` with its value, and leave the object itself empty. */
export function warningsInBrowser(compiler: Compiler, site: Site, call: ts.CallExpression): string[] {
  const [input] = call.arguments;
  if (!input || !CALLS_WITH_INPUT.includes(site.name) || !isWholeEnvironment(compiler, input)) return [];
  const problem = "this file is built for a browser, where process.env as a whole is empty";
  const remedy = "Name each variable, as in { PORT: process.env.PORT }, or move the call to a file for the server";
  return [new Refusal(problem, remedy).message];
}

const WRAPPING = [
  "ParenthesizedExpression",
  "AsExpression",
  "SatisfiesExpression",
  "NonNullExpression",
  "SpreadAssignment",
] as const;

/** `process.env`, also as in `{ ...process.env }` or `process.env as Variables`. */
function isWholeEnvironment(compiler: Compiler, node: ts.Node | undefined): boolean {
  if (!node) return false;
  if (isAnyOf(compiler, node, ...WRAPPING)) return isWholeEnvironment(compiler, namedChildrenOf(node).expression);
  if (is(compiler, node, "ObjectLiteralExpression"))
    return node.properties.some((part) => isWholeEnvironment(compiler, part));
  if (!is(compiler, node, "PropertyAccessExpression") || node.name.text !== "env") return false;
  return ["process", "globalThis.process"].includes(node.expression.getText());
}

function isPromise({ checker, SymbolFlags }: Compiler, type: ts.Type): boolean {
  const symbol = type.getSymbol();
  return symbol?.name === "Promise" && symbol === checker.resolveName("Promise", undefined, SymbolFlags.Type, false);
}

function needsKeys({ type, sources }: Site): boolean {
  const present = presentOf(type);
  const members = present.kind === "union" ? present.members : [present];
  return sources.length === 0 && members.every(({ kind }) => kind === "record");
}
