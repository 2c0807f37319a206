import type ts from "typescript";
import type { CallName } from "../find/call-names.js";
import type { Compiler } from "../compiler/compiler.js";
import { isAnyOf } from "../compiler/syntax.js";
import { withoutNoInfer } from "../compiler/types.js";
import { describe } from "../describe/describe.js";
import { checkInferred } from "../describe/inferred.js";
import { checkNullIsKept } from "../describe/lost-null.js";
import { partsOfDescription, type Description } from "../describe/description.js";
import type { Use } from "../find/find-uses.js";
import { reachOf, type Reach } from "./reach.js";
import { Refusal } from "../describe/refusal.js";
import { givenBy, givenToTable, NO_OPTIONS, type Given } from "./options.js";

/** One call, as plain data. */
export interface Site extends Given {
  name: Exclude<CallName, "reified">;
  type: Description;
  hasFallback: boolean;
  /** The way to each class in the type, by its origin. */
  classes: Map<string, Reach>;
}

/** Where each call takes its options. `register` has none, but its compiled form can be handed classes there. */
export const OPTIONS_POSITION: Record<Site["name"], number> = {
  to: 2,
  tryTo: 1,
  toOrThrow: 1,
  canParse: 1,
  parser: 0,
  schema: 0,
  readTable: 1,
  streamTable: 1,
  toQuery: 1,
  register: 1,
};

export function readsTable(name: CallName): boolean {
  return name === "readTable" || name === "streamTable";
}

/** The call of a use, or a `Refusal` where it cannot be compiled as it is written. */
export function plainCallOf(compiler: Compiler, { name, call }: Use): ts.CallExpression {
  if (!call) {
    throw new Refusal(
      `${name} is used as a value, but it is compiled for the type of each call`,
      "Call it directly, or pass parser<Type>() in its place",
    );
  }
  checkHasNoSpread(compiler, name, call.arguments);
  return call;
}

export function checkHasNoSpread(compiler: Compiler, name: string, given: readonly ts.Node[]): void {
  if (given.some((argument) => isAnyOf(compiler, argument, "SpreadElement"))) {
    throw new Refusal(`${name} cannot take spread arguments`, "Write each argument out");
  }
}

/** Reads what a call asks for, or throws a `Refusal`. */
export function readSite(compiler: Compiler, name: Site["name"], call: ts.CallExpression): Site {
  const hasFallback = name === "to" && call.arguments.length > 1;
  const type = describe(compiler, typeOfCall(compiler, name, call, hasFallback));
  // Writing reads its options at run time, and calls no parser of a class.
  if (name === "toQuery") return { name, type, hasFallback, ...NO_OPTIONS, classes: new Map() };
  const options = call.arguments[OPTIONS_POSITION[name]];
  const given = (readsTable(name) ? givenToTable : givenBy)(compiler, [options]);
  return { name, type, hasFallback, ...given, classes: classesIn(compiler, type, call) };
}

export function classesIn(compiler: Compiler, type: Description, call: ts.Node): Site["classes"] {
  const classes = partsOfDescription(type).filter((part) => part.kind === "class");
  return new Map(classes.map((part) => [part.origin, reachOf(compiler, part, call)]));
}

function typeOfCall(compiler: Compiler, name: CallName, call: ts.CallExpression, hasFallback: boolean): ts.Type {
  const { checker } = compiler;
  const written = call.typeArguments?.[0];
  checkNullIsKept(compiler, written);
  if (written) return checker.getTypeFromTypeNode(written);

  const isInferable = hasFallback || name === "register" || name === "toQuery";
  const parameters = isInferable ? checker.getResolvedSignature(call)?.getParameters() : [];
  const [first, second] = compiler.typesOf(parameters ?? []);
  if (first && name === "toQuery") return first;
  const [parse] = first && name === "register" ? checker.getSignaturesOfType(first, compiler.SignatureKind.Call) : [];
  if (parse) return checker.getReturnTypeOfSignature(parse);
  if (!second) throw new Refusal(`${name} has no type to parse`, `Give a type argument, as in ${name}<number>(…)`);
  const inferred = withoutNoInfer(compiler, second);
  checkInferred(compiler, inferred, call);
  return inferred;
}
