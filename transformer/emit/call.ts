import { Refusal } from "../refusal.js";
import type { Site } from "../site.js";
import { contextOf } from "./parser.js";
import type { Scope } from "./scope.js";
import { literal, pascalCase } from "./source.js";
import { zeroOf } from "./zero.js";

/** Emits a function that takes the call's own arguments, and gives its name. */
export function emitCall(scope: Scope, site: Site): string {
  const { type, ...variant } = site;
  return scope.once(type, JSON.stringify(variant), () => emitEntry(scope, site));
}

export function emitRefusal(scope: Scope, message: string): string {
  return scope.define("refused", "", `return ${scope.helper("$refuse")}(${literal(message)});`);
}

function emitEntry(scope: Scope, site: Site): string {
  const { name, type, hasFallback, hasOptions } = site;
  const parse = contextOf(scope).parserOf(type);
  const title = pascalCase(type.name);
  const isMissing = (): string => `${scope.helper("$isMissing")}(input)`;
  const becomesNull = type.kind === "nullable" && type.absent === "null";
  const attempt = (): string =>
    becomesNull ? `${parse}(input) ?? (${isMissing()} ? null : undefined)` : `${parse}(input)`;

  switch (name) {
    case "to":
      return hasFallback
        ? parse
        : scope.define(`to${title}OrZero`, "input", `return ${parse}(input) ?? ${zeroFor(site)};`);
    case "tryTo":
      return becomesNull || hasOptions ? scope.define(`tryTo${title}`, "input", `return ${attempt()};`) : parse;
    case "canParse": {
      const orMissing = type.kind === "nullable" ? ` || ${isMissing()}` : "";
      return scope.define(`canParse${title}`, "input", `return ${parse}(input) !== undefined${orMissing};`);
    }
    case "parser":
      return scope.define(`parserOf${title}`, "", `return (input) => ${attempt()};`);
  }
}

function zeroFor({ type }: Site): string {
  const zero = zeroOf(type);
  if (zero !== undefined) return zero;
  throw new Refusal(
    "this type has no zero value to fall back on",
    "Pass a fallback as the second argument, or use tryTo",
  );
}
