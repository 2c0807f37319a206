import path from "node:path";
import { Refusal } from "../../describe/refusal.js";
import { findConfig, findNearestConfig } from "../../project/find-config.js";
import { findToolchain } from "../../project/find-toolchain.js";
import type { Config, Overrides } from "../../project/toolchain.js";
import type { Arguments, Flag } from "./arguments.js";

/** What the command line asks for. */
export interface Request {
  roots: string[];
  overrides: Overrides;
  flags: Set<Flag>;
  emits: boolean;
  watches: boolean;
  /** The options that were given and have no effect here. */
  ignored: string[];
}

/** With these, `tsc` compiles nothing. */
const OTHER_JOBS = ["init", "all", "showConfig", "listFilesOnly", "clean", "dry"];

/** The output is always plain and in English, nothing is traced, and the watcher polls. */
const IGNORED_OPTIONS = [
  ...["pretty", "locale", "diagnostics", "extendedDiagnostics", "explainFiles", "traceResolution"],
  ...["generateTrace", "generateCpuProfile", "pprofDir"],
  ...[
    "watchFile",
    "watchDirectory",
    "fallbackPolling",
    "synchronousWatchDirectory",
    "excludeDirectories",
    "excludeFiles",
  ],
];

/** `tsc -b` has an exit code for this alone. */
export class ReferenceCycle extends Refusal {}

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
    ignored: IGNORED_OPTIONS.filter((name) => isTurnedOn(name, rest)),
  };
}

function isTurnedOn(option: string, words: string[]): boolean {
  const flag = new RegExp(`^--?${option}$`, "i");
  return words.some((word, index) => flag.test(word) && words[index + 1] !== "false");
}

/** Each project after the ones that it needs. References are followed under `-b`, and where a project has no files. */
export function projectsOf({ roots, overrides, flags }: Request): Config[] {
  const ordered: Config[] = [];
  const seen = new Set<string>();
  const visit = (path: string, above: string[]): void => {
    if (above.includes(path) && flags.has("build")) {
      throw new ReferenceCycle(`the references form a circle: ${[...above, path].join(" -> ")}`, "Remove one of them");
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
