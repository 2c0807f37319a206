// A wrapper gets its argument only at a call whose signature shows the parameter. These are the ways around that.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, isInvocation } from "../compiler/syntax.js";
import { alternativesOf } from "../compiler/types.js";
import { Refusal } from "../describe/refusal.js";
import { reifiedParametersOf, signaturesOf } from "../describe/reified.js";

const IMPLICIT_CALLS = ["TaggedTemplateExpression", "JsxOpeningElement", "JsxSelfClosingElement", "Decorator"] as const;

/** Throws where the wrapper that `reference` names could be called with no `Reified` argument. */
export function checkWrapperValue(compiler: Compiler, reference: ts.Node): void {
  const value = withTypeArguments(compiler, reference);
  const { checker, TypeFlags } = compiler;
  const takesReified = (type: ts.Type, onlyOptional: boolean): boolean =>
    signaturesOf(compiler, type).some((signature) =>
      reifiedParametersOf(compiler, signature).some(({ isOptional }) => isOptional || !onlyOptional),
    );
  // The checker itself asks for a required argument.
  if (!takesReified(checker.getTypeAtLocation(value), true)) return;
  const { parent } = value;
  const name = reference.getText();
  const remedy = `Call it directly, in an arrow function if need be: (input) => ${name}<Type>(input)`;
  if (is(compiler, parent, "PropertyAccessExpression") && /^(?:call|apply|bind)$/.test(parent.name.text)) {
    throw new Refusal(
      `${name} gets its Reified argument at each call, and .${parent.name.text} hides the call`,
      remedy,
    );
  }
  if (isAnyOf(compiler, parent, ...IMPLICIT_CALLS)) {
    throw new Refusal(
      `${name} gets its Reified argument at each call, and a tag or a decorator has no place for it`,
      remedy,
    );
  }
  // Only expressions are found as values.
  const expected = checker.getContextualType(value as ts.Expression);
  if (!expected || expected.flags & (TypeFlags.Any | TypeFlags.Unknown) || takesReified(expected, false)) return;
  const isCallable = signaturesOf(compiler, expected).length > 0;
  const isAnyFunction = alternativesOf(compiler, expected).some((type) => type.getSymbol()?.name === "Function");
  if (isCallable || (isAnyFunction && isInvocation(compiler, parent))) {
    throw new Refusal(`${name} is passed on as a type that has lost its Reified parameter`, remedy);
  }
}

/** `read<Int>` is still the wrapper, with its parameter yet to be given. */
function withTypeArguments(compiler: Compiler, node: ts.Node): ts.Node {
  const { parent } = node;
  const isInstantiated = isAnyOf(compiler, parent, "ExpressionWithTypeArguments");
  return isInstantiated && !isAnyOf(compiler, parent.parent, "HeritageClause") ? parent : node;
}
