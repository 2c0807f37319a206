import { formatErrors, formatWarnings } from "../apply/diagnostics.js";
import { Refusal } from "../describe/refusal.js";
import { Workspace, type Transformed } from "../project/workspace.js";

const workspaces = new Map<string | undefined, Workspace>();

/** For a host that keeps nothing of ours from one file to the next. A program is too costly to open for each. */
export function sharedWorkspace(tsconfig: string | undefined): Workspace {
  const workspace = workspaces.get(tsconfig) ?? new Workspace(tsconfig);
  workspaces.set(tsconfig, workspace);
  return workspace;
}

export function invalidateSharedWorkspaces(): void {
  for (const workspace of workspaces.values()) workspace.invalidate();
}

/** For a host that learns of a build error only by an exception. Warnings are printed. */
export function rewriteOrThrow(
  workspace: Workspace,
  file: string,
  source: string,
  isForBrowser = false,
): Transformed | undefined {
  const result = withoutStack(() => workspace.transform(file, source));
  for (const line of formatWarnings(result?.warnings, isForBrowser)) console.warn(line);
  if (result?.errors.length) throw bareError(formatErrors(result.errors).trim());
  return result;
}

export function withoutStack<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof Refusal ? bareError(error.message) : error;
  }
}

/** This package's frames say nothing about the user's mistake. */
export function bareError(message: string): Error {
  return Object.assign(new Error(message), { stack: message });
}
