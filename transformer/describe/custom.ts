import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { isAnyOf, nameOf, partsOf } from "../compiler/syntax.js";
import { alternativesOf, cachedPerCompiler, isNullish } from "../compiler/types.js";
import type { Class, Custom } from "./description.js";
import { separateBrands, type Brand } from "./brands.js";
import { refusalAt, type Place } from "./place.js";

/** The symbol behind each `Class.origin`, for finding a way to the class from a call. */
export const classesOf = cachedPerCompiler((): Map<string, ts.Symbol> => new Map());

export function describeCustom(place: Place, whole: ts.Type, brand: Brand): Custom {
  const { compiler } = place;
  const [name] = brand.arguments;
  if (name && name.flags & compiler.TypeFlags.StringLiteral) {
    return { kind: "custom", name: String(compiler.literalOf(name)), isNumber: hasNumberBase(compiler, whole) };
  }
  throw refusalAt(
    place,
    whole,
    "the name of a Custom type must be one string literal",
    'Write it out, as in Custom<string, "Email">',
  );
}

function hasNumberBase(compiler: Compiler, type: ts.Type): boolean {
  const { NumberLike, BigIntLike } = compiler.TypeFlags;
  const { bases, brands } = separateBrands(compiler, type);
  return bases.some(({ flags }) => flags & (NumberLike | BigIntLike)) || brands.some(({ name }) => name === "Decimal");
}

export function describeClass(compiler: Compiler, type: ts.Type): Class | undefined {
  const symbol = type.getSymbol();
  if (!symbol || !(symbol.flags & compiler.SymbolFlags.Class)) return undefined;
  const statics = compiler.checker.getTypeOfSymbol(symbol);
  const declaration = compiler
    .declarationsOf(symbol)
    .find((part) => isAnyOf(compiler, part, "ClassDeclaration", "ClassExpression"));
  // `typeof Paint` has the symbol of the class too.
  if (!declaration || type === statics) return undefined;

  const origin = `${declaration.getSourceFile().fileName}:${declaration.pos}`;
  classesOf(compiler, compiler).set(origin, symbol);
  const method = (["tryParse", "parse"] as const).find((name) => {
    return parsesInto(compiler, compiler.checker.getPropertyOfType(statics, name), symbol);
  });
  return {
    kind: "class",
    name: nameOf(compiler, partsOf(declaration).name) ?? "class",
    origin,
    ...(method && { method }),
  };
}

/** Whether the static member is public, can be called with text alone, and returns the class. */
function parsesInto(compiler: Compiler, member: ts.Symbol | undefined, target: ts.Symbol): boolean {
  const { checker } = compiler;
  const modifiers =
    member && compiler.declarationsOf(member).flatMap((declaration) => partsOf(declaration).modifiers ?? []);
  if (!member || modifiers?.some((modifier) => isAnyOf(compiler, modifier, "PrivateKeyword", "ProtectedKeyword")))
    return false;
  return checker.getSignaturesOfType(checker.getTypeOfSymbol(member), compiler.SignatureKind.Call).some((signature) => {
    const [first, ...others] = signature.getParameters();
    const takesText =
      first !== undefined && checker.isTypeAssignableTo(checker.getStringType(), checker.getTypeOfSymbol(first));
    const results = alternativesOf(compiler, checker.getReturnTypeOfSignature(signature)).filter(
      (result) => !isNullish(compiler, result),
    );
    const returnsClass = results.length > 0 && results.every((result) => isInstanceOf(compiler, result, target));
    return takesText && others.every((parameter) => isOptional(compiler, parameter)) && returnsClass;
  });
}

function isOptional(compiler: Compiler, parameter: ts.Symbol): boolean {
  return compiler
    .declarationsOf(parameter)
    .map(partsOf)
    .some((parts) => parts.questionToken ?? parts.initializer ?? parts.dotDotDotToken);
}

function isInstanceOf(compiler: Compiler, type: ts.Type, target: ts.Symbol): boolean {
  const symbol = type.getSymbol();
  if (!symbol || !(symbol.flags & compiler.SymbolFlags.Class)) return false;
  // The declared type of a class is an interface type.
  const declared = compiler.checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType;
  return (
    symbol === target || compiler.checker.getBaseTypes(declared).some((base) => isInstanceOf(compiler, base, target))
  );
}
