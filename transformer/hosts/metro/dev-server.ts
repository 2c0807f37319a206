// Metro's dev server transforms a module again only when that module's file changes, and has no hook to name other
// files. Two of its inner parts are therefore used here. Without them an edited type would keep its old parser.
import type { EventEmitter } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { Refusal } from "../../describe/refusal.js";
import type { Workspace } from "../../project/workspace.js";
import { TYPESCRIPT_PATH } from "../bundlers/module-ids.js";
import { ServedFiles, type FileChange } from "../served-files.js";

interface Bundler {
  getWatcher(): EventEmitter;
  transformFile(file: string, ...rest: unknown[]): Promise<object>;
}

export interface Server {
  getBundler(): { getBundler(): Bundler };
}

type Files = Iterable<[relativePath: string, metadata: object]>;

/** The first form is that of Metro 0.84 and later. */
type ChangeEvent =
  | { rootDir: string; changes: Record<"addedFiles" | "modifiedFiles" | "removedFiles", Files> }
  | { eventsQueue: { filePath: string; type: string }[] };

export function keepServerFresh(server: Server, workspace: Workspace): void {
  const bundler = server.getBundler().getBundler();
  const served = new ServedFiles(workspace);
  const transformFile = bundler.transformFile.bind(bundler);
  bundler.transformFile = async (file, ...rest) => {
    if (!TYPESCRIPT_PATH.test(file)) return transformFile(file, ...rest);
    // Noted first, so that a type which is saved during the transform is seen to change.
    note(served, workspace, file);
    // Metro drops a new result whose key is that of the old one, and the key comes from the file's own text.
    return { ...(await transformFile(file, ...rest)), unstable_transformResultKey: undefined };
  };

  const watcher = bundler.getWatcher();
  watcher.prependListener("change", (event: ChangeEvent) => {
    const stale = served.staleAfter(changesIn(event));
    if (stale.length > 0) watcher.emit("change", editsLike(event, stale));
  });
}

function note(served: ServedFiles, workspace: Workspace, file: string): void {
  if (!fs.existsSync(file)) return;
  const source = fs.readFileSync(file, "utf8");
  try {
    served.note(file, source, workspace.transform(file, source));
  } catch (error) {
    // The worker reports it.
    if (!(error instanceof Refusal)) throw error;
  }
}

function changesIn(event: ChangeEvent): FileChange[] {
  if ("eventsQueue" in event)
    return event.eventsQueue.map(({ filePath, type }) => ({ file: filePath, isEdit: type === "change" }));
  const { addedFiles, modifiedFiles, removedFiles } = event.changes;
  const listed = (files: Files, isEdit: boolean): FileChange[] =>
    [...files].map(([name]) => ({ file: path.join(event.rootDir, name), isEdit }));
  return [...listed(addedFiles, false), ...listed(modifiedFiles, true), ...listed(removedFiles, false)];
}

function editsLike(event: ChangeEvent, files: string[]): object {
  const metadata = { type: "f", isSymlink: false, modifiedTime: Date.now() };
  if ("eventsQueue" in event) return { eventsQueue: files.map((filePath) => ({ filePath, type: "change", metadata })) };
  const modifiedFiles = files.map((file) => [path.relative(event.rootDir, file), metadata]);
  const nothing = { addedFiles: [], removedFiles: [], addedDirectories: [], removedDirectories: [] };
  return { rootDir: event.rootDir, logger: null, changes: { ...nothing, modifiedFiles } };
}
