import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, namedChildrenOf } from "../compiler/syntax.js";
import { resolveAlias } from "../compiler/types.js";
import { classesOf } from "../describe/custom.js";
import type { Class } from "../describe/description.js";
import { Refusal } from "../describe/refusal.js";
import { findExport, type Export } from "./exports.js";

/** How emitted code gets a class as a value: by a name and then properties, or from a module. */
export type Reach = { from: "top-level" | "call"; path: string[] } | Export;

export function reachOf(compiler: Compiler, type: Class, call: ts.Node): Reach {
  const symbol = classesOf(compiler, compiler).get(type.origin);
  const reach = symbol && (byName(compiler, symbol, call) ?? findExport(compiler, symbol, call.getSourceFile()));
  if (reach) return reach;
  throw new Refusal(
    `the class ${type.name} cannot be reached as a value from this file`,
    "Export the class itself, not only its type, and import it here",
  );
}

/** For a class of this file, or a global one. An imported name will not do, since the compiler drops or renames it. */
function byName(compiler: Compiler, symbol: ts.Symbol, call: ts.Node): Reach | undefined {
  const { checker, SymbolFlags } = compiler;
  const file = call.getSourceFile();
  const declaration = compiler
    .declarationsOf(symbol)
    .find((part) => isAnyOf(compiler, part, "ClassDeclaration", "ClassExpression"));
  const ownName = declaration && nameWhileInitialising(compiler, declaration, call);
  if (ownName) return { from: "call", path: [ownName] };
  const names = declaration ? namedHolders(compiler, declaration) : [];
  for (const from of ["top-level", "call"] as const) {
    for (const [index, holder] of names.entries()) {
      const path = names
        .slice(0, index + 1)
        .map((node) => nameOf(compiler, namedChildrenOf(node).name) ?? "")
        .reverse();
      const found = checker.resolveName(path[0] ?? "", from === "call" ? call : file, SymbolFlags.Value, false);
      if (
        found &&
        !(found.flags & SymbolFlags.Alias) &&
        isDeclaredBy(compiler, found, holder) &&
        isBoundAt(compiler, holder, call)
      ) {
        return { from, path };
      }
    }
  }
  return undefined;
}

/** The class, and then each namespace that exports it, from the inside out. */
function namedHolders(compiler: Compiler, declaration: ts.Node): ts.Node[] {
  const { parent } = declaration;
  if (isAnyOf(compiler, declaration, "ClassExpression"))
    return isAnyOf(compiler, parent, "VariableDeclaration") ? [parent] : [];
  const namespace = is(compiler, parent, "ModuleDeclaration") ? parent : parent.parent;
  const isVisible =
    namespace === parent || isExported(compiler, declaration) || declaration.getSourceFile().isDeclarationFile;
  return is(compiler, namespace, "ModuleDeclaration") && isVisible
    ? [declaration, ...namedHolders(compiler, namespace)]
    : [declaration];
}

function isDeclaredBy(compiler: Compiler, symbol: ts.Symbol, holder: ts.Node): boolean {
  return compiler.declarationsOf(resolveAlias(compiler, symbol)).some((declaration) => declaration === holder);
}

/** CommonJS output keeps no local name for an exported variable, nor does one block of a namespace for another's. */
function isBoundAt(compiler: Compiler, holder: ts.Node, call: ts.Node): boolean {
  if (isAnyOf(compiler, holder, "VariableDeclaration")) return !isExported(compiler, holder.parent.parent);
  const { parent } = holder;
  const isAmbient = holder.getSourceFile() !== call.getSourceFile();
  return isAmbient || (parent.pos <= call.pos && call.end <= parent.end);
}

function isExported(compiler: Compiler, node: ts.Node): boolean {
  return namedChildrenOf(node).modifiers?.some((modifier) => isAnyOf(compiler, modifier, "ExportKeyword")) ?? false;
}

/**
 * While its static initialisers run, a class is known only inside its body. Gives the expression for it there, if the
 * call may run that early.
 */
function nameWhileInitialising(compiler: Compiler, declaration: ts.Node, call: ts.Node): string | undefined {
  const member = ancestorsOf(compiler, call).find((node) => node.parent === declaration);
  if (!member) return undefined;
  // The caller has found a class.
  const { members } = declaration as ts.ClassLikeDeclaration;
  if (!members.some((other) => isStaticInitialiser(compiler, other) && runsCode(compiler, other))) return undefined;

  const name = nameOf(compiler, namedChildrenOf(declaration).name);
  const found = name && compiler.checker.resolveName(name, call, compiler.SymbolFlags.Value, false);
  const isVisible = found && compiler.declarationsOf(found).some((part) => part === declaration);
  // For an older target the initialisers move out of the body, where a class expression has no name.
  if (isVisible && isAnyOf(compiler, declaration, "ClassDeclaration")) return name;
  if (isStaticInitialiser(compiler, member) && ownerOfThis(compiler, call) === member) return "this";
  return isVisible && !isStaticInitialiser(compiler, member) ? name : undefined;
}

function ancestorsOf(compiler: Compiler, node: ts.Node): ts.Node[] {
  return isAnyOf(compiler, node, "SourceFile") ? [] : [node, ...ancestorsOf(compiler, node.parent)];
}

function isStaticInitialiser(compiler: Compiler, member: ts.Node): boolean {
  if (isAnyOf(compiler, member, "ClassStaticBlockDeclaration")) return true;
  const isStatic = namedChildrenOf(member).modifiers?.some((modifier) => isAnyOf(compiler, modifier, "StaticKeyword"));
  return isStatic === true && isAnyOf(compiler, member, "PropertyDeclaration");
}

/** A property access counts, since it may run a getter. */
function runsCode(compiler: Compiler, node: ts.Node): boolean {
  const kinds = ["CallExpression", "NewExpression", "TaggedTemplateExpression", "PropertyAccessExpression"] as const;
  return isAnyOf(compiler, node, ...kinds) || node.forEachChild((child) => runsCode(compiler, child)) === true;
}

function ownerOfThis(compiler: Compiler, call: ts.Node): ts.Node | undefined {
  const functions = ["FunctionDeclaration", "FunctionExpression", "MethodDeclaration", "Constructor"] as const;
  const others = ["GetAccessor", "SetAccessor", "PropertyDeclaration", "ClassStaticBlockDeclaration"] as const;
  return ancestorsOf(compiler, call).find((node) => isAnyOf(compiler, node, ...functions, ...others));
}
