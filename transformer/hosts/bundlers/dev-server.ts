import path from "node:path";
import type { HmrContext, ViteDevServer } from "vite";
import { formatWarnings } from "../../apply/diagnostics.js";
import { Refusal } from "../../describe/refusal.js";
import { toCompilerPath } from "../../project/paths.js";
import type { Transformed, Workspace } from "../../project/workspace.js";
import { manifest } from "../manifest.js";
import { ServedFiles } from "../served-files.js";
import { fileOf, isTypeScript } from "./module-ids.js";

/**
 * Keeps Vite's dev server and Vitest fresh. Vite would treat every watched file as an import and reload on each edit,
 * so here a file is reported as changed only when an edit elsewhere has really changed its code.
 */
export class DevServer {
  readonly #served: ServedFiles;
  readonly #watched = new Set<string>();
  #server: ViteDevServer | undefined;

  constructor(workspace: Workspace) {
    this.#served = new ServedFiles(workspace);
  }

  attach(server: ViteDevServer): void {
    this.#server = server;
    for (const event of ["add", "change", "unlink"] as const) {
      // Before Vite's own listener, which may ask for the file again.
      server.watcher.prependListener(event, (file: string) => {
        const stale = this.#served.staleAfter([{ file, isEdit: event === "change" }]);
        // A file whose code is the same may take its types from new places.
        this.#watch(server, this.#served.dependencies());
        for (const name of stale) server.watcher.emit("change", path.normalize(name));
      });
    }
  }

  /** Notes what was served for a file. Gives `false` where there is no dev server. */
  follow(file: string, source: string, result: Transformed | undefined): boolean {
    if (!this.#server) return false;
    this.#served.note(file, source, result);
    this.#watch(this.#server, result?.dependencies ?? []);
    return true;
  }

  /** Vite watches its root by itself. */
  #watch({ config, watcher }: ViteDevServer, files: string[]): void {
    const root = toCompilerPath(`${config.root}/`);
    for (const file of files) {
      if (!this.#watched.has(file) && !toCompilerPath(file).startsWith(root)) watcher.add(file);
      this.#watched.add(file);
    }
  }
}

/**
 * Vue's plugin compares the texts of a component to learn what to reload. It is shown the compiled one, whose script
 * also changes with a type elsewhere, or with a call in the template.
 */
export function showCompiledText(workspace: Workspace, update: HmrContext): void {
  if (!update.file.endsWith(".vue")) return;
  const { read } = update;
  update.read = async (): Promise<string> => {
    const text = await read();
    try {
      return workspace.transform(update.file, text)?.code ?? text;
    } catch (error) {
      // The next request reports it.
      if (error instanceof Refusal) return text;
      throw error;
    }
  };
}

/** Gives text for Vitest to add to a module's key, or `false` to keep the module out of the cache. */
type KeyGenerator = (module: { id: string; sourceCode: string }) => string | false;

/** Vitest 5 has the first, Vitest 4 the second, and earlier versions have no module cache. */
interface VitestContext {
  defineCacheKeyGenerator?: (generator: KeyGenerator) => void;
  experimental_defineCacheKeyGenerator?: (generator: KeyGenerator) => void;
}

/** Vitest keys its module cache by a file's own text. The compiled code joins the key, since types elsewhere shape it. */
export function vitestHooks(workspace: Workspace, devServer: DevServer): object {
  const keyOf: KeyGenerator = ({ id, sourceCode }) => {
    if (!isTypeScript(id)) return "";
    const file = fileOf(id);
    try {
      const result = workspace.transform(file, sourceCode);
      // A module that comes from the cache is never transformed, and watch mode must still know of it.
      devServer.follow(file, sourceCode, result);
      if (!result) return "";
      return (
        result.errors.length === 0 && formatWarnings(result.warnings).length === 0 && manifest.version + result.code
      );
    } catch (error) {
      // The transform reports it.
      if (error instanceof Refusal) return false;
      throw error;
    }
  };
  return {
    configureVitest(context: VitestContext): void {
      (context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator)?.(keyOf);
    },
  };
}
