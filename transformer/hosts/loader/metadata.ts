// `emitDecoratorMetadata` asks the checker what a type's name stands for, and a file compiled alone has no answer.
// So each name is first replaced by the shortest type that gives the same metadata: `Int` by `0`, for `Number`.
import type ts from "typescript";
import type { Compiler } from "../../compiler/compiler.js";
import type { Inspected, Workspace } from "../../project/workspace.js";

/** All that the loader asks of a program, besides the calls. Every line keeps its number. */
export function spellMetadataTypes(workspace: Workspace, fileName: string, code: string): Inspected<string> {
  const spelled = workspace.inspect("metadata", fileName, code, (compiler, file) => {
    let text = code;
    for (const [node, standIn] of standInsOf(compiler, file).toReversed()) {
      const start = node.getStart(file);
      const blanks = code.slice(start, node.end).replace(/./g, " ");
      const filler = blanks.replace(new RegExp(` {0,${standIn.length}}$`), "");
      text = text.slice(0, start) + filler + standIn + text.slice(node.end);
    }
    return text;
  });
  return spelled ?? { value: code, dependencies: [] };
}

function standInsOf(compiler: Compiler, file: ts.SourceFile): [ts.Node, string][] {
  const { SyntaxKind } = compiler;
  const isMember = ({ parent }: ts.Node): boolean => parent.kind === SyntaxKind.ClassDeclaration;
  const found: [ts.Node, string][] = [];
  // The casts rest on the kind, and on `type` being the annotation of any node that has one.
  function visit(node: ts.Node, isInAnnotation: boolean): void {
    const isName = isInAnnotation && node.kind === SyntaxKind.TypeReference;
    const standIn = isName ? standInFor(compiler, (node as ts.TypeReferenceNode).typeName) : undefined;
    if (standIn) return void found.push([node, standIn]);
    const isDescribed = node !== file && isMember(node.kind === SyntaxKind.Parameter ? node.parent : node);
    const annotation = isDescribed ? (node as { type?: ts.Node }).type : undefined;
    node.forEachChild((child) => visit(child, isInAnnotation || child === annotation));
  }
  visit(file, false);
  return found;
}

/** In the order in which the compiler decides. A class stands for itself. */
function standInFor(compiler: Compiler, name: ts.EntityName): string | undefined {
  const { checker, SignatureKind, SymbolFlags, TypeFlags } = compiler;
  const [symbol] = compiler.targetsOf([name]);
  if (!symbol) return undefined;
  const value = symbol.flags & SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : undefined;
  if (value && checker.getSignaturesOfType(value, SignatureKind.Construct).length > 0)
    return isImportedAsType(compiler, name) ? "(()=>0)" : undefined;

  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (type.flags & TypeFlags.Any) return compiler.isUnresolved(type) ? undefined : "{}";
  const members = type.flags & TypeFlags.Union ? compiler.membersOf(type) : [type];
  const isAll = (flags: ts.TypeFlags): boolean =>
    members.every((member) => {
      const parts = member.flags & TypeFlags.Intersection ? compiler.membersOf(member) : [member];
      return parts.some((part) => part.flags & flags);
    });
  if (isAll(TypeFlags.Void | TypeFlags.Undefined | TypeFlags.Never) || isAll(TypeFlags.Null)) return "void";
  if (isAll(TypeFlags.BooleanLike)) return "true";
  if (checker.isTypeAssignableTo(type, checker.getNumberType())) return "0";
  if (checker.isTypeAssignableTo(type, checker.getBigIntType())) return "0n";
  if (checker.isTypeAssignableTo(type, checker.getStringType())) return '""';
  if (checker.isTupleType(type) || checker.isArrayType(type)) return "[]";
  if (isAll(TypeFlags.ESSymbolLike)) return "symbol";
  const isCallable = type.flags & TypeFlags.Object && checker.getSignaturesOfType(type, SignatureKind.Call).length > 0;
  return isCallable ? "(()=>0)" : "{}";
}

function isImportedAsType(compiler: Compiler, name: ts.EntityName): boolean {
  if ("left" in name && name.kind === compiler.SyntaxKind.QualifiedName) return isImportedAsType(compiler, name.left);
  const symbol = compiler.checker.getSymbolAtLocation(name);
  if (!symbol || !(symbol.flags & compiler.SymbolFlags.Alias)) return false;
  const isMarked = (node: ts.Node): boolean =>
    node.kind !== compiler.SyntaxKind.SourceFile &&
    (("isTypeOnly" in node && node.isTypeOnly === true) ||
      ("phaseModifier" in node && node.phaseModifier === compiler.SyntaxKind.TypeKeyword) ||
      isMarked(node.parent));
  return compiler.declarationsOf(symbol).some(isMarked);
}
