import fs from "node:fs";
import path from "node:path";
import type { ViteDevServer } from "vite";
import { toCompilerPath } from "../../project/paths.js";
import type { Transformed, Workspace } from "../../project/workspace.js";
import { Refusal } from "../../describe/refusal.js";

/** What a module needs in order to pass on a call, or to declare a wrapper. */
const PASSES_ON = /["']inline-parse["']|\bReified\b|\bexport\s*(?:[*{=]|import\b|default\s+[\w$.]+\s*;?$)/m;

interface Served {
  source: string;
  /** Absent for a file that has no call. */
  code: string | undefined;
  dependencies: Set<string>;
}

/**
 * Keeps Vite's dev server and Vitest fresh. Vite would treat every watched file as an import and reload on each edit,
 * so here a file is reported as changed only when an edit elsewhere has really changed its code.
 */
export class DevServer {
  readonly #served = new Map<string, Served>();
  readonly #watched = new Set<string>();
  #server: ViteDevServer | undefined;

  constructor(private readonly workspace: Workspace) {}

  attach(server: ViteDevServer): void {
    this.#server = server;
    for (const event of ["add", "change", "unlink"] as const) {
      // Before Vite's own listener, which may ask for the file again.
      server.watcher.prependListener(event, (file: string) => this.#onEvent(file, event === "change"));
    }
  }

  /** Notes what was served for a file. Gives `false` where there is no dev server. */
  follow(file: string, source: string, result: Transformed | undefined): boolean {
    if (!this.#server) return false;
    if (result || !file.includes("/node_modules/"))
      this.#served.set(file, {
        source,
        code: result?.code,
        dependencies: new Set(result?.dependencies.map(toCompilerPath)),
      });
    const { config, watcher } = this.#server;
    for (const name of result?.dependencies ?? []) {
      if (!toCompilerPath(name).startsWith(toCompilerPath(`${config.root}/`)) && !this.#watched.has(name))
        watcher.add(name);
      this.#watched.add(name);
    }
    return true;
  }

  #onEvent(changed: string, isEdit: boolean): void {
    if (!/\.(?:[cm]?[jt]sx?|json|vue|svelte|astro)$/.test(changed)) return;
    this.workspace.invalidate();
    // Vite asks for this one again by itself, with its new text.
    for (const file of this.#served.keys())
      if (toCompilerPath(file) === toCompilerPath(changed)) this.#served.delete(file);
    const mayMakeCall = fs.existsSync(changed) && PASSES_ON.test(fs.readFileSync(changed, "utf8"));
    const isAffected = ({ code, dependencies }: Served): boolean =>
      code === undefined ? mayMakeCall : !isEdit || dependencies.has(toCompilerPath(changed));
    const stale = [...this.#served].filter(([file, served]) => isAffected(served) && this.#isStale(file, served));
    for (const [file] of stale) this.#served.delete(file);
    for (const [file] of stale) this.#server?.watcher.emit("change", path.normalize(file));
  }

  #isStale(file: string, { source, code }: Served): boolean {
    try {
      const result = this.workspace.transform(file, source);
      this.follow(file, source, result);
      return result?.code !== code;
    } catch (error) {
      // The next request reports it.
      if (error instanceof Refusal) return true;
      throw error;
    }
  }
}
