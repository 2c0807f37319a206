// What has to be passed for a `Reified` parameter, as plain data.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, nameOf, namedChildrenOf, type Invocation } from "../compiler/syntax.js";
import { isLiteral } from "../describe/choices.js";
import { describe, describeIfAble } from "../describe/describe.js";
import { partsOfDescription } from "../describe/description.js";
import { checkInferred } from "../describe/inferred.js";
import { checkNullIsKept } from "../describe/lost-null.js";
import { Refusal } from "../describe/refusal.js";
import { reifiedParametersOf, reifiedTypeOf, type ReifiedParameter } from "../describe/reified.js";
import { checkDestination, checkExplicit } from "./explicit-reified.js";
import { ALL_NEEDS, needsOf, type Needs } from "./needs.js";
import { checkHasNoSpread, classesIn, type Site } from "./site.js";

const BARE_REIFIED = /^(?:[\w$]+\.)?reified\(\)$/;

/** A type to emit, or the name of the enclosing function's own parameter. */
export type Reification = ReifiedSite | { parameter: string };

export interface ReifiedSite extends Pick<Site, "type" | "classes"> {
  needs: Needs;
}

/** For `reified<X>()`, or a `reified()` whose context gives `X`. */
export function readReified(compiler: Compiler, call: ts.CallExpression): Reification {
  const { checker } = compiler;
  checkNullIsKept(compiler, call.typeArguments?.[0]);
  const type = reifiedTypeOf(compiler, checker.getTypeAtLocation(call));
  if (!type) throw new Refusal("reified has no type to parse", "Give a type argument, as in reified<number>()");
  checkDestination(compiler, call, type);
  return reificationOf(compiler, type, call, () => ALL_NEEDS);
}

/** The arguments to add after a call's own. `undefined` is an optional one that stays left out. */
export function readWrapperCall(compiler: Compiler, call: Invocation): (Reification | undefined)[] {
  const signature = compiler.checker.getResolvedSignature(call);
  const parameters = signature ? reifiedParametersOf(compiler, signature) : [];
  if (!signature || parameters.length === 0) return [];
  const name = call.expression.getText();
  const given = call.arguments ?? [];
  // A spread after the last of these parameters moves none of them.
  checkHasNoSpread(compiler, name, given.slice(0, (parameters.at(-1)?.position ?? 0) + 1));
  const added: (Reification | undefined)[] = [];
  for (const parameter of parameters) {
    const { position, type, isOptional, declaration } = parameter;
    const argument = given[position];
    if (argument) checkExplicit(compiler, argument, type);
    // A bare `reified()` takes its type from this call, as an argument that is left out does.
    if (argument ? !BARE_REIFIED.test(argument.getText()) : !isOptional) continue;
    for (const written of call.typeArguments ?? []) checkNullIsKept(compiler, written);
    if (isInferred(compiler, call, parameter)) {
      const result = compiler.checker.getReturnTypeOfSignature(signature);
      const isUnwidened = result === type && isLiteral(compiler, type);
      const advice = isUnwidened ? ", or declare the result of the function as NoInfer<T>" : "";
      checkInferred(compiler, type, call, result, `Give the type as a type argument: ${name}<Type>(…)${advice}`);
    }
    if (argument) continue;
    added[position - given.length] = reificationOf(compiler, type, call, () => needsOf(compiler, call, declaration));
  }
  return Array.from(added);
}

/** A method's `T` may be that of its class, which was checked where the instance was made. */
function isInferred(compiler: Compiler, call: Invocation, { type, declared, declaration }: ReifiedParameter): boolean {
  const isGeneric =
    is(compiler, call, "NewExpression") || namedChildrenOf(declaration.parent).typeParameters !== undefined;
  return !call.typeArguments && isGeneric && type !== declared;
}

function reificationOf(compiler: Compiler, type: ts.Type, call: Invocation, needs: () => Needs): Reification {
  const parameter = parameterFor(compiler, type, call);
  if (parameter !== undefined) return { parameter };
  const description = describe(compiler, type);
  return { type: description, classes: classesIn(compiler, description, call), needs: needs() };
}

/**
 * The nearest parameter in scope that reifies a type which is still generic. A concrete type is always emitted, since
 * the parameter for it may hold only the methods that its own function calls.
 */
function parameterFor(compiler: Compiler, type: ts.Type, call: ts.Node): string | undefined {
  const { checker, SymbolFlags } = compiler;
  if (!mayBeGeneric(compiler, type)) return undefined;
  for (let scope = call.parent; !is(compiler, scope, "SourceFile"); scope = scope.parent) {
    for (const parameter of namedChildrenOf(scope).parameters ?? []) {
      const { name: own } = namedChildrenOf(parameter);
      const name = nameOf(compiler, own);
      if (!own || name === undefined || parameter.end > call.pos) continue;
      if (reifiedTypeOf(compiler, checker.getTypeAtLocation(own)) !== type) continue;
      const visible = checker.resolveName(name, call, SymbolFlags.Value, false);
      if (visible && compiler.declarationsOf(visible).includes(parameter as ts.Declaration)) return name;
      throw new Refusal(`the parameter ${name} is needed here, and another ${name} hides it`, "Rename one of the two");
    }
  }
  return undefined;
}

/** `T` and `T[]` are refused. `Box<T>` is not, but nothing would check its fields. */
function mayBeGeneric(compiler: Compiler, type: ts.Type): boolean {
  if (type.flags & (compiler.TypeFlags.Any | compiler.TypeFlags.Unknown)) return false;
  const description = describeIfAble(compiler, type);
  if (!description) return true;
  return partsOfDescription(description).some((part) => part.kind === "class" && part.varying === "hidden");
}
