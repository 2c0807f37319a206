import path from "node:path";
import { ERROR_CODE } from "../../apply/diagnostics.js";
import { Refusal } from "../../describe/refusal.js";
import { findConfig } from "../../project/find-config.js";
import { findToolchain } from "../../project/find-toolchain.js";
import type { Config, Outcome } from "../../project/toolchain.js";
import { readSettings } from "../../site/settings.js";
import { manifest } from "../manifest.js";
import { projectsOf, type Request } from "./request.js";

export interface Round {
  /** The exit code. */
  status: number;
  outcomes: Outcome[];
}

/** Compiles each project once, and prints what there is to say. */
export function buildAll(request: Request, projects = projectsOf(request)): Round {
  const { flags } = request;
  const outcomes: Outcome[] = [];
  const blocking = new Set<string>();
  for (const config of projects) {
    // As in `tsc`, this flag stops only the projects that need a failed one.
    if (flags.has("stopBuildOnErrors") && config.references.some((name) => blocking.has(findConfig(name)))) {
      blocking.add(config.path);
      continue;
    }
    const outcome = build(request, config);
    outcomes.push(outcome);
    if (!outcome.diagnostics) continue;
    if (!flags.has("build")) break;
    blocking.add(config.path);
  }
  return { status: exitCodeOf(request, outcomes), outcomes };
}

/** That of the project's own `tsc`: 1 says that output was withheld, and 2 that it was written despite errors. */
function exitCodeOf({ flags, roots: [root = ""] }: Request, outcomes: Outcome[]): number {
  const failed = outcomes.filter(({ diagnostics }) => diagnostics);
  if (failed.length === 0) return 0;
  // Before version 7, `tsc -b` asks only whether any project had no error.
  if (flags.has("build") && findToolchain(root).system) return failed.length < outcomes.length ? 2 : 1;
  return failed.every(({ isEmitSkipped }) => isEmitSkipped) ? 1 : 2;
}

function build({ flags, emits, watches }: Request, config: Config): Outcome {
  const { options } = config;
  const { problem } = readSettings(options);
  if (problem) throw problem;
  const isIncremental = emits && (options.incremental === true || options.composite === true || flags.has("build"));
  const outcome = findToolchain(config.path).compile(config, {
    emits,
    memory: isIncremental ? "disk" : watches ? "process" : "none",
    isForced: flags.has("force"),
    version: manifest.version,
  });
  process.stdout.write(outcome.diagnostics);
  if (options.listEmittedFiles) for (const name of outcome.written) console.log(`TSFILE: ${name}`);
  if (options.listFiles) for (const name of outcome.inputs) console.log(name);
  if (flags.has("verbose")) {
    console.log(`Project '${path.relative("", config.path)}': files written: ${outcome.written.length}`);
  }
  return outcome;
}

/** Any other error is a fault of this package, and keeps its stack. */
export function reportRefusal(error: unknown): void {
  if (!(error instanceof Refusal)) throw error;
  console.log(`error TS${ERROR_CODE}: ${error.message}`);
}
