// Metro's `transformerPath`. It compiles a file's calls and hands the text to the transformer that the config had.
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import path from "node:path";
import { Refusal } from "../../describe/refusal.js";
import { TYPESCRIPT_PATH } from "../bundlers/module-ids.js";
import { manifest } from "../manifest.js";
import { onOriginalLines } from "../original-lines.js";
import { invalidateSharedWorkspaces, rewriteOrThrow, sharedWorkspace } from "../rewrite-or-throw.js";

/** Plain data, which Metro sends to its workers and makes part of each cache key. */
export interface WorkerSettings {
  /** The `transformerPath` that the config had. */
  next: string;
  tsconfig: string | undefined;
  version: string;
  /** Projects share Metro's cache, and a file with the same name and text may have other types in each. */
  project: string;
}

export interface Result {
  /** On the result of each TypeScript file, and so in the cache: what its calls were compiled to. */
  inlineParse?: { file: string; codeHash: string };
}

interface Config {
  inlineParse: WorkerSettings;
}

interface Options {
  type?: string;
  customTransformOptions?: { environment?: string };
}

interface Transformer {
  transform(config: Config, projectRoot: string, file: string, data: Buffer, options: Options): Promise<Result>;
  getCacheKey?(config: Config, options?: { projectRoot?: string }): string;
}

/** `code` is absent for a file with no call. */
export function hashOfCode(code = ""): string {
  return createHash("sha256").update(code).digest("base64url");
}

/** An app has no environment, as a browser has none. Expo names its bundles for a server. */
function isForClient({ customTransformOptions: { environment = "" } = {} }: Options): boolean {
  return !["node", "react-server"].includes(environment);
}

function nextTransformer({ inlineParse: { next } }: Config, projectRoot = process.cwd()): Transformer {
  // Metro's default is a bare name. Under pnpm, the project cannot resolve it, and an installed package can.
  for (const require of [path.join(projectRoot, "package.json"), import.meta.url].map(createRequire)) {
    const entry = resolveWith(require, next);
    if (entry) return require(entry) as Transformer;
  }
  throw new Refusal(`Metro's transformer "${next}" is not found`, 'Give its full path as "transformerPath"');
}

function resolveWith(require: NodeJS.Require, name: string): string | undefined {
  try {
    return require.resolve(name);
  } catch {
    return undefined;
  }
}

const transformer: Required<Transformer> = {
  async transform(config, projectRoot, name, data, options) {
    const next = nextTransformer(config, projectRoot);
    if (!TYPESCRIPT_PATH.test(name) || options.type === "asset")
      return next.transform(config, projectRoot, name, data, options);
    const file = path.resolve(projectRoot, name);
    const source = data.toString();
    const workspace = sharedWorkspace(config.inlineParse.tsconfig);
    // A worker is not told of edits.
    workspace.invalidate();
    // A package's source has its types in the app's program, and this worker may have seen no file of the app yet.
    if (source.includes(manifest.name)) workspace.optionsFor(path.join(projectRoot, "index.ts"));
    const rewritten = rewriteOrThrow(workspace, file, source, isForClient(options));
    const text = rewritten ? Buffer.from(onOriginalLines(rewritten)) : data;
    const result = await next.transform(config, projectRoot, name, text, options);
    return { ...result, inlineParse: { file, codeHash: hashOfCode(rewritten?.code) } };
  },

  getCacheKey(config, options) {
    // Metro asks at the start of each build, in the process that will check the cache.
    invalidateSharedWorkspaces();
    const nextKey = nextTransformer(config, options?.projectRoot).getCacheKey?.(config, options);
    return JSON.stringify([config.inlineParse, options?.projectRoot, nextKey]);
  },
};

export default transformer;
