import fs from "node:fs";
import { Refusal } from "../describe/refusal.js";
import { toCompilerPath } from "../project/paths.js";
import type { Transformed, Workspace } from "../project/workspace.js";

const MAY_HOLD_TYPES = /\.(?:[cm]?[jt]sx?|json|vue|svelte|astro)$/;
/** What a module needs in order to re-export a call, or to declare a wrapper. */
const MAY_EXPORT_CALL = /["']inline-parse["']|\bReified\b|\bexport\s*(?:[*{=]|import\b|default\s+[\w$.]+\s*;?$)/m;

interface Served {
  /** As the host spells it. */
  file: string;
  source: string;
  /** Absent for a file that has no call. */
  code: string | undefined;
  dependencies: Set<string>;
}

export interface FileChange {
  file: string;
  /** False where the file was added or removed, which can change what an import in any file resolves to. */
  isEdit: boolean;
}

/** What a dev server holds in memory, so that it can be told which files compile differently after an edit elsewhere. */
export class ServedFiles {
  readonly #served = new Map<string, Served>();

  constructor(private readonly workspace: Workspace) {}

  note(file: string, source: string, result: Transformed | undefined): void {
    if (!result && /[\\/]node_modules[\\/]/.test(file)) return;
    const dependencies = new Set(result?.dependencies.map(toCompilerPath));
    this.#served.set(toCompilerPath(file), { file, source, code: result?.code, dependencies });
  }

  /** The files that must be served again, besides the changed ones. They are forgotten until then. */
  staleAfter(allChanges: FileChange[]): string[] {
    const changes = allChanges
      .filter(({ file }) => MAY_HOLD_TYPES.test(file))
      .map(({ file, isEdit }) => ({ file: toCompilerPath(file), isEdit }));
    if (changes.length === 0) return [];
    this.workspace.invalidate();
    for (const { file } of changes) this.#served.delete(file);
    const mayAddCall = changes.some(
      ({ file }) => fs.statSync(file, { throwIfNoEntry: false })?.isFile() && mayExportCall(file),
    );
    const isAffected = ({ code, dependencies }: Served): boolean =>
      code === undefined ? mayAddCall : changes.some(({ file, isEdit }) => !isEdit || dependencies.has(file));
    const stale = [...this.#served.values()].filter((served) => isAffected(served) && this.#isStale(served));
    for (const { file } of stale) this.#served.delete(toCompilerPath(file));
    return stale.map(({ file }) => file);
  }

  /** Every file on which a served one depends. */
  dependencies(): string[] {
    return [...this.#served.values()].flatMap(({ dependencies }) => [...dependencies]);
  }

  #isStale({ file, source, code }: Served): boolean {
    try {
      const result = this.workspace.transform(file, source);
      this.note(file, source, result);
      return result?.code !== code;
    } catch (error) {
      // The next request reports it.
      if (error instanceof Refusal) return true;
      throw error;
    }
  }
}

function mayExportCall(file: string): boolean {
  return MAY_EXPORT_CALL.test(fs.readFileSync(file, "utf8"));
}
