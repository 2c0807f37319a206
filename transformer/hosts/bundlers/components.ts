import path from "node:path";
import type { HmrContext } from "vite";
import { Refusal } from "../../describe/refusal.js";
import { isRightUncompiled } from "../../find/right-uncompiled.js";
import { isComponent } from "../../project/components/virtual-files.js";
import type { Transformed, Workspace } from "../../project/workspace.js";

interface Bundler {
  isVite: boolean;
  warn(message: string): void;
}

/**
 * As `workspace.transform`, but only Vite may compile a component. Where one cannot be compiled, and its calls give the
 * right values all the same, the refusal is only a warning.
 */
export function transformFor(
  bundler: Bundler,
  workspace: Workspace,
  file: string,
  code: string,
): Transformed | undefined {
  if (!isComponent(file)) return workspace.transform(file, code);
  let result: Transformed | undefined;
  try {
    result = workspace.transform(file, code);
    if (!result || bundler.isVite) return result;
    throw new Refusal(
      `the calls in ${path.relative("", file)} are not compiled, since only the plugin for Vite reads components`,
      "Move them to a .ts file, or build with Vite",
    );
  } catch (error) {
    if (!(error instanceof Refusal) || !isRightUncompiled(code, result?.callCount)) throw error;
    bundler.warn(error.message);
    return undefined;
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
