// What is remembered of a whole program, so that a later process can tell what has changed without opening it.
import fs from "node:fs";
import path from "node:path";
import type { Compiler } from "../../compiler/compiler.js";
import { declaresGlobals } from "../../compiler/modules.js";
import { hasHiddenCalls, renamingsIn } from "../../find/call-names.js";
import { MENTIONS_REIFIED } from "../../find/wrapper-names.js";
import { foldersAbove, sight, stampOf, statOf, stillHolds, type Sighting } from "./stamps.js";
import { hashOf } from "./store.js";
import { takesScripts, type SightedConfig } from "./stored-config.js";

/** All that adds a file to the program, or passes on a name from another module. */
const LINK =
  /\b(?:import|require)\b[^;"'`]*["'`][^"'`]*|\bimport\s+[\w$]+\s*=.*|\bexport\s*(?:type\s*)?(?:\{[^}]*|\*|=.*)|\bfrom\s*["'].*|\bexport\s+default\s+[\w$.]+|\/\/\/\s*<reference.*|@jsxImportSource.*/g;

export interface Survey {
  /** The same for two programs that differ only inside modules. */
  id: string;
  config: string;
  /** The installed packages, and the places where a new file could win the resolution of an import. */
  surroundings: Sighting;
  files: [name: string, stamp: string, content: string, links: string][];
  /** Whether a call may go by another name, as that of a wrapper does, and so stand in any file. */
  hasRenamings: boolean;
}

/** `undefined` where a file was written since `trustedBefore`, the time at which the program was opened. */
export function surveyOf(compiler: Compiler, config: SightedConfig, trustedBefore: number): Survey | undefined {
  const names = compiler.fileNames().flatMap(nameOnDisk);
  const surroundings = config.sighting && surroundingsOf(names, takesScripts(config.config), trustedBefore);
  if (!surroundings) return undefined;
  const files = names.filter(isOwn).map((name): Survey["files"][number] => {
    const text = textOf(name);
    return [name, stampOf(name, trustedBefore), hashOf(text), linksOf(text)];
  });
  if (files.some(([, stamp]) => stamp === "unknown")) return undefined;
  return {
    id: hashOf(
      config,
      surroundings,
      files.map(([name, , , links]) => [name, links]),
    ),
    config: hashOf(config),
    surroundings,
    files,
    hasRenamings: hasHiddenCalls(compiler),
  };
}

/** A hash of what each of the project's own files holds now, or `undefined` if more has changed than their insides. */
export function contentsNow(survey: Survey, config: SightedConfig): Map<string, string> | undefined {
  if (survey.config !== hashOf(config) || !stillHolds(survey.surroundings)) return undefined;
  const contents = new Map<string, string>();
  for (const [name, stamp, content, links] of survey.files) {
    const text = stampOf(name) === stamp ? undefined : textOf(name);
    // With a renaming about, any edit might pass it on.
    if (text !== undefined && (survey.hasRenamings ? hashOf(text) !== content : linksOf(text) !== links))
      return undefined;
    contents.set(name, text === undefined ? content : hashOf(text));
  }
  return contents;
}

export function textOf(name: string): string {
  return statOf(name)?.isFile() ? fs.readFileSync(name, "utf8").replace(/^\ufeff/, "") : "";
}

function isOwn(name: string): boolean {
  return !name.includes("/node_modules/");
}

/** A component stands in the program under its name and one more ending. TypeScript 7 holds its libraries within. */
function nameOnDisk(name: string): string[] {
  return [name, name.replace(/\.\w+$/, "")].filter((candidate) => statOf(candidate)?.isFile()).slice(0, 1);
}

function linksOf(text: string): string {
  return hashOf(declaresGlobals(text) || MENTIONS_REIFIED.test(text) ? text : [text.match(LINK), renamingsIn([text])]);
}

function surroundingsOf(names: string[], scripts: boolean, trustedBefore: number): Sighting | undefined {
  const holders = new Set(names.map((name) => path.dirname(name)));
  const above = new Set([...holders].flatMap((holder) => [holder, ...foldersAbove(holder)]));
  // `./a.ts` wins over `./a/index.ts`, from one folder up.
  const parents = names.filter((name) => /\/index\.[^/]*$/.test(name)).map((name) => path.resolve(name, "../.."));
  const installs = [...above].map((folder) => path.join(folder, "node_modules"));
  const scopes = installs.flatMap((folder) =>
    (statOf(folder) ? fs.readdirSync(folder) : [])
      .filter((name) => name.startsWith("@"))
      .map((name) => path.join(folder, name)),
  );
  const manifests = [...above].map((folder) => path.join(folder, "package.json"));
  const files = [...names.filter((name) => !isOwn(name)), ...manifests];
  return sight(files, new Set([...holders, ...parents, ...installs, ...scopes]), scripts, trustedBefore);
}
