import type ts from "typescript";

/** The checker calls that every supported TypeScript API spells alike. */
export type Checker = Pick<
  ts.TypeChecker,
  | "getAliasedSymbol"
  | "getBaseTypes"
  | "getConstantValue"
  | "getContextualType"
  | "getDeclaredTypeOfSymbol"
  | "getIndexInfosOfType"
  | "getPropertiesOfType"
  | "getPropertyOfType"
  | "getResolvedSignature"
  | "getReturnTypeOfSignature"
  | "getSignaturesOfType"
  | "getSymbolAtLocation"
  | "getTypeArguments"
  | "getTypeAtLocation"
  | "getTypeFromTypeNode"
  | "getTypeOfSymbol"
  | "isArrayType"
  | "isTupleType"
  | "isTypeAssignableTo"
  | "getBigIntType"
  | "getNeverType"
  | "getNumberType"
  | "getStringType"
  | "resolveName"
  | "typeToString"
>;

/** The numbers behind these differ between TypeScript versions, so they are always read from the one in use. */
export type Enums = Pick<
  typeof ts,
  "ElementFlags" | "ModifierFlags" | "NodeFlags" | "SignatureKind" | "SymbolFlags" | "SyntaxKind" | "TypeFlags"
>;

/** Enough to read a syntax tree, with or without a program. */
export type Syntax = Pick<Enums, "SyntaxKind">;

/** A module specifier, and the file of the program that it leads to. */
export interface ResolvedImport {
  specifier: ts.StringLiteralLike;
  fileName: string | undefined;
}

export type Literal = string | number | bigint | boolean;

/** All that the transformer asks of a TypeScript program. Each API has one adapter that provides it. */
export interface Compiler extends Enums {
  checker: Checker;
  options: ts.CompilerOptions;
  strictNullChecks: boolean;
  /** Every file of the program but the default libraries. */
  fileNames(): readonly string[];
  textOf(fileName: string): string;
  sourceFileOf(fileName: string): ts.SourceFile | undefined;
  /** As the compiler itself has collected and resolved them, with those in JSDoc and `require` in JavaScript. */
  resolveImports(file: ts.SourceFile): ResolvedImport[];
  /** Batches, for the API where each call crosses a process. */
  typesAt(nodes: readonly ts.Node[]): readonly (ts.Type | undefined)[];
  typesOf(symbols: readonly ts.Symbol[]): readonly ts.Type[];
  /** Announces that the type argument, or else the signature, of each call will be asked for. */
  prefetch?(calls: readonly ts.CallExpression[]): void;
  /** The symbol of each name or module specifier, with aliases followed to their end. */
  targetsOf(nodes: readonly ts.Node[]): readonly (ts.Symbol | undefined)[];
  /** The members of a union or an intersection, in no dependable order. */
  membersOf(type: ts.Type): readonly ts.Type[];
  declarationsOf(symbol: ts.Symbol): readonly ts.Declaration[];
  aliasOf(type: ts.Type): ts.Symbol | undefined;
  literalOf(type: ts.Type): Literal;
  elementFlagsOf(tuple: ts.Type): readonly ts.ElementFlags[];
  /** The fixed texts of a template-literal type, and the types between them. */
  templateOf(type: ts.Type): { texts: readonly string[]; types: readonly ts.Type[] };
  /** What a mapped type maps over: `K` for `Record<K, V>`. Nothing for any other type. */
  mappedKeysOf(type: ts.Type): ts.Type | undefined;
  /** `T` for `NoInfer<T>`. */
  baseOfSubstitution(type: ts.Type): ts.Type;
  /** What a module names in `export =`. */
  exportAssignmentOf(module: ts.Symbol): ts.Symbol | undefined;
  isUnresolved(type: ts.Type): boolean;
}
