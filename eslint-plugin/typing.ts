import { createRequire } from "node:module";
import path from "node:path";
import type { ParserServicesWithTypeInformation } from "@typescript-eslint/utils";
import type ts from "typescript";
import { statementsOf } from "./hosts/components.js";
import type { Node, SourceCode } from "./syntax.js";

export type Kind = "string" | "number" | "bigint" | "boolean" | "nullish" | "unknown" | "other";

export function typeServicesOf(sourceCode: SourceCode): ParserServicesWithTypeInformation | undefined {
  // The cast is checked below: a parser that gives a program gives the other services too.
  const services = sourceCode.parserServices as ParserServicesWithTypeInformation | undefined;
  // typescript-eslint 5 and TypeScript before 5.1 lack these, and are read as having no types.
  if (!services?.program || !("getTypeAtLocation" in services)) return undefined;
  return "getBigIntType" in services.program.getTypeChecker() ? services : undefined;
}

/** A component's parser may make the root node itself, so the file is found through a statement. */
export function typedFileOf(sourceCode: SourceCode): ts.SourceFile | undefined {
  const nodes = typeServicesOf(sourceCode)?.esTreeNodeToTSNodeMap;
  const known = [...statementsOf(sourceCode), sourceCode.ast].find((node) => nodes?.has(node));
  return known && nodes?.get(known).getSourceFile();
}

/** What a value may be. It asks only the program's own checker, so the `typescript` package is never loaded. */
export function kindsOfType(checker: ts.TypeChecker, declared: ts.Type): Kind[] {
  const type = checker.getBaseConstraintOfType(declared) ?? declared;
  if (type.isUnion()) return type.types.flatMap((member) => kindsOfType(checker, member));
  const fits = (target: ts.Type): boolean => checker.isTypeAssignableTo(type, target);
  if (fits(checker.getNeverType())) return [];
  if (type.isTypeParameter() || checker.isTypeAssignableTo(checker.getESSymbolType(), type)) return ["unknown"];
  if (fits(checker.getNullType()) || fits(checker.getVoidType())) return ["nullish"];
  // Text of the type `0x${string}` is in another radix.
  if (fits(checker.getStringType())) return [/^`0[box]/.test(checker.typeToString(type)) ? "other" : "string"];
  if (fits(checker.getNumberType())) return ["number"];
  if (fits(checker.getBigIntType())) return ["bigint"];
  return fits(checker.getBooleanType()) ? ["boolean"] : ["other"];
}

/** What the function given as the argument `node` is called with: `[]` if it is not called, `undefined` if unknown. */
export function callbackInputAt(sourceCode: SourceCode, node: Node): Kind[] | undefined {
  const services = typeServicesOf(sourceCode);
  if (!services?.esTreeNodeToTSNodeMap.has(node)) return undefined;
  const checker = services.program.getTypeChecker();
  // The cast is safe, since an argument is always an expression.
  const expected = checker.getContextualType(services.esTreeNodeToTSNodeMap.get(node) as ts.Expression);
  if (!expected || kindsOfType(checker, expected).includes("unknown")) return undefined;
  const alternatives = expected.isUnion() ? expected.types : [expected];
  // Where a constructor is welcome, `Number` names a type.
  if (alternatives.some((type) => type.getConstructSignatures().length > 0)) return [];
  return alternatives
    .flatMap((type) => type.getCallSignatures())
    .flatMap((signature) =>
      signature.parameters.length > 0 ? kindsOfType(checker, signature.getTypeParameterAtPosition(0)) : [],
    );
}

/**
 * The `typescript` package that parsed `file`, of the several that a monorepo may hold. It is loaded on demand, so that
 * the plugin also works where none is installed.
 */
export function typescriptOf(file: ts.SourceFile): typeof ts {
  for (const origin of [import.meta.url, path.resolve(file.fileName), path.resolve("package.json")]) {
    try {
      // `SyntaxKind` numbers differ between versions, so `isSourceFile` fails for another one. TypeScript 7 lacks it.
      const typescript = createRequire(origin)("typescript") as Partial<typeof ts>;
      if (typescript.isSourceFile?.(file)) return typescript as typeof ts;
    } catch {
      continue;
    }
  }
  throw new Error(
    "inline-parse/valid-call cannot find the TypeScript that typescript-eslint uses. Install typescript@6 in this package.",
  );
}
