// The options of a call that are constants, so that keys can be matched at build time or once for each list of keys.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, namedChildrenOf } from "../compiler/syntax.js";
import { constantOf, unwrap } from "./constants.js";
import { isEmpty, valuesAt, valuesOf, type Values } from "./option-values.js";

const MAX_DEPTH = 8;

export interface KnownOptions {
  source?: string | undefined;
  keys?: string | undefined;
  prefix?: string | undefined;
  fields?: Renaming[] | undefined;
}

/** An entry of `fields` that has no other option than these two. */
export interface Renaming {
  field: string;
  key: string[] | undefined;
  fields: Renaming[] | undefined;
}

/** `undefined` means that one of them can vary, or that a field has a locale or the like of its own. */
export function knownOptionsOf(compiler: Compiler, options: ts.Node | undefined): KnownOptions | undefined {
  const at = (key: string): Values => valuesAt(compiler, valuesOf(options), key);
  const known: KnownOptions = {};
  for (const key of ["source", "keys", "prefix"] as const) {
    if (isEmpty(at(key))) continue;
    known[key] = textOf(compiler, onlyNodeOf(at(key)));
    if (known[key] === undefined) return undefined;
  }
  if (isEmpty(at("fields"))) return known;
  const fields = renamingsOf(compiler, at("fields"), 0);
  return fields && { ...known, fields };
}

export function isAlwaysConfigured(compiler: Compiler, options: ts.Node | undefined): boolean {
  return ["source", "prefix", "fields", "missing"].some((key) => {
    const node = onlyNodeOf(valuesAt(compiler, valuesOf(options), key));
    const isLiteral =
      node && isAnyOf(compiler, unwrap(compiler, node), "ObjectLiteralExpression", "ArrayLiteralExpression");
    return isLiteral || textOf(compiler, node) !== undefined;
  });
}

function renamingsOf(compiler: Compiler, fields: Values, depth: number): Renaming[] | undefined {
  const entries = valuesAt(compiler, fields);
  if (!onlyNodeOf(fields) || entries.isUnknown || depth > MAX_DEPTH) return undefined;
  const renamings = entries.nodes.map((node) => renamingOf(compiler, node, depth));
  const isEachOnce = new Set(renamings.map((renaming) => renaming?.field)).size === renamings.length;
  return isEachOnce && renamings.every((renaming) => renaming !== undefined) ? renamings : undefined;
}

function renamingOf(compiler: Compiler, node: ts.Node, depth: number): Renaming | undefined {
  const field = nameOf(compiler, namedChildrenOf(node.parent).name);
  const [all, keys, nested] = [undefined, "key", "fields"].map((key) => valuesAt(compiler, valuesOf(node), key));
  if (field === undefined || !all || !keys || !nested) return undefined;
  if (all.isUnknown || all.nodes.length > keys.nodes.length + nested.nodes.length) return undefined;
  const key = isEmpty(keys) ? undefined : namesOf(compiler, onlyNodeOf(keys));
  const fields = isEmpty(nested) ? undefined : renamingsOf(compiler, nested, depth + 1);
  return (key || isEmpty(keys)) && (fields || isEmpty(nested)) ? { field, key, fields } : undefined;
}

function namesOf(compiler: Compiler, written: ts.Node | undefined): string[] | undefined {
  const node = written && unwrap(compiler, written);
  const elements = node && isArray(compiler, node) ? node.elements : [node];
  const names = elements.map((element) => textOf(compiler, element));
  return names.every((name) => name !== undefined) ? names : undefined;
}

function isArray(compiler: Compiler, node: ts.Node): node is ts.ArrayLiteralExpression {
  return isAnyOf(compiler, node, "ArrayLiteralExpression");
}

function onlyNodeOf({ nodes, isUnknown }: Values): ts.Node | undefined {
  return isUnknown || nodes.length !== 1 ? undefined : nodes[0];
}

/** A string literal, or a `const` of one. */
function textOf(compiler: Compiler, written: ts.Node | undefined, depth = 0): string | undefined {
  const node = written && unwrap(compiler, written);
  if (is(compiler, node, "StringLiteral")) return node.text;
  if (!is(compiler, node, "Identifier") || depth > MAX_DEPTH) return undefined;
  return textOf(compiler, constantOf(compiler, node)?.initializer, depth + 1);
}
