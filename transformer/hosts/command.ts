#!/usr/bin/env node
import { parseArgs } from "node:util";
import { findConfig, findNearestConfig } from "../project/find-config.js";
import { findToolchain } from "../project/find-toolchain.js";
import type { Config } from "../project/toolchain.js";
import { Refusal } from "../describe/refusal.js";
import { readSettings } from "../site/settings.js";
import { ERROR_CODE } from "../apply/diagnostics.js";
import { manifest } from "./manifest.js";

const HELP = `Usage: inline-parse <command> [-p tsconfig]

Commands:
  build   Compile the project as tsc does, with every inline-parse call inlined
  check   Report type errors and inline-parse's build errors, and write nothing

Options:
  -p, --project   A tsconfig or its folder (default: the nearest tsconfig.json)
  -h, --help      Show this text
  -v, --version   Show the version

Exit codes, as for tsc: 0 success, 2 errors, 1 a wrong set-up or output withheld by noEmitOnError.`;

const OPTIONS = {
  project: { type: "string", short: "p" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

function readArguments(): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [problem = ""] = String(error instanceof Error ? error.message : error).split(". ");
    throw new Refusal(problem, 'Compiler options belong in the tsconfig. See "inline-parse --help"');
  }
}

function main(): number {
  const { values, positionals } = readArguments();
  if (values.help || values.version) {
    console.log(values.help ? HELP : manifest.version);
    return 0;
  }
  const [command, extra] = positionals;
  if ((command !== "build" && command !== "check") || extra !== undefined) {
    console.error(
      command === undefined ? HELP : `inline-parse: "${positionals.join(" ")}" is not a command.\n\n${HELP}`,
    );
    return 1;
  }

  for (const config of projectsOf(values.project === undefined ? findNearestConfig() : findConfig(values.project))) {
    const { problem } = readSettings(config.options);
    if (problem) throw problem;
    const { diagnostics, isEmitSkipped } = findToolchain(config.path).compile(config, command === "build");
    process.stdout.write(diagnostics);
    if (diagnostics) return isEmitSkipped ? 1 : 2;
  }
  return 0;
}

/** The project itself or, where it only lists references, all of those, each after the ones that it needs. */
function projectsOf(path: string): Config[] {
  const root = findToolchain(path).readConfig(path);
  if (root.fileNames.length > 0 || root.references.length === 0 || root.errors) return [root];
  const ordered: Config[] = [];
  const seen = new Set([path]);
  const visit = (config: Config): void => {
    for (const reference of config.references.map(findConfig)) {
      if (seen.has(reference)) continue;
      seen.add(reference);
      visit(findToolchain(reference).readConfig(reference));
    }
    if (config.fileNames.length > 0 || config.errors) ordered.push(config);
  };
  visit(root);
  return ordered;
}

try {
  process.exitCode = main();
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.log(`error TS${ERROR_CODE}: ${error.message}`);
  process.exitCode = 1;
}
