import type { Description } from "../description.js";
import { emitChoice } from "./choice.js";
import type { Context } from "./context.js";
import { emitFlags } from "./flags.js";
import { emitNumeric } from "./numeric.js";
import type { Scope } from "./scope.js";
import { emitSimple } from "./simple.js";
import { emitUnion } from "./union.js";

export function contextOf(scope: Scope): Context {
  const context: Context = {
    scope,
    parserOf: (description) => scope.once(description, "parser", () => emitParser(context, description)),
  };
  return context;
}

function emitParser(context: Context, type: Description): string {
  switch (type.kind) {
    case "integer":
    case "number":
    case "float32":
    case "bigint":
    case "decimal":
      return emitNumeric(context, type);
    case "boolean":
    case "string":
    case "char":
    case "uuid":
    case "date":
    case "url":
      return emitSimple(context, type);
    case "choice":
      return emitChoice(context, type);
    case "flags":
      return emitFlags(context, type);
    case "union":
      return emitUnion(context, type);
    case "nullable":
      // What a missing input becomes depends on the call, so the caller decides it.
      return context.parserOf(type.present);
  }
}
