import type { Description } from "../../describe/description.js";
import type { Settings } from "../../site/settings.js";
import type { Site } from "../../site/site.js";
import { emitChoice } from "./choice.js";
import { isRegional, type Context } from "../context.js";
import { emitCustom, emitOverridden, isOverridden } from "./custom.js";
import { emitFlags } from "./flags.js";
import { emitRegional } from "./regional.js";
import { hasRareSpellings } from "../structures/rivals.js";
import { emitScalar } from "./scalar.js";
import type { Scope } from "../scope.js";
import { emitUnion } from "./union.js";

export function contextOf(scope: Scope, { overrides }: Settings, site: Site): Context {
  const mayHaveLocale = site.mayHave.includes("locale");
  const mayHaveZone = site.mayHave.includes("timeZone");
  const parserOf = (type: Description, isAskedForCommon = false): string => {
    const isCommonOnly = isAskedForCommon && hasRareSpellings(type);
    return scope.once(type, `parser ${mayHaveLocale} ${mayHaveZone} ${isCommonOnly}`, () => {
      const own = { ...context, isCommonOnly };
      const parser = emitParser(own, type);
      return isOverridden(own, type) ? emitOverridden(own, type, parser) : parser;
    });
  };
  const { classes } = site;
  const context: Context = {
    scope,
    site,
    overrides,
    classes,
    mayHaveLocale,
    mayHaveZone,
    emitted: new Map(),
    isCommonOnly: false,
    parserOf,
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
    case "union":
      return emitUnion(context, type);
    case "nullable":
      // What a missing input becomes depends on the call, so the caller decides it.
      return context.parserOf(type.present, context.isCommonOnly);
    case "sequence":
    case "record":
      throw new Error("A list or a record has a fast path and a shape, and no parser.");
    default:
      return emitScalar(context, type);
  }
}
