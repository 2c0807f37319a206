// `toOrThrow` and `schema`: the compiled parser first, and the type's shape only to fill in defaults or to explain.
import { presentOf } from "../describe/description.js";
import type { Site } from "../site/site.js";
import { emitConfigure } from "./configured.js";
import { attempt, type Context } from "./context.js";
import { emitRegionChecks } from "./regional.js";
import { emitShape } from "./shape.js";
import { pascalCase } from "./source.js";

export function emitVerdict(context: Context, site: Site, checks: string): string {
  const { scope } = context;
  const { type, name } = site;
  const title = pascalCase(type.name);
  const parsed = attempt(context, type);
  const isAsked = emitIsAsked(context, site);
  const first = isAsked === "true" ? parsed : `(${isAsked} ? ${parsed} : undefined)`;
  const configured = emitConfigure(context, site);
  const shape = emitShape(context, type);
  if (name === "toOrThrow") {
    const explained = `${scope.helper("$orThrow")}(${shape}, input, ${configured}, ${isAsked})`;
    return scope.define(`to${title}OrThrow`, "input, options", `${checks}\nreturn ${first} ?? ${explained};`);
  }
  return scope.define(
    `schemaOf${title}`,
    "options",
    `${emitRegionChecks(context)}
    ${site.mayBeConfigured ? `options = ${configured};` : ""}
    return ${scope.helper("$standard")}((input) => {
      ${checks}
      const value = ${first};
      return value !== undefined ? { value } : ${scope.helper("$verdict")}(${shape}, input, options, ${isAsked});
    });`,
  );
}

/** Whether a success of the parser would be final. A record's default also fills the fields that may be missing. */
function emitIsAsked({ scope }: Context, { type, hasOptions, mayBeConfigured }: Site): string {
  const conditions = [
    ...(presentOf(type).kind === "record" && hasOptions ? ["options?.default === undefined"] : []),
    ...(mayBeConfigured ? [`!${scope.helper("$isConfigured")}(options)`] : []),
  ];
  return conditions.join(" && ") || "true";
}
