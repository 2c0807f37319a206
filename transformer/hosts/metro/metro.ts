import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Refusal } from "../../describe/refusal.js";
import type { Workspace } from "../../project/workspace.js";
import { checkOptions, type PluginOptions } from "../bundlers/options.js";
import { manifest, manifestPath } from "../manifest.js";
import { sharedWorkspace } from "../rewrite-or-throw.js";
import { keepServerFresh, type Server } from "./dev-server.js";
import { hashOfCode, type Result, type WorkerSettings } from "./worker.js";

interface Store {
  name?: string;
  get(key: Buffer): Result | null | undefined | Promise<Result | null | undefined>;
  set(key: Buffer, value: Result): unknown;
  clear(): unknown;
}

type MakeStores = (metroCache: { FileStore: new (options: { root: string }) => Store }) => Store[];

/** The part of Metro's config that is read here. Its own type would make Metro a dependency. */
interface MetroConfig {
  cacheStores?: Store[] | MakeStores;
  projectRoot?: string;
  server?: { enhanceMiddleware?: (middleware: unknown, server: Server) => unknown };
  transformer?: { inlineParse?: WorkerSettings; unstable_shareTransformResults?: boolean };
  transformerPath?: string;
}

type Given = MetroConfig | Promise<MetroConfig> | ((...parameters: unknown[]) => MetroConfig | Promise<MetroConfig>);

const DEFAULT_TRANSFORMER = "metro-transform-worker";
const defaultStores: MakeStores = ({ FileStore }) => [new FileStore({ root: path.join(os.tmpdir(), "metro-cache") })];

/**
 * Adds inline-parse to a Metro config, for Expo and React Native. Apply it last, since it wraps the config's
 * transformer and cache stores. The config may be an object, a promise or a function, and the result is of the same kind.
 *
 * @example module.exports = withInlineParse(getDefaultConfig(__dirname));
 */
export default function withInlineParse<Config extends object = object>(
  config?: Config,
  options: PluginOptions = {},
): Config {
  checkOptions(options);
  return extendAny(config ?? {}, options.tsconfig && path.resolve(options.tsconfig)) as Config;
}

function extendAny(given: Given, tsconfig: string | undefined): object {
  if (typeof given === "function") return (...parameters: unknown[]) => extendAny(given(...parameters), tsconfig);
  return "then" in given ? given.then((config) => extend(config, tsconfig)) : extend(given, tsconfig);
}

function extend(config: MetroConfig, tsconfig: string | undefined): MetroConfig {
  // A second wrapping would make the transformer call itself.
  if (config.transformer?.inlineParse) return config;
  const { cacheStores = defaultStores, server, transformerPath: next = DEFAULT_TRANSFORMER } = config;
  const project = path.resolve(config.projectRoot ?? "");
  const workspace = sharedWorkspace(tsconfig);
  const checkAll = (stores: Store[]): Store[] => stores.map((store) => checked(store, workspace));
  return {
    ...config,
    transformerPath: path.join(path.dirname(manifestPath), "dist/cjs/metro-worker.js"),
    transformer: {
      ...config.transformer,
      inlineParse: { next, tsconfig, version: manifest.version, project },
      // Metro would keep each result in memory, by the file's own text and ahead of the stores.
      unstable_shareTransformResults: false,
    },
    cacheStores: typeof cacheStores === "function" ? (cache) => checkAll(cacheStores(cache)) : checkAll(cacheStores),
    server: {
      ...server,
      enhanceMiddleware(middleware, running) {
        keepServerFresh(running, workspace);
        return server?.enhanceMiddleware ? server.enhanceMiddleware(middleware, running) : middleware;
      },
    },
  };
}

/** Metro keys its cache by a file's own text. An entry counts here only while the file still compiles to the same code. */
function checked(store: Store, workspace: Workspace): Store {
  return {
    name: store.name ?? store.constructor.name,
    async get(key) {
      const result = await store.get(key);
      return result && isFresh(result, workspace) ? result : null;
    },
    set: (key, result) => store.set(key, result),
    clear: () => store.clear(),
  };
}

function isFresh({ inlineParse }: Result, workspace: Workspace): boolean {
  if (!inlineParse) return true;
  const { file, codeHash } = inlineParse;
  if (!fs.existsSync(file)) return false;
  try {
    const result = workspace.transform(file, fs.readFileSync(file, "utf8"));
    // Errors and warnings come from the worker.
    return !result?.errors.length && !result?.warnings.length && hashOfCode(result?.code) === codeHash;
  } catch (error) {
    // The worker reports it.
    if (error instanceof Refusal) return false;
    throw error;
  }
}
