import type ts from "typescript";
import type { Compiler } from "./compiler/compiler.js";
import { isAnyOf } from "./compiler/syntax.js";
import { withoutNoInfer } from "./compiler/types.js";
import { describe } from "./describe/describe.js";
import { checkInferred } from "./describe/inferred.js";
import { checkNullIsKept } from "./describe/lost-null.js";
import type { Description } from "./description.js";
import type { CallName, Use } from "./find-uses.js";
import { Refusal } from "./refusal.js";

/** One call, as plain data. */
export interface Site {
  name: CallName;
  type: Description;
  hasFallback: boolean;
  hasOptions: boolean;
}

const OPTIONS_POSITION: Record<CallName, number> = { to: 2, tryTo: 1, canParse: 1, parser: 0 };

/** Reads what a call asks for, or throws a `Refusal`. */
export function readSite(compiler: Compiler, { name, call }: Use): Site {
  if (!call) {
    throw new Refusal(
      `${name} is used as a value, but it is compiled for the type of each call`,
      "Call it directly, or pass parser<Type>() in its place",
    );
  }
  if (call.arguments.some((argument) => isAnyOf(compiler, argument, "SpreadElement"))) {
    throw new Refusal(`${name} cannot take spread arguments`, "Write each argument out");
  }
  const hasFallback = name === "to" && call.arguments.length > 1;
  return {
    name,
    type: describe(compiler, typeOfCall(compiler, name, call, hasFallback)),
    hasFallback,
    hasOptions: call.arguments.length > OPTIONS_POSITION[name],
  };
}

function typeOfCall(compiler: Compiler, name: CallName, call: ts.CallExpression, hasFallback: boolean): ts.Type {
  const { checker } = compiler;
  const written = call.typeArguments?.[0];
  checkNullIsKept(compiler, written);
  if (written) return checker.getTypeFromTypeNode(written);

  const signature = hasFallback ? checker.getResolvedSignature(call) : undefined;
  const fallback = signature?.getParameters()[1];
  if (!fallback) throw new Refusal(`${name} has no type to parse`, `Give a type argument, as in ${name}<number>(…)`);
  const inferred = withoutNoInfer(compiler, checker.getTypeOfSymbol(fallback));
  checkInferred(compiler, inferred, call);
  return inferred;
}
