// The function that takes the place of one call: checks of the set-up, then the fast path, then the walker.
import { presentOf } from "../describe/description.js";
import { Refusal } from "../describe/refusal.js";
import type { Settings } from "../site/settings.js";
import { OPTIONS_POSITION, type Site } from "../site/site.js";
import { includesNull, mayHave, takesOptions, type Context } from "./context.js";
import { emitToQuery } from "./query/write.js";
import { emitRegister, emitRegistrationChecks } from "./scalars/custom.js";
import { ANY_SOURCE, emitAttempt } from "./structures/fast-path.js";
import { contextOf } from "./scalars/parser.js";
import { emitWithJsonSchema } from "./shapes/json-schema.js";
import { emitReader } from "./shapes/reader.js";
import {
  checksTemplateInFields,
  isConfigured,
  emitAttemptLike,
  emitJudgedRecord,
  isComplete,
  isSelfContained,
  templateParserOf,
} from "./structures/record.js";
import { emitRegionChecks } from "./scalars/regional.js";
import type { Scope } from "./scope.js";
import { emitShape, isFlat } from "./shapes/shape.js";
import { literal, pascalCase } from "./source.js";
import { emitTable } from "./table/table.js";
import { zeroOf } from "./zero.js";

/** Emits a function that takes the call's own arguments, and gives an expression for it. */
export function emitCall(scope: Scope, settings: Settings, site: Site): string {
  const { type, classes, ...variant } = site;
  const entry = scope.once(type, JSON.stringify(variant), () => emitEntry(contextOf(scope, settings, site)));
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

function emitEntry(context: Context): string {
  const { scope, site } = context;
  const { name, type, hasOptions } = site;
  if (name === "register") return emitRegister(context, type);
  if (name === "toQuery") return emitToQuery(context);

  const title = pascalCase(type.name);
  const optionChecks = emitOptionChecks(context);
  const checks = `${optionChecks}\n${emitRegistrationChecks(context, type)}`.trim();
  const usesOptions = hasOptions || takesOptions(context, type) || !needsNoWalker(context);
  const parameters = usesOptions ? "input, options" : "input";
  switch (name) {
    case "to":
      return emitTo(context, checks, usesOptions);
    case "tryTo":
      if (!usesOptions && !checks && !includesNull(type) && site.classes.size === 0) return context.parserOf(type);
      return scope.define(`tryTo${title}`, parameters, `${checks}\n${emitTry(context)}`);
    case "canParse":
      return scope.define(`canParse${title}`, parameters, `${checks}\n${emitCanParse(context)}`);
    case "parser":
      return scope.define(
        `parserOf${title}`,
        "options",
        `${optionChecks}\nreturn (input) => {\n${checks}\n${emitTry(context)}\n};`,
      );
    case "toOrThrow": {
      const valueOf = (verdict: string): string => `${scope.helper("$valueOfVerdict")}(${verdict})`;
      const result =
        mayHave(context, "verify") || isJudgedInPlace(context)
          ? emitVerdict(context, valueOf)
          : `return ${orElse(emitFirstAttempt(context), valueOf(emitJudge(context)))};`;
      return scope.define(`to${title}OrThrow`, "input, options", `${checks}\n${result}`);
    }
    case "readTable":
    case "streamTable":
      return scope.define(
        `${name}Of${title}`,
        "input, options",
        `${checks}\nreturn ${emitTable(context, `$${name}`)};`,
      );
    case "schema": {
      const validate = `(input) => {\n${checks}\n${emitVerdict(context, (verdict) => verdict)}\n}`;
      const standard = `${scope.helper("$standard")}(${validate})`;
      const result = site.omitsJsonSchema ? standard : emitWithJsonSchema(context, standard, isJudgedInPlace(context));
      return scope.define(`schemaOf${title}`, "options", `${optionChecks}\nreturn ${result};`);
    }
  }
}

/** Statements that throw for an unknown source, locale or zone, whatever the input. */
function emitOptionChecks(context: Context): string {
  const { scope, site } = context;
  const region = emitRegionChecks(context);
  const ofFields = region && mayHave(context, "fields") ? scope.define("checkRegion", "options", region) : undefined;
  return [
    region,
    site.sources.length > 0 && !site.known ? `${scope.helper("$checkSource")}(options);` : "",
    ofFields ? `${scope.helper("$checkFields")}(options, ${ofFields});` : "",
  ].join("\n");
}

/** Whether the fast path gives every answer, for the options that reach it. */
function needsNoWalker(context: Context): boolean {
  const { type, known, isAlwaysConfigured } = context.site;
  const present = presentOf(type);
  if (!known && isAlwaysConfigured) return false;
  return present.kind === "record" ? isComplete(context, present) : isSelfContained(context, type);
}

/** A condition under which the options turn out to be more than the fast path was compiled for. */
function emitDetour(context: Context): string | undefined {
  const { scope, site } = context;
  const mayBeConfigured = site.sources.length > 0 || mayHave(context, "prefix", "fields", "missing");
  return !site.known && mayBeConfigured ? `${scope.helper("$needsWalker")}(options)` : undefined;
}

/**
 * Statements that return a call's result. `fast` is an expression, if the type has a fast path. `ifComplete` makes the
 * result from one that needs no walker behind it, and `orWalked` from any other.
 */
function emitPaths(
  context: Context,
  fast: (context: Context) => string | undefined,
  walked: () => string,
  ifComplete: (fast: string) => string,
  orWalked = orElse,
): string {
  const { known, isAlwaysConfigured } = context.site;
  const first = !known && isAlwaysConfigured ? undefined : fast(context);
  if (!first) return `return ${walked()};`;
  const detour = emitDetour(context);
  const underSource = detour && emitUnderAnySource(context, fast);
  const configured = (): string => (underSource ? orWalked(underSource, walked()) : walked());
  const result = needsNoWalker(context) ? ifComplete(first) : orWalked(first, walked());
  return `${detour ? `if (${detour}) return ${configured()};` : ""}\nreturn ${result};`;
}

/** A flat record has a second fast path, for a call whose unknown options turn out to have a `source` and no renaming. */
function emitUnderAnySource(context: Context, fast: (context: Context) => string | undefined): string | undefined {
  const { scope, site } = context;
  const type = presentOf(site.type);
  if (site.sources.length === 0 || type.kind !== "record" || !isFlat(type)) return undefined;
  const attempt = fast({ ...context, site: { ...site, known: { source: ANY_SOURCE } }, emitted: new Map() });
  return attempt && `(${scope.helper("$hasOnlySource")}(options) ? ${attempt} : undefined)`;
}

function orElse(first: string | undefined, second: string): string {
  return first ? `${first} ?? ${second}` : second;
}

function emitWalk(context: Context, helper: "$read" | "$readOr" | "$judge", ...rest: string[]): string {
  const values = [emitShape(context, context.site.type), "input", "options", emitReader(context), ...rest];
  return `${context.scope.helper(helper)}(${values.join(", ")})`;
}

function emitWhole(context: Context): string | undefined {
  return emitAttempt(context, context.site.type, "input", "whole");
}

/** As `emitWhole`. A record that has found a field invalid says so, which spares the walker. */
function emitWholeOrInvalid(context: Context): string | undefined {
  const { scope, site } = context;
  const tellsInvalid = presentOf(site.type).kind === "record" && !needsNoWalker(context);
  return emitAttempt(context, site.type, "input", "whole", tellsInvalid ? scope.helper("$invalid") : undefined);
}

function emitTry(context: Context): string {
  const { scope, site } = context;
  const orUndefined = (result: string): string => `${scope.helper("$orUndefined")}(${result})`;
  return emitPaths(
    context,
    emitWholeOrInvalid,
    () => orUndefined(emitWalk(context, "$read")),
    (fast) => (includesNull(site.type) ? `${fast} ?? (${scope.helper("$isMissing")}(input) ? null : undefined)` : fast),
    (fast) => orUndefined(`${fast} ?? ${emitWalk(context, "$read")}`),
  );
}

function emitCanParse(context: Context): string {
  const { scope, site } = context;
  return emitPaths(
    context,
    emitWholeOrInvalid,
    () => `${emitWalk(context, "$read")} !== ${scope.helper("$invalid")}`,
    (fast) =>
      `(${fast}) !== undefined${site.type.kind === "nullable" ? ` || ${scope.helper("$isMissing")}(input)` : ""}`,
    (fast) => `(${fast} ?? ${emitWalk(context, "$read")}) !== ${scope.helper("$invalid")}`,
  );
}

function emitTo(context: Context, checks: string, usesOptions: boolean): string {
  const { scope, site } = context;
  const { type, hasFallback } = site;
  const present = presentOf(type);
  const title = pascalCase(type.name);
  const isRecord = present.kind === "record" && !present.rest;
  const mayLackTemplate = present !== type || (isConfigured(context) && !checksTemplateInFields(context));
  if (hasFallback && needsNoWalker(context) && !(isRecord && (mayLackTemplate || emitDetour(context)))) {
    // A fallback that is handed to the parser keeps a number from being boxed.
    const parse = isRecord ? templateParserOf(context, present, "whole") : context.parserOf(type);
    const detour = emitDetour(context);
    if (parse && !checks && !detour) return parse;
    const walked = detour && `if (${detour}) return ${emitWalk(context, "$readOr", "fallback")};`;
    const body = `${checks}\n${walked ?? ""}\nreturn ${parse}(input, fallback, options);`;
    return scope.define(`to${title}`, "input, fallback, options", body);
  }

  const fallback = hasFallback ? "fallback" : zeroOf(type);
  if (fallback === undefined) {
    throw new Refusal(
      "this type has no zero value to fall back on",
      "Pass a fallback as the second argument, or use tryTo",
    );
  }
  const result = emitPaths(
    context,
    (own) =>
      isRecord
        ? emitAttemptLike(own, present, ["input", "fallback"], "whole", mayLackTemplate || own !== context)
        : emitWhole(own),
    () => emitWalk(context, "$readOr", isRecord ? "fallback" : fallback),
    // A zero value that has to be allocated is made only when it is needed.
    (fast) => (isRecord && !mayLackTemplate ? fast : `${fast} ?? ${isRecord ? "fallback" : fallback}`),
  );
  const zero = isRecord && !hasFallback ? `fallback = ${fallback};` : "";
  const parameters = usesOptions ? "input, fallback, options" : hasFallback ? "input, fallback" : "input";
  return scope.define(hasFallback ? `to${title}` : `to${title}OrZero`, parameters, `${checks}\n${zero}\n${result}`);
}

/** The fast path of `toOrThrow` and `schema`. It knows no defaults, and those of a record fill fields that may be missing. */
function emitFirstAttempt(context: Context): string | undefined {
  const { type, known, isAlwaysConfigured } = context.site;
  const fast = !known && isAlwaysConfigured ? undefined : emitWhole(context);
  const detour = fast && emitDetour(context);
  const either = detour ? `(${detour} ? ${emitUnderAnySource(context, emitWhole)} : ${fast})` : fast;
  const mayHaveDefault = presentOf(type).kind === "record" && mayHave(context, "default");
  return either && mayHaveDefault ? `(options?.default === undefined ? ${either} : undefined)` : either;
}

/** Whether emitted code finds the issues of a record's fields itself. The walker knows defaults and renamed keys. */
function isJudgedInPlace(context: Context): boolean {
  const { type, known } = context.site;
  // A query's text may be JSON, whose fields have rules of their own.
  if (known?.source === "query") return false;
  return (
    presentOf(type).kind === "record" && !!known && needsNoWalker(context) && !mayHave(context, "default", "fields")
  );
}

function emitJudge(context: Context): string {
  const { type } = context.site;
  const present = presentOf(type);
  const verdict =
    present.kind === "record" && isJudgedInPlace(context)
      ? `${emitJudgedRecord(context, type, present)}(input, options)`
      : emitWalk(context, "$judge");
  return mayHave(context, "messages") ? `${context.scope.helper("$reworded")}(${verdict}, options)` : verdict;
}

/** Statements that return what `finish` makes of the verdict. */
function emitVerdict(context: Context, finish: (verdict: string) => string): string {
  const first = isJudgedInPlace(context) ? undefined : emitFirstAttempt(context);
  const judged = first ? `value !== undefined ? { value } : ${emitJudge(context)}` : emitJudge(context);
  const verdict = mayHave(context, "verify") ? `${context.scope.helper("$verified")}(${judged}, options)` : judged;
  return `${first ? `const value = ${first};` : ""}\nreturn ${finish(verdict)};`;
}
