// Reading a tsconfig takes the compiler, and loading that takes longer than most programs run.
import fs from "node:fs";
import path from "node:path";
import type { Config, Toolchain } from "../toolchain.js";
import { listingOf, sight, statOf, stillHolds, trustedTime, type Sighting } from "./stamps.js";
import type { Store } from "./store.js";

/** Past this, looking through the folders would cost what the cache saves. */
const MAX_FOLDERS = 10_000;

export interface SightedConfig {
  config: Config;
  /** What it was read from. Without one, it is not stored. */
  sighting: Sighting | undefined;
}

export function storedConfig(store: Store, name: string, toolchainOf: () => Toolchain): SightedConfig {
  const subject = `config ${name}`;
  const known = store.read<SightedConfig>(subject);
  if (known?.sighting && stillHolds(known.sighting)) return known;
  const toolchain = toolchainOf();
  const start = trustedTime();
  const config = toolchain.readConfig(name);
  const folders = config.errors ? undefined : foldersOf(config);
  const sighting = folders && sight(config.sources, folders, takesScripts(config), start);
  if (sighting) store.write(subject, { config, sighting });
  return { config, sighting };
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
