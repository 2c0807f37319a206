// What a call's options can hold, as far as the source shows it: at the call, or behind constants.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, namedChildrenOf } from "../compiler/syntax.js";
import { constantOf, frozenArgumentOf, isNeverChanged, unwrap } from "./constants.js";

const MAX_ALIASES = 8;

/** All that an expression, or one of its keys, can hold. */
export interface Values {
  /** The expressions that are written for it. */
  nodes: ts.Node[];
  /** It may also hold anything else. */
  isUnknown: boolean;
}

const NOTHING: Values = { nodes: [], isUnknown: false };
const ANYTHING: Values = { nodes: [], isUnknown: true };

export function valuesOf(node: ts.Node | undefined): Values {
  return { ...NOTHING, nodes: node ? [node] : [] };
}

export function isEmpty({ nodes, isUnknown }: Values): boolean {
  return !isUnknown && nodes.length === 0;
}

/** What `key` can hold, or with no `key`, what any key can. */
export function valuesAt(compiler: Compiler, { nodes, isUnknown }: Values, key?: string): Values {
  return isUnknown ? ANYTHING : join(nodes.map((node) => writtenAt(compiler, node, key, 0)));
}

function join(all: Values[]): Values {
  return { nodes: all.flatMap(({ nodes }) => nodes), isUnknown: all.some(({ isUnknown }) => isUnknown) };
}

/** A type cannot rule a key out, since a value may have more keys than its type says. Only the object literal can. */
function writtenAt(compiler: Compiler, written: ts.Node, key: string | undefined, depth: number): Values {
  if (depth > MAX_ALIASES) return ANYTHING;
  const node = unwrap(compiler, frozenArgumentOf(compiler, written) ?? written);
  if (is(compiler, node, "ObjectLiteralExpression")) {
    return join(node.properties.map((property) => propertyAt(compiler, property, key, depth)));
  }
  if (!is(compiler, node, "Identifier")) return ANYTHING;
  const constant = constantOf(compiler, node);
  if (!constant) return node.text === "undefined" ? NOTHING : ANYTHING;
  const values = writtenAt(compiler, constant.initializer, key, depth + 1);
  const isOwn = constant.declaration.getSourceFile() === node.getSourceFile();
  if (isOwn && isNeverChanged(compiler, constant.declaration)) return values;
  // Freezing fixes an object's own keys, and not the objects that they hold.
  const holdsObjects = values.nodes.some((value) => mayBeObject(compiler, value));
  return frozenArgumentOf(compiler, constant.initializer) && !holdsObjects ? values : ANYTHING;
}

function propertyAt(compiler: Compiler, property: ts.Node, key: string | undefined, depth: number): Values {
  if (isSpread(compiler, property)) return writtenAt(compiler, property.expression, key, depth + 1);
  const { name, initializer } = namedChildrenOf(property);
  const own = nameOf(compiler, name);
  if (own === undefined || own === "__proto__") return ANYTHING;
  if (key !== undefined && own !== key) return NOTHING;
  const value = isAnyOf(compiler, property, "ShorthandPropertyAssignment") ? name : initializer;
  return value ? valuesOf(value) : ANYTHING;
}

function mayBeObject(compiler: Compiler, node: ts.Node): boolean {
  return !is(compiler, unwrap(compiler, node), "StringLiteral");
}

/**
 * The texts that an expression can be, or `undefined` if that is not known. The checker's type at this place will not
 * do: it narrows a variable to its last assignment, though a callback may have set it since.
 */
export function textsOf(compiler: Compiler, written: ts.Node, depth = 0): string[] | undefined {
  const node = unwrap(compiler, written);
  if (is(compiler, node, "StringLiteral")) return [node.text];
  if (is(compiler, node, "ConditionalExpression")) {
    const [left, right] = [node.whenTrue, node.whenFalse].map((branch) => textsOf(compiler, branch, depth));
    return left && right && [...left, ...right];
  }
  if (!is(compiler, node, "Identifier") || depth > MAX_ALIASES) return undefined;
  const constant = constantOf(compiler, node);
  if (constant) return textsOf(compiler, constant.initializer, depth + 1);
  return node.text === "undefined" ? [] : undefined;
}

function isSpread(compiler: Compiler, node: ts.Node): node is ts.SpreadAssignment {
  return isAnyOf(compiler, node, "SpreadAssignment");
}
