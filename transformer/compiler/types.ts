import type ts from "typescript";
import type { Compiler } from "./compiler.js";

export function withoutNoInfer(compiler: Compiler, type: ts.Type): ts.Type {
  return type.flags & compiler.TypeFlags.Substitution
    ? withoutNoInfer(compiler, compiler.baseOfSubstitution(type))
    : type;
}

/** The members of a union, or the type alone. */
export function alternativesOf(compiler: Compiler, type: ts.Type): ts.Type[] {
  return flatten(compiler, type, compiler.TypeFlags.Union);
}

/** The members of an intersection, or the type alone. */
export function ingredientsOf(compiler: Compiler, type: ts.Type): ts.Type[] {
  return flatten(compiler, type, compiler.TypeFlags.Intersection);
}

function flatten(compiler: Compiler, type: ts.Type, flag: ts.TypeFlags): ts.Type[] {
  const plain = withoutNoInfer(compiler, type);
  return plain.flags & flag ? compiler.membersOf(plain).flatMap((member) => flatten(compiler, member, flag)) : [plain];
}

export function isNullish({ TypeFlags }: Compiler, type: ts.Type): boolean {
  return (type.flags & (TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void)) !== 0;
}

/** A type parameter, or a type that the checker cannot work out until it knows one. */
export function isDeferred({ TypeFlags }: Compiler, { flags }: ts.Type): boolean {
  return (flags & (TypeFlags.TypeParameter | TypeFlags.IndexedAccess | TypeFlags.Conditional | TypeFlags.Index)) !== 0;
}

/** The type arguments of an array or a tuple. */
export function elementsOf(compiler: Compiler, type: ts.Type): readonly ts.Type[] {
  // Arrays and tuples are type references.
  return compiler.checker.getTypeArguments(type as ts.TypeReference);
}

export function resolveAlias(compiler: Compiler, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & compiler.SymbolFlags.Alias ? compiler.checker.getAliasedSymbol(symbol) : symbol;
}

/** Keeps one result for each compiler and key, for as long as both live. */
export function cachedPerCompiler<Key extends object, Result>(
  compute: (compiler: Compiler, key: Key) => Result,
): (compiler: Compiler, key: Key) => Result {
  const caches = new WeakMap<Compiler, WeakMap<Key, { result: Result }>>();
  return (compiler, key) => {
    const cache = caches.get(compiler) ?? new WeakMap<Key, { result: Result }>();
    caches.set(compiler, cache);
    const entry = cache.get(key) ?? { result: compute(compiler, key) };
    cache.set(key, entry);
    return entry.result;
  };
}

/** The alternatives but for `null` and `undefined`. */
export function presentAlternativesOf(compiler: Compiler, type: ts.Type): ts.Type[] {
  return alternativesOf(compiler, type).filter((alternative) => !isNullish(compiler, alternative));
}

export function isSequence({ checker }: Compiler, type: ts.Type): boolean {
  return checker.isArrayType(type) || checker.isTupleType(type);
}

/** A type literal or a mapped type. */
export function isAnonymous(compiler: Compiler, type: ts.Type): boolean {
  return (type.flags & compiler.TypeFlags.Object) !== 0 && type.getSymbol()?.name === "__type";
}

export const propertiesOf = cachedPerCompiler((compiler: Compiler, type: ts.Type): readonly ts.Symbol[] =>
  compiler.checker.getPropertiesOfType(type),
);
