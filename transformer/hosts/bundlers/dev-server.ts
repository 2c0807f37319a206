import path from "node:path";
import type { ViteDevServer } from "vite";
import { toCompilerPath } from "../../project/paths.js";
import type { Transformed, Workspace } from "../../project/workspace.js";
import { ServedFiles } from "../served-files.js";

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
