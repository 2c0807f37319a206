import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { isAnyOf, nameOf, partsOf } from "../compiler/syntax.js";

/**
 * While its static initialisers run, a class is known only inside its body. Gives the expression for it there, if the
 * call may run that early.
 */
export function nameWhileInitialising(compiler: Compiler, declaration: ts.Node, call: ts.Node): string | undefined {
  const member = ancestorsOf(compiler, call).find((node) => node.parent === declaration);
  if (!member) return undefined;
  // The caller has found a class.
  const { members } = declaration as ts.ClassLikeDeclaration;
  if (!members.some((other) => isStaticInitialiser(compiler, other) && runsCode(compiler, other))) return undefined;

  const name = nameOf(compiler, partsOf(declaration).name);
  const found = name && compiler.checker.resolveName(name, call, compiler.SymbolFlags.Value, false);
  const isInSight = found && compiler.declarationsOf(found).some((part) => part === declaration);
  // For an older target the initialisers move out of the body, where a class expression has no name.
  if (isInSight && isAnyOf(compiler, declaration, "ClassDeclaration")) return name;
  if (isStaticInitialiser(compiler, member) && ownerOfThis(compiler, call) === member) return "this";
  return isInSight && !isStaticInitialiser(compiler, member) ? name : undefined;
}

function ancestorsOf(compiler: Compiler, node: ts.Node): ts.Node[] {
  return isAnyOf(compiler, node, "SourceFile") ? [] : [node, ...ancestorsOf(compiler, node.parent)];
}

function isStaticInitialiser(compiler: Compiler, member: ts.Node): boolean {
  if (isAnyOf(compiler, member, "ClassStaticBlockDeclaration")) return true;
  const isStatic = partsOf(member).modifiers?.some((modifier) => isAnyOf(compiler, modifier, "StaticKeyword"));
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
