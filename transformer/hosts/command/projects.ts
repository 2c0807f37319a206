import { Refusal } from "../../describe/refusal.js";
import { findConfig } from "../../project/find-config.js";
import { findToolchain } from "../../project/find-toolchain.js";
import type { Config } from "../../project/toolchain.js";
import type { Request } from "./request.js";

/** Each project after the ones that it needs. References are followed under `-b`, and where a project has no files. */
export function projectsOf({ roots, overrides, flags }: Request): Config[] {
  const ordered: Config[] = [];
  const seen = new Set<string>();
  const visit = (path: string, above: string[]): void => {
    if (above.includes(path) && flags.has("build")) {
      throw new Refusal(`the references form a circle: ${[...above, path].join(" -> ")}`, "Remove one of them");
    }
    if (seen.has(path)) return;
    seen.add(path);
    const config = findToolchain(path).readConfig(path, overrides);
    const isRoot = above.length === 0;
    const onlyLists = config.fileNames.length === 0 && !config.errors && (config.references.length > 0 || !isRoot);
    if (onlyLists || !isRoot || flags.has("build")) {
      for (const reference of config.references) visit(findConfig(reference), [...above, path]);
    }
    if (!onlyLists) ordered.push(config);
  };
  for (const root of roots) visit(root, []);
  return ordered;
}
