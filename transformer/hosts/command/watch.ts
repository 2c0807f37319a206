// The watcher polls. That needs nothing of the compiler, and also works on mounted and networked folders.
import path from "node:path";
import { Refusal } from "../../describe/refusal.js";
import { manifestsAbove } from "../../project/find-config.js";
import { stampOf, trustedTime } from "../../project/cache/stamps.js";
import { realNameOf } from "../../project/components/virtual-files.js";
import type { Config } from "../../project/toolchain.js";
import { buildAll, reportRefusal } from "./build.js";
import { projectsOf, type Request } from "./request.js";

const SHORTEST_PAUSE = 250;
/** A pause is this many times as long as the look before it, so that a large project does not keep a core busy. */
const PAUSE_PER_LOOK = 20;

/** The status lines are those of `tsc`, for the editors and tools that wait for them. */
export function watch(request: Request): void {
  announce("Starting compilation in watch mode...");
  let hasChanged = buildOnce(request);
  const look = (): void => {
    const start = performance.now();
    const isStale = hasChanged();
    const pause = isStale ? 0 : (performance.now() - start) * PAUSE_PER_LOOK;
    if (isStale) {
      announce("File change detected. Starting incremental compilation...");
      hasChanged = buildOnce(request);
    }
    setTimeout(look, Math.max(SHORTEST_PAUSE, pause));
  };
  setTimeout(look, SHORTEST_PAUSE);
}

/** Gives a test of whether anything has changed since. */
function buildOnce(request: Request): () => boolean {
  const start = trustedTime();
  const projects = projectsOrRefusal(request);
  const stamps = new Map<string, string>();
  let errors = 1;
  try {
    if (projects instanceof Refusal) throw projects;
    const { outcomes } = buildAll(request, projects);
    errors = outcomes.flatMap(({ diagnostics }) => diagnostics.match(/^(?:\S.*: )?error TS\d+:/gm) ?? []).length;
    const inputs = outcomes.flatMap((outcome) => outcome.inputs);
    const written = new Set(outcomes.flatMap((outcome) => outcome.written));
    // A file that another process wrote during the build counts as changed.
    for (const name of [...inputs, ...manifestsAbove(inputs)]) {
      stamps.set(name, stampOf(realNameOf(name), written.has(name) ? Infinity : start));
    }
    // An import that is not found may be mended by a new file that no tsconfig lists, or by an install.
    if (errors > 0) for (const folder of foldersOf(inputs)) stamps.set(folder, stampOf(realNameOf(folder)));
  } catch (error) {
    reportRefusal(error);
  }
  announce(`Found ${errors} ${errors === 1 ? "error" : "errors"}. Watching for file changes.`);
  const setUp = textOf(projects);
  return () =>
    [...stamps].some(([name, stamp]) => stampOf(realNameOf(name)) !== stamp) ||
    textOf(projectsOrRefusal(request)) !== setUp;
}

function foldersOf(inputs: string[]): string[] {
  const folders = new Set(inputs.map((name) => path.dirname(name)));
  return [...folders, ...manifestsAbove(inputs).map((name) => path.join(name, "../node_modules"))];
}

function projectsOrRefusal(request: Request): Config[] | Refusal {
  try {
    return projectsOf(request);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function textOf(projects: Config[] | Refusal): string {
  return projects instanceof Refusal ? projects.message : JSON.stringify(projects);
}

function announce(status: string): void {
  console.log(`${new Date().toLocaleTimeString("en-US").replace(/\s/, " ")} - ${status}\n`);
}
