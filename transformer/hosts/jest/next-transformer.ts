// What gets a file after its calls are compiled.
import { createRequire } from "node:module";
import path from "node:path";
import { composeMaps } from "../../apply/source-maps.js";
import { Refusal } from "../../describe/refusal.js";
import type { Workspace } from "../../project/workspace.js";
import { transpile } from "../transpile.js";
import type { Transformer } from "./api.js";
import { hoistMocks } from "./hoist-mocks.js";

interface Exported extends Partial<Transformer> {
  default?: Exported;
  createTransformer?: (options: object) => Exported;
}

export function loadTransformer(name: string, options: object, rootDir: string): Transformer {
  const origin = path.join(rootDir, "package.json");
  const entry = resolveFrom(origin, name);
  if (!entry) throw new Refusal(`the transformer "${name}" is not found from ${rootDir}`, "Install it");
  // Its shape is checked below.
  const loaded = createRequire(origin)(entry) as Exported;
  const exported = loaded.default ?? loaded;
  const transformer = exported.createTransformer?.(options) ?? exported;
  if (canProcess(transformer)) return transformer;
  throw new Refusal(
    `"${name}" is not a synchronous Jest transformer`,
    'Name one such as "@swc/jest", "babel-jest" or "ts-jest", or leave "transformer" out',
  );
}

/** The project's own TypeScript, one file at a time. */
export function typeRemover(workspace: Workspace): Transformer {
  return {
    getCacheKey: (_source, file) => JSON.stringify([typeScriptVersionFor(file), workspace.optionsFor(file)]),
    process(source, file, { supportsStaticESM }) {
      const format = supportsStaticESM ? "module" : "commonjs";
      const { code, map } = transpile(file, source, format, workspace.optionsFor(file));
      const hoisted = supportsStaticESM ? undefined : hoistMocks(code);
      if (!hoisted) return { code, map };
      const moves = hoisted.generateMap({ source: path.basename(file), hires: "boundary" });
      return { code: hoisted.toString(), map: composeMaps(moves.toString(), map, true) };
    },
  };
}

function canProcess(transformer: Exported): transformer is Transformer {
  return typeof transformer.process === "function";
}

function typeScriptVersionFor(file: string): unknown {
  const manifest = resolveFrom(file, "typescript/package.json");
  // A package.json holds an object.
  return manifest && (createRequire(file)(manifest) as { version?: unknown }).version;
}

function resolveFrom(origin: string, name: string): string | undefined {
  try {
    return createRequire(origin).resolve(name);
  } catch {
    return undefined;
  }
}
