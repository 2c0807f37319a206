import { Refusal } from "../describe/refusal.js";
import type { Method } from "../site/needs.js";
import { NO_OPTIONS, type Given } from "../site/options.js";
import type { Settings } from "../site/settings.js";
import type { ReifiedSite } from "../site/wrapper-site.js";
import { emitCall, emitRefusal } from "./call.js";
import type { Scope } from "./scope.js";
import { pascalCase } from "./source.js";

/** Gives an expression for a function that returns the `Reified`. Each of its methods is the direct call's own code. */
export function emitReified(scope: Scope, settings: Settings, { type, classes, needs }: ReifiedSite): string {
  // A class that is declared inside a function is another on each run, so its calls are handed in from there.
  const isLocal = [...classes.values()].some(({ from }) => from === "call");
  const handedIn: string[] = [];
  const entryOf = (name: Method, given: Given, hasFallback: boolean): string => {
    const entry = emitOrRefuse(
      scope,
      () => emitCall(scope, settings, { name, type, classes, hasFallback, ...given }),
      name === "to" && !hasFallback,
    );
    return isLocal ? `call${handedIn.push(entry) - 1}` : entry;
  };

  const methods = needs.methods.map(([name, given]) => {
    if (name === "toQuery") {
      const site = { name, type, classes: new Map(), hasFallback: false, ...NO_OPTIONS };
      return `${name}: ${emitOrRefuse(scope, () => emitCall(scope, settings, site), true)},`;
    }
    const own = name === "to" ? "input, fallback" : "input";
    if (name === "parser" || name === "schema") return `${name}: ${entryOf(name, given, false)},`;
    // A call with no options, as in a hot loop, goes straight to the code that knows none.
    const plain = `${entryOf(name, NO_OPTIONS, name === "to")}(${own})`;
    const result = given.hasOptions
      ? `options === undefined ? ${plain} : ${entryOf(name, given, name === "to")}(${own}, options)`
      : plain;
    const zero =
      name === "to" && needs.mayNeedZero ? `arguments.length < 2 ? ${entryOf(name, NO_OPTIONS, false)}(input) : ` : "";
    return `${name}(${own}${given.hasOptions ? ", options" : ""}) {\nreturn ${zero}${result};\n},`;
  });
  const title = pascalCase(type.name);
  const parameters = handedIn.map((_entry, index) => `call${index}`).join(", ");
  const make = scope.define(`callsOf${title}`, parameters, `return {\n${methods.join("\n")}\n};`);
  if (isLocal) return `(() => ${make}(${handedIn.join(", ")}))`;
  // A property is read faster than a WeakMap, and a wrapper may be called in a hot loop.
  return scope.define(`reified${title}`, "", `return ${make}.made || (${make}.made = ${make}());`);
}

/** A type with no zero value, or one that cannot be written, fails only the call that needs that. */
function emitOrRefuse(scope: Scope, emit: () => string, mayFail: boolean): string {
  try {
    return emit();
  } catch (error) {
    if (mayFail && error instanceof Refusal) return emitRefusal(scope, error.message);
    throw error;
  }
}
