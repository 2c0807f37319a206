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
import { checkDefault } from "./defaults.js";
import { mayHaveAnywhere, mayHaveOption, sourcesOf, type SourceName } from "./options.js";

/** One call, as plain data. */
export interface Site {
  name: CallName;
  type: Description;
  hasFallback: boolean;
  hasOptions: boolean;
  mayHaveLocale: boolean;
  mayHaveZone: boolean;
  mayBeLoose: boolean;
  /** Whether it may be given `source`, `prefix` or `fields`. */
  mayBeConfigured: boolean;
  /** The values that `source` may have. */
  sources: SourceName[];
  /** The way to each class in the type, by its origin. */
  classes: Map<string, Reach>;
}

/** Where each call takes its options. `register` has none, but its compiled form can be handed classes there. */
export const OPTIONS_POSITION: Record<CallName, number> = {
  to: 2,
  tryTo: 1,
  toOrThrow: 1,
  canParse: 1,
  parser: 0,
  schema: 0,
  register: 1,
};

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
  const type = describe(compiler, typeOfCall(compiler, name, call, hasFallback));
  const classes = partsOfDescription(type).filter((part) => part.kind === "class");
  const options = call.arguments[OPTIONS_POSITION[name]];
  const mayHave = (...keys: string[]): boolean => keys.some((key) => mayHaveOption(compiler, options, key));
  checkDefault(compiler, type, options);
  return {
    name,
    type,
    hasFallback,
    hasOptions: options !== undefined,
    mayHaveLocale: mayHaveAnywhere(compiler, options, "locale"),
    mayHaveZone: mayHaveAnywhere(compiler, options, "timeZone"),
    mayBeLoose: mayHave("keys", "source", "prefix"),
    mayBeConfigured: mayHave("source", "prefix", "fields"),
    sources: sourcesOf(compiler, options),
    classes: new Map(classes.map((part) => [part.origin, reachOf(compiler, part, call)])),
  };
}

function typeOfCall(compiler: Compiler, name: CallName, call: ts.CallExpression, hasFallback: boolean): ts.Type {
  const { checker } = compiler;
  const written = call.typeArguments?.[0];
  checkNullIsKept(compiler, written);
  if (written) return checker.getTypeFromTypeNode(written);

  const parameters = hasFallback || name === "register" ? checker.getResolvedSignature(call)?.getParameters() : [];
  const [first, second] = compiler.typesOf(parameters ?? []);
  const [parse] = first && name === "register" ? checker.getSignaturesOfType(first, compiler.SignatureKind.Call) : [];
  if (parse) return checker.getReturnTypeOfSignature(parse);
  if (!second) throw new Refusal(`${name} has no type to parse`, `Give a type argument, as in ${name}<number>(…)`);
  const inferred = withoutNoInfer(compiler, second);
  checkInferred(compiler, inferred, call);
  return inferred;
}
