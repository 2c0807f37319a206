import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, namedChildrenOf } from "../compiler/syntax.js";
import { resolveAlias } from "../compiler/types.js";
import { Refusal } from "./refusal.js";

const REMOVE_NULL = new Set(["NonNullable", "Exclude", "Extract"]);

/** With `strictNullChecks` off the checker drops `null` from a union, so only the written type still shows it. */
export function checkNullIsKept(compiler: Compiler, written: ts.TypeNode | undefined): void {
  if (compiler.strictNullChecks || !written || !mentionsNull(compiler, written, new Set())) return;
  throw new Refusal(
    `${written.getText()} loses its null or undefined because strictNullChecks is off`,
    "Turn on strictNullChecks in tsconfig.json, or use tryTo or an optional field in place of the nullable type",
  );
}

function mentionsNull(compiler: Compiler, node: ts.Node, seen: Set<ts.Node>): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  if (isAnyOf(compiler, node, "NullKeyword", "UndefinedKeyword")) return true;
  return sourcesOf(compiler, node).some((source) => mentionsNull(compiler, source, seen));
}

/** The written types that flow into this one. A record's fields are checked when the record is described. */
function sourcesOf(compiler: Compiler, node: ts.Node): readonly ts.Node[] {
  const { checker } = compiler;
  if (is(compiler, node, "TypeReference")) {
    if (REMOVE_NULL.has(nameOf(compiler, node.typeName) ?? "")) return [];
    return [...(node.typeArguments ?? []), ...declaredTypesOf(compiler, checker.getSymbolAtLocation(node.typeName))];
  }
  if (is(compiler, node, "IndexedAccessType")) {
    const key = is(compiler, node.indexType, "LiteralType") ? nameOf(compiler, node.indexType.literal) : undefined;
    if (key === undefined) return [node.objectType];
    return declaredTypesOf(compiler, checker.getPropertyOfType(checker.getTypeFromTypeNode(node.objectType), key));
  }
  if (isAnyOf(compiler, node, "TypeLiteral", "ConditionalType", "FunctionType")) return [];
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

export function declaredTypesOf(compiler: Compiler, symbol: ts.Symbol | undefined): ts.TypeNode[] {
  const declarations = symbol ? compiler.declarationsOf(resolveAlias(compiler, symbol)) : [];
  return declarations.flatMap((declaration) => namedChildrenOf(declaration).type ?? []);
}
