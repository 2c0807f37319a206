import path from "node:path";
import { formatWarnings } from "../../apply/diagnostics.js";
import { Refusal } from "../../describe/refusal.js";
import { isRightUncompiled } from "../../find/right-uncompiled.js";
import { isComponent } from "../../project/components/virtual-files.js";
import type { Transformed, Workspace } from "../../project/workspace.js";

interface Bundler {
  isVite: boolean;
  isForBrowser?: boolean;
  warn(message: string): void;
}

/** As `workspace.transform`, with the warnings given to the bundler. */
export function transformFor(
  bundler: Bundler,
  workspace: Workspace,
  file: string,
  code: string,
): Transformed | undefined {
  const result = isComponent(file)
    ? transformComponent(bundler, workspace, file, code)
    : workspace.transform(file, code);
  for (const line of formatWarnings(result?.warnings, bundler.isForBrowser)) bundler.warn(line);
  return result;
}

/**
 * Only Vite may compile a component. Where one cannot be compiled, and its calls give the
 * right values all the same, the refusal is only a warning.
 */
function transformComponent(
  bundler: Bundler,
  workspace: Workspace,
  file: string,
  code: string,
): Transformed | undefined {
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
