// What is remembered of a whole program, so that a later process can tell what an edit has changed without opening it.
import path from "node:path";
import type ts from "typescript";
import type { Compiler, Syntax } from "../../compiler/compiler.js";
import { affectsGlobals, isInstalled, isJavaScript, specifiersIn } from "../../compiler/modules.js";
import { is, isAnyOf } from "../../compiler/syntax.js";
import { callProvidersOf, mayHoldCall, wrapperProvidersOf } from "../../find/providers.js";
import { realNameOf, sourceTextOf } from "../components/virtual-files.js";
import type { Scan } from "../import-scan.js";
import { foldersHolding, installFoldersIn, lockfilesIn } from "../packages.js";
import type { Toolchain } from "../toolchain.js";
import { recordDisk, stampOf, statOf, trustedTime, type DiskState } from "./stamps.js";
import { hashOf } from "./store.js";
import { keyOf, takesScripts, type StoredConfig } from "./stored-config.js";

/**
 * - `provider`: another file can get a call or a wrapper from it, as `find/providers.ts` defines.
 * - `caller`: it may hold a call.
 * - `importer`: it imports a provider, but only for other things, such as the type `Int`.
 * - `unrelated`: it imports no provider, and so holds no call, whatever names it uses.
 */
type Role = "provider" | "caller" | "importer" | "unrelated";

export interface FileSummary {
  role: Role;
  stamp: string;
  /** A hash of its text. */
  content: string;
  /** A hash of all by which it can change the program for files that do not import it. */
  outline: string;
}

export interface Summary {
  /** The same for two programs whose files have the same roles and outlines. */
  id: string;
  config: string;
  /** The installed packages, and the places where a new file could win the resolution of an import. */
  surroundings: DiskState;
  /** The project's own files, by their names in the program. */
  files: Record<string, FileSummary>;
}

/** `start` is the trusted time from before the program was opened. */
export function summarizeProgram(compiler: Compiler, config: StoredConfig, start: number): Summary {
  const kinds = [callProvidersOf(compiler, compiler), wrapperProvidersOf(compiler, compiler)];
  const roleOf = (name: string): Role => {
    if (kinds.some(({ files }) => files.has(name))) return "provider";
    if (mayHoldCall(compiler, name)) return "caller";
    return kinds.some(({ importers }) => importers.has(name)) ? "importer" : "unrelated";
  };
  const names = compiler.fileNames();
  const own = names.flatMap((name) => (isInstalled(name) ? [] : (compiler.sourceFileOf(name) ?? [])));
  return summarize(compiler, own, names.filter(isInstalled), roleOf, config, start);
}

export function summarizeScan(
  syntax: Syntax,
  { files, manifests }: Scan,
  config: StoredConfig,
  start: number,
): Summary {
  return summarize(syntax, [...files.values()], [...manifests], () => "unrelated", config, start);
}

function summarize(
  syntax: Syntax,
  own: ts.SourceFile[],
  installed: string[],
  roleOf: (fileName: string) => Role,
  config: StoredConfig,
  start: number,
): Summary {
  const files = own.map((file): [string, FileSummary] => {
    const role = roleOf(file.fileName);
    const stamp = stampOf(realNameOf(file.fileName), start);
    return [file.fileName, { role, stamp, content: contentOf(file.text), outline: outlineOf(syntax, file, role) }];
  });
  const surroundings = surroundingsOf(
    files.map(([name]) => name),
    installed,
    config,
    start,
  );
  const outlines = files.map(([name, { role, outline }]) => [name, role, outline]);
  const id = hashOf(keyOf(config), surroundings, outlines);
  return { id, config: keyOf(config), surroundings, files: Object.fromEntries(files) };
}

/**
 * The summary after the edits since it was made, which is the same object if there were none. `undefined` where one may
 * have changed a role or an outline. Only the edited files are parsed.
 */
export function afterEdits(summary: Summary, toolchainOf: () => Toolchain): Summary | undefined {
  const start = trustedTime();
  const edited: Summary["files"] = {};
  for (const name of filesTouchedSince(summary)) {
    const known = summary.files[name];
    if (!known || !statOf(realNameOf(name))) return undefined;
    const stamp = stampOf(realNameOf(name), start);
    const text = sourceTextOf(name);
    edited[name] = { ...known, stamp, content: contentOf(text) };
    if (contentOf(text) === known.content) continue;
    // Only the checker can tell whether such a file has begun to pass a call on.
    if (known.role === "provider" || known.role === "caller") return undefined;
    const toolchain = toolchainOf();
    if (outlineOf(toolchain.syntax, toolchain.parse(name, text), known.role) !== known.outline) return undefined;
  }
  return Object.keys(edited).length === 0 ? summary : { ...summary, files: { ...summary.files, ...edited } };
}

export function filesTouchedSince({ files }: Summary): string[] {
  return Object.keys(files).filter((name) => stampOf(realNameOf(name)) !== files[name]?.stamp);
}

export function contentOf(text: string): string {
  return hashOf(text.replace(/^\ufeff/, ""));
}

function outlineOf(syntax: Syntax, file: ts.SourceFile, role: Role): string {
  if (file.fileName.endsWith(".json")) return "";
  // JavaScript can import in JSDoc, and declare a global by assigning to it.
  if (role === "provider" || isJavaScript(file.fileName) || affectsGlobals(syntax, file)) return contentOf(file.text);
  const imports = specifiersIn(syntax, file).map(({ text, parent }) => {
    const isStatement = isAnyOf(syntax, parent, "ImportDeclaration", "ExportDeclaration");
    const holder = is(syntax, parent, "LiteralType") ? parent.parent : parent;
    // The names matter where they may come from a provider, and attributes may choose how the import is resolved.
    const isPlain = isStatement && role !== "importer" && !holder.getText().includes("resolution-mode");
    return isPlain ? text : holder.getText();
  });
  const leadingComments = file.text.slice(0, file.statements[0]?.getStart());
  return hashOf(imports, /<reference|@jsx/i.test(leadingComments) ? leadingComments.trim() : "");
}

function surroundingsOf(own: string[], installed: string[], { config, disk }: StoredConfig, start: number): DiskState {
  const names = [...own, ...installed];
  const above = [...foldersHolding(names)];
  const holders = names.map((name) => path.dirname(name));
  // `./a.ts` wins over `./a/index.ts`, from one folder up.
  const parents = names.filter((name) => /\/index\.[^/]*$/.test(name)).map((name) => path.resolve(name, "../.."));
  const manifests = above.map((folder) => path.join(folder, "package.json"));
  // A referenced project resolves its imports by its own tsconfig.
  const settings = [...foldersHolding(own)].flatMap((folder) => [
    path.join(folder, "tsconfig.json"),
    ...lockfilesIn(folder),
  ]);
  const files = new Set([...installed, ...manifests, ...settings, ...config.references]);
  const folders = new Set([...holders, ...parents, ...above.flatMap(installFoldersIn)]);
  const state = recordDisk(files, folders, takesScripts(config), start);
  return { ...state, isTrusted: state.isTrusted && disk?.isTrusted === true };
}
