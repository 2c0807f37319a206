// The type `Reified<X>`, and the parameters that are declared with it.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { namedChildrenOf } from "../compiler/syntax.js";
import { cachedPerCompiler, elementsOf, presentAlternativesOf, withoutNoInfer } from "../compiler/types.js";

export interface ReifiedParameter {
  position: number;
  declaration: ts.Node;
  isOptional: boolean;
  /** The `X` of this signature, and the one that the parameter is declared with. */
  type: ts.Type;
  declared: ts.Type;
}

/** The `X` of `Reified<X>`. */
export function reifiedTypeOf(compiler: Compiler, type: ts.Type): ts.Type | undefined {
  const [only, second] = presentAlternativesOf(compiler, type);
  const symbol = only && !second && only.flags & compiler.TypeFlags.Object ? only.getSymbol() : undefined;
  const [argument] = only && symbol && isOurs(compiler, symbol) ? elementsOf(compiler, only) : [];
  return argument && withoutNoInfer(compiler, argument);
}

const isOurs = cachedPerCompiler((compiler: Compiler, symbol: ts.Symbol): boolean => {
  return symbol.name === "Reified" && !!compiler.declarationsOf(symbol)[0]?.getFullText().includes("* @inlineParse");
});

/** The signatures by which a value of the type can be called or constructed. */
export const signaturesOf = cachedPerCompiler((compiler: Compiler, type: ts.Type): ts.Signature[] => {
  const { checker, SignatureKind } = compiler;
  return presentAlternativesOf(compiler, type).flatMap((alternative) =>
    [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) => checker.getSignaturesOfType(alternative, kind)),
  );
});

/** A parameter of type `V` is none, even where `V` happens to be a `Reified`. */
export const reifiedParametersOf = cachedPerCompiler(
  (compiler: Compiler, signature: ts.Signature): ReifiedParameter[] => {
    const symbols = signature.getParameters();
    return compiler.typesOf(symbols).flatMap((given, position) => {
      const type = reifiedTypeOf(compiler, given);
      const symbol = symbols[position];
      const [declaration] = type && symbol ? compiler.declarationsOf(symbol) : [];
      if (!type || !declaration) return [];
      const { type: written, questionToken, initializer } = namedChildrenOf(declaration);
      const declared = written ? reifiedTypeOf(compiler, compiler.checker.getTypeFromTypeNode(written)) : type;
      const isOptional = (questionToken ?? initializer) !== undefined;
      return declared ? [{ position, declaration, isOptional, type, declared }] : [];
    });
  },
);
