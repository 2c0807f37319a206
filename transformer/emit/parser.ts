import type { Description } from "../describe/description.js";
import type { Settings } from "../site/settings.js";
import type { Site } from "../site/site.js";
import { emitChoice } from "./choice.js";
import { isRegional, once, type Context } from "./context.js";
import { emitCustom, emitOverridden, isOverridden } from "./custom.js";
import { emitFlags } from "./flags.js";
import { emitDictionary, emitRecord } from "./record.js";
import { emitRegional } from "./regional.js";
import { emitScalar } from "./scalar.js";
import type { Scope } from "./scope.js";
import { emitSequence } from "./sequence.js";
import { emitUnion } from "./union.js";

export function contextOf(
  scope: Scope,
  { overrides }: Settings,
  { classes, mayHaveLocale, mayHaveZone, mayBeLoose, mayBeConfigured }: Site,
): Context {
  const emit = (type: Description): string => {
    const parser = emitParser(context, type);
    return isOverridden(context, type) ? emitOverridden(context, type, parser) : parser;
  };
  const context: Context = {
    scope,
    overrides,
    classes,
    mayHaveLocale,
    mayHaveZone,
    mayBeLoose,
    mayBeConfigured,
    parserOf: (type) => once(context, type, "parser", () => emit(type)),
  };
  return context;
}

function emitParser(context: Context, type: Description): string {
  if (isRegional(context, type)) return emitRegional(context, type);
  switch (type.kind) {
    case "choice":
      return emitChoice(context, type);
    case "flags":
      return emitFlags(context, type);
    case "class":
    case "custom":
      return emitCustom(context, type);
    case "sequence":
      return emitSequence(context, type);
    case "record":
      return type.rest ? emitDictionary(context, type) : emitRecord(context, type);
    case "union":
      return emitUnion(context, type);
    case "nullable":
      // What a missing input becomes depends on the call, so the caller decides it.
      return context.parserOf(type.present);
    default:
      return emitScalar(context, type);
  }
}
