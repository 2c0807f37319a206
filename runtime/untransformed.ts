import { parseBigInt } from "./scalars/bigint.js";
import { parseBoolean } from "./scalars/boolean.js";
import { parseDate, timeOf } from "./scalars/date/date.js";
import { parseNumber } from "./scalars/number.js";
import { SetupError } from "./setup-error.js";
import { sharedState, type UntransformedMode } from "./shared-state.js";

const SETUP_STEPS = `Set up the transformer in one of these ways:
- Vite (also Vue, Svelte, Astro), Vitest, esbuild, Rollup, webpack, Rspack: add the default export of "inline-parse/vite" (or /esbuild, /rollup, /webpack, /rspack), called, to the plugins.
- Next.js, Expo, React Native: wrap the config in the default export of "inline-parse/next" or "inline-parse/metro".
- Node: run "node --import inline-parse/loader app.ts". Deno takes the same loader.
- Bun: run "bun --preload inline-parse/bun app.ts".
- Jest: name "inline-parse/jest" in "transform".
- Nest: add "inline-parse/nest" to compilerOptions.plugins in nest-cli.json, with the tsc builder.
- Any TypeScript from 5.4, also 7: compile with "inline-parse build" in place of "tsc".
- ts-patch: run "npm install -D typescript@6 ts-patch@3", add "plugins": [{ "transform": "inline-parse/transformer" }] to compilerOptions in tsconfig.json, and compile with "tspc".
Transpile-only modes have no types and cannot work. With no build step, use parseNumber, parseInteger, parseBigInt, parseBoolean, parseDate or parseUuid.`;

/**
 * Sets, for the whole process, what `to` does with a number, boolean, bigint or Date fallback when the transformer did
 * not rewrite the call. Every other untransformed call throws in every mode.
 *
 * @example onUntransformed("throw")
 */
export function onUntransformed(mode: UntransformedMode): void {
  if (!["warn", "throw", "allow"].includes(mode)) {
    throw new SetupError('inline-parse: onUntransformed takes "warn", "throw" or "allow".');
  }
  sharedState().untransformed = mode;
}

export function notTransformed(call: string): SetupError {
  return new SetupError(
    `inline-parse: this call to ${call}() was not transformed, so its type is unknown. ${SETUP_STEPS}`,
  );
}

export function parseAsFallback(input: unknown, fallback: unknown): unknown {
  const parse = parserFor(fallback);
  const state = sharedState();
  if (!parse || state.untransformed === "throw") throw notTransformed("to");
  if (state.untransformed !== "allow" && !state.warned) {
    state.warned = true;
    console.warn(
      `inline-parse: a call to to() was not transformed. It parses as the type of its fallback, and type arguments (Int, ranges, enums) are not being enforced. ${SETUP_STEPS}`,
    );
  }
  return parse(input) ?? fallback;
}

function parserFor(fallback: unknown): ((input: unknown) => unknown) | undefined {
  if (typeof fallback === "number") return parseNumber;
  if (typeof fallback === "boolean") return parseBoolean;
  if (typeof fallback === "bigint") return parseBigInt;
  return timeOf(fallback) === undefined ? undefined : parseDate;
}
