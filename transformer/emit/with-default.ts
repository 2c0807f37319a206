// The literal of a `WithDefault` is checked by the very parser that will read it, so the build and the program agree.
import * as runtime from "../../runtime/helpers.js";
import { isScalar, partsOfDescription, presentOf, type Description } from "../describe/description.js";
import { Refusal } from "../describe/refusal.js";
import { NO_OPTIONS } from "../site/options.js";
import type { Settings } from "../site/settings.js";
import { emitCall } from "./call.js";
import { expectedOf } from "./shapes/expected.js";
import { Scope } from "./scope.js";
import { admitsEmptyText } from "./shapes/shape.js";
import { literal } from "./source.js";

/** Throws a `Refusal` for a default that its type refuses. One that needs the user's code or `Temporal` must wait. */
export function checkWithDefaults(settings: Settings, type: Description): void {
  for (const part of partsOfDescription(type)) {
    if (part.default === undefined || needsProgram(settings, part)) continue;
    const present = { ...presentOf(part), default: undefined };
    if ((part.default === "" && admitsEmptyText(present)) || canParse(settings, present, part.default)) continue;
    throw new Refusal(
      `the default ${literal(part.default)} is not ${expectedOf(present)}`,
      "Give WithDefault a literal that its type reads with no options",
    );
  }
}

function needsProgram({ overrides }: Settings, type: Description): boolean {
  return partsOfDescription(type).some((part) =>
    isScalar(part) ? (part.takesParser ?? overrides.includes(part.name)) : ["class", "custom"].includes(part.kind),
  );
}

function canParse(settings: Settings, type: Description, input: unknown): boolean {
  const scope = new Scope("", new Set());
  const site = { ...NO_OPTIONS, name: "canParse", type, hasFallback: false, classes: new Map<never, never>() } as const;
  const callee = emitCall(scope, settings, site);
  const { modules, functions } = scope.additions();
  try {
    // The code is our own, holds text from the type only as data, and imports nothing but the runtime.
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- See above.
    const run = new Function("input", ...modules.map(({ name }) => name), `${functions}return ${callee}(input);`);
    return (run as (input: unknown, helpers: object) => boolean)(input, runtime);
  } catch (error) {
    // A page's content policy may forbid it. The program then finds the fault at first use.
    if (error instanceof EvalError) return true;
    throw error;
  }
}
