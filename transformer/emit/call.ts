import { presentOf } from "../describe/description.js";
import { Refusal } from "../describe/refusal.js";
import type { Settings } from "../site/settings.js";
import { OPTIONS_POSITION, type Site } from "../site/site.js";
import { emitConfigure, emitDetour } from "./configured.js";
import { attempt, includesNull, takesOptions, type Context } from "./context.js";
import { emitRegister, emitRegistrationChecks } from "./custom.js";
import { contextOf } from "./parser.js";
import { emitTemplateParser } from "./record.js";
import { emitRegionChecks } from "./regional.js";
import type { Scope } from "./scope.js";
import { literal, pascalCase } from "./source.js";
import { emitVerdict } from "./verdict.js";
import { zeroOf } from "./zero.js";

/** Emits a function that takes the call's own arguments, and gives an expression for it. */
export function emitCall(scope: Scope, settings: Settings, site: Site): string {
  const { type, classes, ...variant } = site;
  const entry = scope.once(type, JSON.stringify(variant), () => emitEntry(contextOf(scope, settings, site), site));
  const nested = [...classes].filter(([, reach]) => reach.from === "call");
  if (nested.length === 0) return entry;

  // A class that is declared inside a function is out of sight at the top of the file, so it travels with the options.
  const own = ["input", "fallback"]
    .slice(0, OPTIONS_POSITION[site.name])
    .map((name) => `${name}, `)
    .join("");
  const bind = scope.define(
    "withClasses",
    "classes",
    `return (${own}options) => ${entry}(${own}Object.assign({}, options, { classes }));`,
  );
  return `${bind}({ ${nested.map(([origin, { path }]) => `${scope.slotOf(origin)}: () => ${path.join(".")}`).join(", ")} })`;
}

export function emitRefusal(scope: Scope, message: string): string {
  return scope.define("refused", "", `return ${scope.helper("$refuse")}(${literal(message)});`);
}

function emitEntry(context: Context, site: Site): string {
  const { scope } = context;
  const { name, type, hasOptions } = site;
  if (name === "register") return emitRegister(context, type);

  const title = pascalCase(type.name);
  const regionChecks = emitRegionChecks(context);
  const checks = `${regionChecks}\n${emitRegistrationChecks(context, type)}`.trim();
  const parameters = hasOptions || takesOptions(context, type) ? "input, options" : "input";
  const isMissing = (): string => `${scope.helper("$isMissing")}(input)`;
  const becomesNull = includesNull(type);
  const tried = (): string =>
    `${attempt(context, type)}${becomesNull ? ` ?? (${isMissing()} ? null : undefined)` : ""}`;

  const configured = emitConfigure(context, site);
  const detour = (helper: Parameters<typeof emitDetour>[2], ...rest: string[]): string =>
    `${checks}\n${emitDetour(context, site, helper, configured, ...rest)}`.trim();

  switch (name) {
    case "to":
      return emitTo(context, site, detour("$toConfigured", "fallback"));
    case "tryTo":
      if (!becomesNull && !hasOptions && !checks && site.classes.size === 0) return context.parserOf(type);
      return scope.define(`tryTo${title}`, parameters, `${detour("$tryConfigured")}\nreturn ${tried()};`);
    case "canParse": {
      const orMissing = type.kind === "nullable" ? ` || ${isMissing()}` : "";
      return scope.define(
        `canParse${title}`,
        parameters,
        `${detour("$canParseConfigured")}\nreturn ${attempt(context, type)} !== undefined${orMissing};`,
      );
    }
    case "parser": {
      const start = site.mayBeConfigured ? `${regionChecks}\noptions = ${configured};` : regionChecks;
      const body = `${checks}\n${emitDetour(context, site, "$tryConfigured", "options")}\nreturn ${tried()};`;
      return scope.define(`parserOf${title}`, "options", `${start}\nreturn (input) => {\n${body}\n};`);
    }
    case "toOrThrow":
    case "schema":
      return emitVerdict(context, site, checks);
  }
}

function emitTo(context: Context, { type, hasFallback, hasOptions }: Site, checks: string): string {
  const present = presentOf(type);
  const title = pascalCase(type.name);
  const parse =
    present.kind === "record" && !present.rest
      ? emitTemplateParser(context, present, present !== type)
      : context.parserOf(type);
  if (hasFallback && !checks) return parse;

  const fallback = hasFallback ? "fallback" : zeroOf(type);
  if (fallback === undefined) {
    throw new Refusal(
      "this type has no zero value to fall back on",
      "Pass a fallback as the second argument, or use tryTo",
    );
  }
  const options = hasOptions || takesOptions(context, type) ? ", options" : "";
  // A zero value that has to be allocated is made only when it is needed.
  const result = hasFallback || options ? `${parse}(input, ${fallback}${options})` : `${parse}(input) ?? ${fallback}`;
  const parameters = hasFallback || options ? `input, fallback${options}` : "input";
  return context.scope.define(
    hasFallback ? `to${title}` : `to${title}OrZero`,
    parameters,
    `${checks}\nreturn ${result};`,
  );
}
