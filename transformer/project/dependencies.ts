import { dependenciesOf } from "../compiler/modules.js";
import { realNameOf } from "./components/virtual-files.js";
import type { Project } from "./project.js";

/** The files on disk on which the compiled code of a file depends, besides its own. */
export function filesBehind({ compiler, config }: Project, name: string): string[] {
  const file = compiler.sourceFileOf(name);
  return [...config.sources, ...(file ? dependenciesOf(compiler, file) : []).map(realNameOf)];
}
