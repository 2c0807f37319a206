import type ts from "typescript";
import type { Compiler, Syntax } from "../compiler/compiler.js";

/** A parsed tsconfig. Every path is absolute, with forward slashes. */
export interface Config {
  path: string;
  /** The tsconfig and all that it extends. */
  sources: string[];
  fileNames: readonly string[];
  /** The `.vue`, `.svelte` and `.astro` files that its program may hold. */
  components: readonly string[];
  references: string[];
  options: ts.CompilerOptions;
  /** Why it cannot be used, in the format of `tsc`. */
  errors: string;
  overrides?: Overrides;
}

/** Compiler options from a command line, which win over the tsconfig's. */
export interface Overrides {
  options: ts.CompilerOptions;
  /** The same as a tsconfig would spell them, for TypeScript 7. */
  json: Record<string, unknown>;
}

export interface CommandLine extends Overrides {
  fileNames: string[];
  /** In the format of `tsc`. */
  errors: string;
}

export interface Task {
  emits: boolean;
  /** Where a build is remembered, so that the next one can do less. */
  memory: "none" | "process" | "disk";
  /** Whether to ignore what is remembered. */
  isForced: boolean;
  /** Of this package. */
  version: string;
}

/** A program that stays alive between files and rebuilds. */
export interface LiveProgram {
  compiler: Compiler;
  /** Reads these files again. */
  update(changed: string[]): LiveProgram;
  /** Runs `use` on a program in which one file has another text. */
  withText<Result>(name: string, text: string, use: (compiler: Compiler) => Result): Result;
  close(): void;
}

export interface Outcome {
  /** In the format of `tsc`. Empty for a success. */
  diagnostics: string;
  isEmitSkipped: boolean;
  inputs: readonly string[];
  written: string[];
}

export interface Transpiled {
  code: string;
  map: string;
}

/** Resolves as a program with the same tsconfig would. */
export interface Resolver {
  /** Where an import leads, and where a `require` does. */
  resolveModule(specifier: string, from: string): (string | undefined)[];
  resolveTypes(name: string, from: string): string | undefined;
}

/** What the hosts that own their program ask of a TypeScript package. Each API has one. */
export interface Toolchain {
  /** The `sys` of TypeScript 5.4 to 6, which every tool in the process shares. */
  system?: ts.System;
  readCommandLine(words: string[]): CommandLine;
  readConfig(path: string, overrides?: Overrides): Config;
  syntax: Syntax;
  parse(fileName: string, text: string): ts.SourceFile;
  resolverFor(config: Config): Resolver;
  open(config: Config): LiveProgram;
  /** Checks the project as `tsc` does, and writes its output if the task `emits`. */
  compile(config: Config, task: Task): Outcome;
  transpile(code: string, fileName: string, options: ts.CompilerOptions): Transpiled;
}

/** `ModuleKind.CommonJS` and `ModuleKind.ESNext`, which are the same in every supported version. */
export const RESOLUTION_MODES = [1, 99] as const;

export const FORMAT_HOST: ts.FormatDiagnosticsHost = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => process.cwd(),
  getNewLine: () => "\n",
};

/** A reference names a tsconfig or its folder. */
export function configOfReference({ path }: ts.ProjectReference): string {
  return path.endsWith(".json") ? path : `${path}/tsconfig.json`;
}
