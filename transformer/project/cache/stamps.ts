// What is remembered of the disk, to tell later whether it has changed.
import fs from "node:fs";
import path from "node:path";

/** A file system's clock may lag by this many milliseconds. */
const CLOCK_LAG = 50;
const SOURCE_FILE = /\.(?:[cm]?ts|tsx|vue|svelte|astro)$|^(?:package|tsconfig)\.json$/;
const SCRIPT_FILE = /\.(?:[cm]?js|jsx)$/;

/** A time before which every write is certain to have been seen by what starts now. */
export function trustedTime(): number {
  return Date.now() - CLOCK_LAG;
}

/** A file that was written since `trustedBefore` gets a stamp that matches no later one. */
export function stampOf(name: string, trustedBefore = Infinity): string {
  const stats = statOf(name);
  return stats && stats.ctimeMs >= trustedBefore ? "unknown" : `${stats?.ctimeMs} ${stats?.mtimeMs} ${stats?.size}`;
}

export function statOf(name: string): fs.Stats | undefined {
  try {
    return fs.statSync(name, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function textOf(name: string): string {
  return statOf(name)?.isFile() ? fs.readFileSync(name, "utf8").replace(/^\ufeff/, "") : "";
}

/** The entries that a compiler could take, with each link's target. A folder's name ends in a slash. */
export function listingOf(folder: string, takesScripts: boolean): string[] {
  const listed = (entry: fs.Dirent): string[] => {
    const { name } = entry;
    const isFolder = (entry.isSymbolicLink() ? statOf(path.join(folder, name)) : entry)?.isDirectory();
    if (isFolder ? name.startsWith(".") : !SOURCE_FILE.test(name) && !(takesScripts && SCRIPT_FILE.test(name)))
      return [];
    const target = entry.isSymbolicLink() ? [`${name} -> ${fs.readlinkSync(path.join(folder, name))} `] : [];
    return [isFolder ? `${name}/` : name, ...target];
  };
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap(listed).sort();
  } catch {
    return [];
  }
}

/** The stamps of some files and the listings of some folders, as plain data. */
export interface DiskState {
  files: [name: string, stamp: string][];
  folders: [name: string, listing: string][];
  takesScripts: boolean;
  /** False where something was written while the compiler was reading. Such a state is not stored. */
  isTrusted: boolean;
}

/** `start` is the trusted time from before the compiler began to read. */
export function recordDisk(
  files: Iterable<string>,
  folders: Iterable<string>,
  takesScripts: boolean,
  start: number,
): DiskState {
  const stamps = Array.from(files, (name): [string, string] => [name, stampOf(name, start)]);
  const listings = Array.from(folders, (name): [string, string] => [name, listingOf(name, takesScripts).join()]);
  // Tools make and remove their own folders in node_modules all the time.
  const isSettled = (name: string): boolean =>
    path.basename(name) === "node_modules" || stampOf(name, start) !== "unknown";
  const isTrusted = stamps.every(([, stamp]) => stamp !== "unknown") && listings.every(([name]) => isSettled(name));
  return { files: stamps, folders: listings, takesScripts, isTrusted };
}

export function isUnchanged({ files, folders, takesScripts }: DiskState): boolean {
  return (
    files.every(([name, stamp]) => stampOf(name) === stamp) &&
    folders.every(([name, listing]) => listingOf(name, takesScripts).join() === listing)
  );
}
