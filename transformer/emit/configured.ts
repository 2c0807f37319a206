// The code for the options `source`, `prefix` and `fields`. A call that cannot have them gets none of it.
import type { Site } from "../site/site.js";
import { canHoldNumbers } from "../describe/numerals.js";
import type { Context } from "./context.js";
import { emitRegionChecks } from "./regional.js";
import { emitOutline } from "./shape.js";

/** An expression for `options`, with the reader that they need. It throws for an unknown source. */
export function emitConfigure(context: Context, { type, sources, mayBeConfigured }: Site): string {
  if (!mayBeConfigured) return "options";
  const { scope } = context;
  const checks = emitRegionChecks(context);
  const means = [
    ...sources.map((source) => `${source}: ${scope.helper(`$${source}`)}`),
    ...(checks ? [`check: ${scope.define("checkRegion", "options", checks)}`] : []),
    ...(context.mayHaveLocale && canHoldNumbers(type) && sources.includes("env")
      ? [`json: ${scope.helper("$localJson")}`]
      : []),
  ];
  const make = scope.define("means", "", `return { ${means.join(", ")} };`);
  return `${scope.helper("$configure")}(options, ${scope.helper("$shape")}(${make}))`;
}

/** A statement that hands the call to the runtime where it has one of these options. `rest` are further arguments. */
export function emitDetour(
  context: Context,
  site: Site,
  helper: "$toConfigured" | "$tryConfigured" | "$canParseConfigured",
  options: string,
  ...rest: string[]
): string {
  if (!site.mayBeConfigured) return "";
  const { scope } = context;
  const values = [emitOutline(context, site.type), "input", options, ...rest];
  return `if (${scope.helper("$isConfigured")}(options)) return ${scope.helper(helper)}(${values.join(", ")});`;
}
