// Reading a tsconfig takes the compiler, and loading that takes longer than most programs run.
import fs from "node:fs";
import path from "node:path";
import type { Config, Toolchain } from "../toolchain.js";
import { isUnchanged, listingOf, recordDisk, statOf, trustedTime, type DiskState } from "./stamps.js";
import { hashOf, type Store } from "./store.js";

/** Past this, looking through the folders would cost what the cache saves. */
const MAX_FOLDERS = 10_000;

export interface StoredConfig {
  config: Config;
  /** What it was read from. Absent where that is too much to record. */
  disk: DiskState | undefined;
}

export function storedConfig(store: Store, name: string, toolchainOf: () => Toolchain): StoredConfig {
  const subject = `config ${name}`;
  const known = store.read<StoredConfig>(subject);
  if (known?.disk && isUnchanged(known.disk)) return known;
  const toolchain = toolchainOf();
  const start = trustedTime();
  const config = toolchain.readConfig(name);
  const folders = config.errors ? undefined : foldersOf(config);
  const disk = folders && recordDisk(config.sources, folders, takesScripts(config), start);
  if (disk?.isTrusted) store.write(subject, { config, disk });
  return { config, disk };
}

/** Changes with the tsconfig, and with each file that appears where the project could take it. */
export function keyOf({ config, disk }: StoredConfig): string {
  return hashOf(config, disk?.folders);
}

export function takesScripts({ options }: Config): boolean {
  return Boolean(options.allowJs ?? options.checkJs);
}

/** Every folder in which a new file could join the project: all below the tsconfig, and below each path that it names. */
function foldersOf({ path: own, sources }: Config): string[] | undefined {
  const named = sources.flatMap((source) => {
    const texts = statOf(source) ? [...fs.readFileSync(source, "utf8").matchAll(/"([^"\n]+)"/g)] : [];
    const starts = texts.map(([, text = ""]) =>
      text.replace("${configDir}", path.dirname(own)).replace(/[^/]*[*?].*/, ""),
    );
    // A path that does not exist yet may be made later, as `.next/types` is.
    return starts.filter((start) => /^\.|\//.test(start)).map((start) => path.resolve(source, "..", start));
  });
  const folders = new Set([path.dirname(own), ...named]);
  for (const folder of folders) {
    if (folders.size > MAX_FOLDERS) return undefined;
    for (const entry of listingOf(folder, false)) {
      if (entry.endsWith("/") && entry !== "node_modules/") folders.add(path.join(folder, entry.slice(0, -1)));
    }
  }
  return [...folders];
}
