// The checker passes over a base that it cannot resolve, and leaves an interface with fewer fields than were written.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { namedChildrenOf } from "../compiler/syntax.js";
import { cachedPerCompiler, ingredientsOf, isAnonymous, propertiesOf } from "../compiler/types.js";
import { refusalAt, type Place } from "./place.js";

export function checkBasesAreResolved(place: Place, type: ts.Type): void {
  const base = findUnresolved(place.compiler, type, new Set());
  if (!base) return;
  const remedy = "Import or declare it, in a file that TypeScript can read";
  throw refusalAt(place, type, `its base ${base.getText()} is unresolved`, remedy);
}

function findUnresolved(compiler: Compiler, type: ts.Type, seen: Set<ts.Node>): ts.Node | undefined {
  for (const declaration of sourcesOf(compiler, type)) {
    if (seen.has(declaration)) continue;
    seen.add(declaration);
    for (const [node, base] of basesOf(compiler, declaration)) {
      if (base.flags & compiler.TypeFlags.Any) return node;
      for (const ingredient of ingredientsOf(compiler, base)) {
        const found = findUnresolved(compiler, ingredient, seen);
        if (found) return found;
      }
    }
  }
  return undefined;
}

/** The declarations from which the type has its fields. A mapped type has them from those of another. */
function sourcesOf(compiler: Compiler, type: ts.Type): readonly ts.Node[] {
  const symbol = type.getSymbol();
  if (!isAnonymous(compiler, type)) return symbol ? compiler.declarationsOf(symbol) : [];
  if (namesItsKeys(compiler, type)) return [];
  return propertiesOf(compiler, type).flatMap((property) =>
    compiler.declarationsOf(property).map(({ parent }) => parent),
  );
}

/** `Pick` with written keys loses nothing, whatever else its subject has. */
function namesItsKeys(compiler: Compiler, type: ts.Type): boolean {
  const alias = compiler.aliasOf(type);
  if (!alias || alias.name === "Pick") return alias !== undefined;
  const written = compiler
    .declarationsOf(alias)
    .map((declaration) => namedChildrenOf(declaration).type?.getText() ?? "");
  return written.some((text) => text.startsWith("Pick<") && !/\bkeyof\b/.test(text));
}

const basesOf = cachedPerCompiler((compiler: Compiler, declaration: ts.Node): [ts.Node, ts.Type][] => {
  const nodes = (namedChildrenOf(declaration).heritageClauses ?? [])
    .filter(({ token }) => token === compiler.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => [...types]);
  const types = compiler.typesAt(nodes);
  return nodes.flatMap((node, index): [ts.Node, ts.Type][] => (types[index] ? [[node, types[index]]] : []));
});
