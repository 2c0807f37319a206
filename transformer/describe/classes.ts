import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { isAnyOf, nameOf, namedChildrenOf } from "../compiler/syntax.js";
import { presentAlternativesOf, propertiesOf } from "../compiler/types.js";
import { classesOf } from "./custom.js";
import type { Class } from "./description.js";
import { refusalAt, type DescribeInner, type Place } from "./place.js";
import { compare } from "./sort-keys.js";
import { givesArguments, isData, printArguments, varyingFieldsOf } from "./type-arguments.js";
import { USE_CUSTOM } from "./unparsable.js";

const MAX_KEYS = 12;

/** The declaration of the class of which `type` is an instance. */
export function classDeclarationOf(compiler: Compiler, type: ts.Type): ts.Declaration | undefined {
  const symbol = type.getSymbol();
  if (!symbol || !(symbol.flags & compiler.SymbolFlags.Class)) return undefined;
  // `typeof Paint` has the symbol of the class too.
  if (type === compiler.checker.getTypeOfSymbol(symbol)) return undefined;
  return compiler.declarationsOf(symbol).find((part) => isAnyOf(compiler, part, "ClassDeclaration", "ClassExpression"));
}

export function describeClass(place: Place, type: ts.Type, inner: DescribeInner): Class | undefined {
  const { compiler } = place;
  const symbol = type.getSymbol();
  const declaration = classDeclarationOf(compiler, type);
  if (!symbol || !declaration) return undefined;
  const origin = `${declaration.getSourceFile().fileName}:${declaration.pos}`;
  classesOf(compiler, compiler).set(origin, symbol);

  const statics = compiler.checker.getTypeOfSymbol(symbol);
  const methods = (["tryParse", "parse"] as const).flatMap((name) => {
    const results = resultsOf(compiler, compiler.checker.getPropertyOfType(statics, name), symbol);
    return results ? [{ name, results }] : [];
  });
  const varying = varyingFieldsOf(place, type, inner);
  const method = methods.find(({ results }) =>
    results.every((result) => givesArguments(compiler, result, type, varying)),
  );
  if (!method && methods[0]) {
    const reason = `its static ${methods[0].name} gives other type arguments`;
    throw refusalAt(place, type, reason, `Write the type that the parser gives, or ${USE_CUSTOM}`);
  }
  const typeArguments = method ? undefined : printArguments(compiler, type);
  return {
    kind: "class",
    name: nameOf(compiler, namedChildrenOf(declaration).name) ?? "class",
    origin,
    ...(method ? { method: method.name } : { keys: keysOf(compiler, type) }),
    ...(declaration.getSourceFile().isDeclarationFile && { isAmbient: true }),
    ...(varying && { varying }),
    ...(typeArguments && { typeArguments }),
  };
}

function keysOf(compiler: Compiler, type: ts.Type): string[] {
  const keys = propertiesOf(compiler, type)
    .filter(
      (property) => !/^#|^__[@#]/.test(property.name) && isPublic(compiler, property) && isData(compiler, property),
    )
    .map(({ name }) => name);
  return keys.sort(compare).slice(0, MAX_KEYS);
}

function isPublic(compiler: Compiler, member: ts.Symbol): boolean {
  const modifiers = compiler
    .declarationsOf(member)
    .flatMap((declaration) => namedChildrenOf(declaration).modifiers ?? []);
  return !modifiers.some((modifier) => isAnyOf(compiler, modifier, "PrivateKeyword", "ProtectedKeyword"));
}

/** What the static member returns, if it is public, can be called with text alone, and returns the class. */
function resultsOf(compiler: Compiler, member: ts.Symbol | undefined, target: ts.Symbol): ts.Type[] | undefined {
  const { checker } = compiler;
  if (!member || !isPublic(compiler, member)) return undefined;
  for (const signature of checker.getSignaturesOfType(checker.getTypeOfSymbol(member), compiler.SignatureKind.Call)) {
    const [first, ...others] = signature.getParameters();
    const takesText =
      first !== undefined && checker.isTypeAssignableTo(checker.getStringType(), checker.getTypeOfSymbol(first));
    const results = presentAlternativesOf(compiler, checker.getReturnTypeOfSignature(signature));
    const returnsClass = results.length > 0 && results.every((result) => isInstanceOf(compiler, result, target));
    if (takesText && others.every((parameter) => isOptional(compiler, parameter)) && returnsClass) return results;
  }
  return undefined;
}

function isOptional(compiler: Compiler, parameter: ts.Symbol): boolean {
  return compiler
    .declarationsOf(parameter)
    .map(namedChildrenOf)
    .some((parts) => parts.questionToken ?? parts.initializer ?? parts.dotDotDotToken);
}

export function isInstanceOf(compiler: Compiler, type: ts.Type, target: ts.Symbol): boolean {
  const symbol = type.getSymbol();
  if (!symbol || !(symbol.flags & compiler.SymbolFlags.Class)) return false;
  // The declared type of a class is an interface type.
  const declared = compiler.checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType;
  return (
    symbol === target || compiler.checker.getBaseTypes(declared).some((base) => isInstanceOf(compiler, base, target))
  );
}
