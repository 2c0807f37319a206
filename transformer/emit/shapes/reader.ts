// The `Reader` of a call, which lists the runtime's rules that its type and options can reach.
import { depthOf, partsOfDescription, presentOf, type Description } from "../../describe/description.js";
import type { Helper } from "../../describe/scalars.js";
import { mayHave, once, type Context } from "../context.js";
import { emitShared, explains, isFlat, objectOf } from "./shape.js";

export function emitReader(context: Context): string {
  const { scope, site, mayHaveLocale } = context;
  return once(context, site.type, "reader", () => {
    const all = partsOfDescription(site.type);
    const holds = (kind: Description["kind"]): boolean => all.some((part) => part.kind === kind);
    const from = (source: string): boolean => site.sources.some((name) => name === source);
    const isRenamed = holds("record") && mayHave(context, "prefix", "fields");
    const isLoose = holds("record") && (mayHave(context, "keys", "prefix") || from("env") || from("table"));
    const readsJson = holds("sequence") || (holds("record") && (from("env") || from("query")));
    const isPlainForm =
      all.every((part) => part === presentOf(site.type) || part === site.type || depthOf(part) === 0) &&
      !holds("sequence");
    const causes = [
      all.some((part) => part.kind === "record" && !isFlat(part)) && "$pathsCause",
      from("form") && holds("sequence") && "$blankElementCause",
      from("form") && mayHaveLocale && "$decimalPointCause",
    ] satisfies (Helper | false)[];
    const causeOf = explains(context) ? causes.flatMap((cause) => (cause ? `${scope.helper(cause)}(part)` : [])) : [];
    const helpers = {
      form: isPlainForm ? "$flatFormSource" : "$formSource",
      env: "$envSource",
      query: "$querySource",
      table: holds("sequence") ? "$tableSource" : "$flatTableSource",
    } satisfies Record<string, Helper>;
    const sources = site.sources.map((source): [string, string] => [source, scope.helper(helpers[source])]);
    const reader = objectOf({
      sources: sources.length > 0 && objectOf(Object.fromEntries(sources)),
      loose: isLoose && scope.helper("$looseMatching"),
      bind: isRenamed && scope.helper("$bindWithOptions"),
      split: holds("sequence") && mayHave(context, "separator") && scope.helper("$splitAt"),
      isListed: mayHave(context, "missing") && scope.helper("$isListedAsMissing"),
      json:
        readsJson &&
        (mayHave(context, "locale", "missing") || from("table") || holds("unknown")) &&
        scope.helper("$jsonNumbers"),
      labelOf: explains(context) && holds("record") && (isRenamed || from("env")) && scope.helper("$labelOf"),
      causeOf: causeOf.length > 0 && `(part) => ${causeOf.join(" ?? ")}`,
    });
    return reader === objectOf({}) ? "undefined" : emitShared(context, "reader", `return ${reader};`);
  });
}
