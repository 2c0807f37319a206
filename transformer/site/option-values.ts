// What is in sight of a call's options: at the call, or behind constants.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, partsOf } from "../compiler/syntax.js";
import { presentAlternativesOf } from "../compiler/types.js";

const MAX_ALIASES = 8;

/** All that an expression, or one of its keys, can hold. */
export interface Sight {
  /** The expressions that are written for it. */
  nodes: ts.Node[];
  /** The types by which a constant lets anybody set it later. */
  types: ts.Type[];
  /** It may be anything. */
  isOpen: boolean;
}

const NOTHING: Sight = { nodes: [], types: [], isOpen: false };
const ANYTHING: Sight = { nodes: [], types: [], isOpen: true };

export function sightOf(node: ts.Node | undefined): Sight {
  return { ...NOTHING, nodes: node ? [node] : [] };
}

export function isEmpty({ nodes, types, isOpen }: Sight): boolean {
  return !isOpen && nodes.length + types.length === 0;
}

/** What `key` can hold, or with no `key`, what any key can. */
export function valuesAt(compiler: Compiler, { nodes, types, isOpen }: Sight, key?: string): Sight {
  if (isOpen) return ANYTHING;
  return join([
    ...nodes.map((node) => writtenAt(compiler, node, key, 0)),
    ...types.map((type) => allowedAt(compiler, type, key)),
  ]);
}

function join(sights: Sight[]): Sight {
  return {
    nodes: sights.flatMap(({ nodes }) => nodes),
    types: [...new Set(sights.flatMap(({ types }) => types))],
    isOpen: sights.some(({ isOpen }) => isOpen),
  };
}

/** A type cannot rule a key out, since a value may have more keys than its type says. Only the object literal can. */
function writtenAt(compiler: Compiler, written: ts.Node, key: string | undefined, depth: number): Sight {
  if (depth > MAX_ALIASES) return ANYTHING;
  const node = unwrap(compiler, written);
  if (is(compiler, node, "ObjectLiteralExpression")) {
    return join(node.properties.map((property) => propertyAt(compiler, property, key, depth)));
  }
  if (!is(compiler, node, "Identifier")) return ANYTHING;
  // The name in `{ fields }` is the property's too.
  const [symbol] = isAnyOf(compiler, node.parent, "ShorthandPropertyAssignment")
    ? [compiler.checker.resolveName(node.text, node, compiler.SymbolFlags.Value, false)]
    : compiler.targetsOf([node]);
  const [declaration] = symbol ? compiler.declarationsOf(symbol) : [];
  if (!symbol || !declaration) return node.text === "undefined" ? NOTHING : ANYTHING;
  const { initializer } = partsOf(declaration);
  const isConstant =
    isAnyOf(compiler, declaration, "VariableDeclaration") && declaration.parent.flags & compiler.NodeFlags.Const;
  if (!isConstant || !initializer) return ANYTHING;
  const allowed = allowedAt(compiler, compiler.checker.getTypeOfSymbol(symbol), key);
  return join([allowed, writtenAt(compiler, initializer, key, depth + 1)]);
}

function propertyAt(compiler: Compiler, property: ts.Node, key: string | undefined, depth: number): Sight {
  if (isSpread(compiler, property)) return writtenAt(compiler, property.expression, key, depth + 1);
  const { name, initializer } = partsOf(property);
  const own = nameOf(compiler, name);
  if (own === undefined || own === "__proto__") return ANYTHING;
  if (key !== undefined && own !== key) return NOTHING;
  const value = isAnyOf(compiler, property, "ShorthandPropertyAssignment") ? name : initializer;
  return value ? sightOf(value) : ANYTHING;
}

function allowedAt(compiler: Compiler, whole: ts.Type, key: string | undefined): Sight {
  const { checker, TypeFlags } = compiler;
  return join(
    presentAlternativesOf(compiler, whole).map((type) => {
      if (type.flags & TypeFlags.Any || checker.getIndexInfosOfType(type).length > 0) return ANYTHING;
      const properties = checker.getPropertiesOfType(type).filter(({ name }) => key === undefined || name === key);
      return { ...NOTHING, types: [...compiler.typesOf(properties)] };
    }),
  );
}

/** The expression without the assertions, which may say less or other than is so. */
export function unwrap(compiler: Compiler, node: ts.Node): ts.Node {
  return isWrapper(compiler, node) ? unwrap(compiler, node.expression) : node;
}

function isWrapper(compiler: Compiler, node: ts.Node): node is ts.AsExpression {
  return isAnyOf(compiler, node, "ParenthesizedExpression", "AsExpression", "SatisfiesExpression", "NonNullExpression");
}

function isSpread(compiler: Compiler, node: ts.Node): node is ts.SpreadAssignment {
  return isAnyOf(compiler, node, "SpreadAssignment");
}
