// Each TypeScript reads the compiler options of a command line itself, so the names and errors are its own.
import path from "node:path";
import type ts from "typescript";
import type { NativeApi, NativeModule } from "../compiler/native-api.js";
import { toCompilerPath } from "./paths.js";
import { FORMAT_HOST, type CommandLine } from "./toolchain.js";

const PATH_OPTIONS = ["outDir", "outFile", "rootDir", "baseUrl", "declarationDir", "tsBuildInfoFile", "typeRoots"];
const SHORT_NAMES: Record<string, string> = { target: "t", module: "m" };

export function readClassicCommandLine(typescript: typeof ts, words: string[]): CommandLine {
  const { options, fileNames, errors } = typescript.parseCommandLine(words);
  const absolute = (name: unknown): string => toCompilerPath(path.resolve(String(name)));
  for (const name of PATH_OPTIONS) {
    const value = options[name];
    if (value) options[name] = Array.isArray(value) ? value.map(absolute) : absolute(value);
  }
  return { options, json: {}, fileNames, errors: typescript.formatDiagnostics(errors, FORMAT_HOST) };
}

export function readNativeCommandLine(native: NativeModule, api: NativeApi, words: string[]): CommandLine {
  const { options, raw = {}, fileNames, errors } = api.parseCommandLine(words);
  const wordAfter = (name: string): string | undefined => {
    const flag = new RegExp(`^--?(?:${name}|${SHORT_NAMES[name] ?? name})$`, "i");
    return words.findLast((_word, index) => flag.test(words[index - 1] ?? ""));
  };
  const json: Record<string, unknown> = {};
  for (const [name, value] of Object.entries({ ...raw, ...options })) {
    // A tsconfig names what the parsed options number.
    const isNamed = typeof value === "number" && wordAfter(name) !== String(value);
    if (name === "lib" && value !== null) json.lib = wordAfter(name)?.split(",");
    else if (name in options || value === null) json[name] = isNamed ? wordAfter(name) : value;
  }
  return { options, json, fileNames, errors: native.formatDiagnostics(errors, FORMAT_HOST) };
}
