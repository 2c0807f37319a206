import { Refusal } from "../../describe/refusal.js";

export const HELP = `Usage: inline-parse <command> [-p tsconfig | -b [tsconfig...]] [options]

Commands:
  build   Compile the project as tsc does, with every inline-parse call inlined
  check   Report type errors and inline-parse's build errors, and write nothing

Options:
  -p, --project   A tsconfig or its folder (default: the nearest tsconfig.json)
  -b, --build     Take the referenced projects first; goes with --force, --verbose and --stopBuildOnErrors
  -w, --watch     Run again after each change
  -h, --help      Show this text
  -v, --version   Show the version
  Compiler options are those of tsc, such as --outDir dist or --strict false.

Exit codes are those of tsc: 0 success, 2 errors, 1 a wrong set-up or output withheld by noEmitOnError.
With -b they are those of tsc -b.`;

export type Flag = "help" | "version" | "build" | "force" | "verbose" | "stopBuildOnErrors" | "clean" | "dry";

export interface Arguments {
  command: string | undefined;
  project: string | undefined;
  flags: Set<Flag>;
  /** What is left for TypeScript to read. */
  rest: string[];
}

const FLAGS: Record<string, Flag> = { h: "help", help: "help", v: "version", version: "version" };
const BUILD_FLAGS: Record<string, Flag> = {
  ...{ b: "build", build: "build", f: "force", force: "force", v: "verbose", verbose: "verbose" },
  ...{ stopbuildonerrors: "stopBuildOnErrors", clean: "clean", d: "dry", dry: "dry" },
};
const PROJECT = /^(?:-p|--project)$/;
/** `-pretty` and the like are options of `tsc`, which takes one dash as well as two. */
const PROJECT_WITH_VALUE = /^(?:--project=|-p(?!retty$|reserve|roject$))(.+)/;

export function readArguments(words: string[]): Arguments {
  const isBuildMode = words.some((word) => /^--?(?:b|build)$/i.test(word));
  const known = new Map(Object.entries({ ...FLAGS, ...(isBuildMode && BUILD_FLAGS) }));
  const flags = new Set<Flag>();
  const rest: string[] = [];
  let project: string | undefined;
  const queue = words.values();
  for (const word of queue) {
    const flag = word.startsWith("-") && known.get(word.replace(/^--?/, "").toLowerCase());
    if (flag) flags.add(flag);
    else if (PROJECT.test(word)) project = queue.next().value ?? refuseEmptyProject();
    else if (PROJECT_WITH_VALUE.test(word)) project = word.replace(PROJECT_WITH_VALUE, "$1");
    else if (word !== "--") rest.push(word);
  }
  // Options may stand before the command, but then none can be told from its value.
  const position = rest[0]?.startsWith("-") ? rest.findLastIndex((word) => /^(?:build|check)$/.test(word)) : 0;
  const [command] = rest.splice(Math.max(position, 0), 1);
  return { command, project, flags, rest };
}

function refuseEmptyProject(): never {
  throw new Refusal("--project has no value", "Give it a tsconfig or its folder");
}
