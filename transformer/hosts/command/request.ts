import path from "node:path";
import { Refusal } from "../../describe/refusal.js";
import { findConfig, findNearestConfig } from "../../project/find-config.js";
import { findToolchain } from "../../project/find-toolchain.js";
import type { Overrides } from "../../project/toolchain.js";
import type { Arguments, Flag } from "./arguments.js";

/** What the command line asks for. */
export interface Request {
  roots: string[];
  overrides: Overrides;
  flags: Set<Flag>;
  emits: boolean;
  watches: boolean;
}

/** With these, `tsc` compiles nothing. */
const OTHER_JOBS = ["init", "all", "showConfig", "listFilesOnly", "clean", "dry"];

/** Gives TypeScript's own errors, as text, for options that it does not take. */
export function readRequest({ command, project, flags, rest }: Arguments): Request | string {
  const named = project === undefined ? [] : [findConfig(project)];
  const toolchain = findToolchain(named[0] ?? path.resolve("tsconfig.json"));
  const { errors, fileNames, options, json } = toolchain.readCommandLine(rest);
  if (errors) return errors;

  const otherJob = OTHER_JOBS.find((name) => options[name] === true || [...flags].some((flag) => flag === name));
  if (otherJob) throw new Refusal(`--${otherJob} compiles nothing`, "Run tsc with it");
  if (fileNames.length > 0 && !flags.has("build")) {
    throw new Refusal(
      `the command compiles a project, and was given ${path.relative("", fileNames[0] ?? "")}`,
      'List files in a tsconfig, and name that with "-p"',
    );
  }
  named.push(...fileNames.map(findConfig));
  const watches = options.watch === true;
  // It is no part of a project's options, or a watcher could not go on from an earlier build.
  delete options.watch;
  delete json.watch;
  return {
    roots: named.length > 0 ? named : [findNearestConfig()],
    overrides: { options, json },
    flags,
    emits: command === "build" && options.noEmit !== true,
    watches,
  };
}
