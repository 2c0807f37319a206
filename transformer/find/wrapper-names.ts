// The names by which a wrapper, a function with a `Reified` parameter, could be called. They are followed through the
// syntax alone, and err toward more. The checker is then asked about calls of these names, and few others.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, isInvocation, nameOf, partsOf } from "../compiler/syntax.js";
import { cachedPerCompiler } from "../compiler/types.js";
import { namesMatching, patternOf } from "./words.js";

/** A parameter has the type by its annotation, or by its default, as in `type = reified<T>()`. */
export const MENTIONS_REIFIED = /\bReified\b|=\s*(?:[\w$]+\.)?reified\s*</;

/** What a name stands for: the type `Reified` itself, a wrapper, or a function that gives a wrapper. */
type Role = "reified" | "wrapper" | "maker";
type Heirs = [names: string[], role: Role] | undefined;

const DECLARATIONS = [
  ...(["FunctionDeclaration", "MethodDeclaration", "MethodSignature", "GetAccessor", "ClassDeclaration"] as const),
  ...(["VariableDeclaration", "Parameter", "PropertyDeclaration", "PropertySignature", "PropertyAssignment"] as const),
  ...(["TypeAliasDeclaration", "InterfaceDeclaration", "ImportEqualsDeclaration", "TypeParameter"] as const),
];

/** What may stand between the word and its parameter. */
const AROUND_REIFIED = [
  ...(["QualifiedName", "TypeReference", "ImportType", "UnionType", "ParenthesizedType"] as const),
  ...(["PropertyAccessExpression", "CallExpression"] as const),
];

/** `default` stands for every name that a default import is given. */
export const wrapperNamesOf = cachedPerCompiler((compiler: Compiler): Set<string> => {
  const files = filesToSearch(compiler);
  const known = { reified: new Set(["Reified", "reified"]), wrapper: new Set<string>(), maker: new Set<string>() };
  const queue: [Set<string>, Role][] = files.length > 0 ? [[new Set(known.reified), "reified"]] : [];
  for (const [latest, role] of queue) {
    const pattern = patternOf(latest);
    const added = { reified: new Set<string>(), wrapper: new Set<string>(), maker: new Set<string>() };
    for (const fileName of files) {
      const file = compiler.textOf(fileName).search(pattern) >= 0 ? compiler.sourceFileOf(fileName) : undefined;
      for (const [node] of file ? namesMatching(compiler, file, pattern) : []) {
        const [names = [], next = role] = heirsOf(compiler, node, role) ?? [];
        for (const name of names) if (!known[next].has(name)) added[next].add(name);
      }
    }
    for (const next of ["reified", "wrapper", "maker"] as const) {
      for (const name of added[next]) known[next].add(name);
      if (added[next].size > 0) queue.push([added[next], next]);
    }
  }
  return new Set([...known.wrapper, ...known.maker]);
});

/** The project's own files, and those of each package that declares a wrapper. None, if no file names the type. */
function filesToSearch(compiler: Compiler): string[] {
  const packageOf = (name: string): string => /.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(name)?.[0] ?? "";
  const mentioning = compiler.fileNames().filter((name) => {
    const text = compiler.textOf(name);
    return MENTIONS_REIFIED.test(text) && !text.includes("* @inlineParse");
  });
  const packages = new Set(["", ...mentioning.map(packageOf)]);
  return mentioning.length === 0 ? [] : compiler.fileNames().filter((name) => packages.has(packageOf(name)));
}

/** The names that take over from this mention of one. */
function heirsOf(compiler: Compiler, node: ts.Node, role: Role): Heirs {
  const parent = partsOf(node.parent);
  if (parent.propertyName === node) return [namesIn(compiler, parent.name), role];
  if (parent.name === node && !is(compiler, parent, "PropertyAccessExpression")) return undefined;
  if (role !== "reified") return holderOf(compiler, parent, node, role);

  let type: ts.Node = parent;
  while (isAnyOf(compiler, type, ...AROUND_REIFIED)) type = type.parent;
  if (is(compiler, type, "TypeAliasDeclaration")) return [[type.name.text], "reified"];
  return isAnyOf(compiler, type, "Parameter") ? holderOf(compiler, type.parent, type, "wrapper") : undefined;
}

/** Climbs to the declaration that the value, or the type, of `child` ends up in. */
function holderOf(compiler: Compiler, node: ts.Node, child: ts.Node, outer: Role): Heirs {
  const parts = partsOf(node);
  const isResult = parts.parameters !== undefined && (parts.body === child || parts.type === child);
  const role = isResult ? "maker" : outer;
  if (isAnyOf(compiler, node, ...DECLARATIONS)) {
    const isDefault = parts.modifiers?.some((modifier) => isAnyOf(compiler, modifier, "DefaultKeyword"));
    return [[...namesIn(compiler, parts.name), ...(isDefault ? ["default"] : [])], role];
  }
  if (isAnyOf(compiler, node, "ExportAssignment")) return [["default"], role];
  if (isAnyOf(compiler, node, "ReturnStatement")) return makerOf(compiler, node);
  if (is(compiler, node, "BinaryExpression") && node.right === child && /=$/.test(node.operatorToken.getText())) {
    return [namesIn(compiler, partsOf(node.left).name ?? node.left), role];
  }
  const isOperand = parts.expression === child;
  if (isOperand && isInvocation(compiler, node)) {
    return role === "maker" ? holderOf(compiler, node.parent, node, "wrapper") : undefined;
  }
  const isEnd = isAnyOf(compiler, node, "SourceFile", "Block", "ExpressionStatement");
  if (isEnd || (isOperand && is(compiler, node, "PropertyAccessExpression"))) return undefined;
  return holderOf(compiler, node.parent, node, role);
}

function makerOf(compiler: Compiler, node: ts.Node): Heirs {
  const { parent } = node;
  if (is(compiler, parent, "SourceFile")) return undefined;
  return partsOf(parent).parameters ? holderOf(compiler, parent, node, "maker") : makerOf(compiler, parent);
}

/** A name, or all the words of a pattern. */
function namesIn(compiler: Compiler, name: ts.Node | undefined): string[] {
  const single = nameOf(compiler, name);
  return single ? [single] : (name?.getText().match(/#?[\w$\u0080-\uffff]+/g) ?? []);
}
