// The parts of `typescript/sync` (TypeScript 7.1) that are used here. Its own declarations cannot be installed beside
// those of TypeScript 6. Types, symbols and nodes are given as their classic counterparts, where the two agree.
import type ts from "typescript";
import type { Checker, Enums, Literal } from "./compiler.js";

export interface NativeDiagnostic {
  readonly code: number;
  readonly fileName?: string;
}

export interface NativeType extends ts.Type {
  readonly value: Literal;
  readonly texts: readonly string[];
  readonly intrinsicName?: string;
  getTypes(): readonly ts.Type[];
  getAliasSymbol(): ts.Symbol | undefined;
  getTarget(): { elementFlags: readonly ts.ElementFlags[] };
  getBaseType(): ts.Type;
  getConstraintType(): ts.Type;
  isErrorType(): boolean;
  isMappedType(): boolean;
}

export interface NativeSymbol {
  readonly declarations: readonly { resolve(project: NativeProject): ts.Declaration | undefined }[];
  getExports(): ReadonlyMap<string, ts.Symbol>;
}

/** A call that has not been sent yet. */
interface Request<Result> {
  readonly result?: Result;
}

export interface Batchable<Subject, Result> {
  (subject: Subject): Result;
  gen(subject: Subject): Request<Result>;
}

export type NativeChecker = Omit<Checker, "resolveName" | "getIndexInfosOfType"> & {
  getIndexInfosOfType(type: ts.Type): { keyType: ts.Type; valueType: ts.Type; isReadonly: boolean }[];
  getAliasedSymbol: Batchable<ts.Symbol, ts.Symbol>;
  getContextualType: Batchable<ts.Node, ts.Type | undefined>;
  getResolvedSignature: Batchable<ts.Node, ts.Signature | undefined>;
  getTypeFromTypeNode: Batchable<ts.Node, ts.Type>;
  getSymbolAtLocation(nodes: readonly ts.Node[]): (ts.Symbol | undefined)[];
  getTypeAtLocation(nodes: readonly ts.Node[]): ts.Type[];
  getTypeOfSymbol(symbols: readonly ts.Symbol[]): ts.Type[];
  resolveName(
    name: string,
    meaning: ts.SymbolFlags,
    location: ts.Node | undefined,
    excludeGlobals: boolean,
  ): ts.Symbol | undefined;
};

export interface EmitOutput {
  emitSkipped: boolean;
  diagnostics: readonly NativeDiagnostic[];
  outputFiles: ReadonlyMap<string, { text: string; sourceFileName?: string }>;
}

type DiagnosticKind = "ConfigFileParsing" | "Syntactic" | "Program" | "Global" | "Semantic" | "Declaration";

export interface NativeProject {
  checker: NativeChecker;
  program: Record<`get${DiagnosticKind}Diagnostics`, () => readonly NativeDiagnostic[]> & {
    getSourceFile(name: string): ts.SourceFile | undefined;
    getSourceFileNames(): readonly string[];
    getResolvedModuleFromModuleSpecifier: Batchable<ts.Node, ts.ResolvedModule | undefined>;
    emitToString(): EmitOutput;
    getJavaScriptEmit(names: string[]): EmitOutput;
  };
}

export interface Snapshot {
  getConfiguredProject(config: string): NativeProject | undefined;
  update(changes: object): Snapshot;
  dispose(): void;
}

export interface NativeConfig {
  options: ts.CompilerOptions;
  raw?: Record<string, unknown>;
  fileNames: string[];
  projectReferences?: ts.ProjectReference[];
  errors: NativeDiagnostic[];
}

export interface NativeApi {
  batch<Result>(...requests: Request<Result>[]): Result[];
  createSnapshot(changes: object): Snapshot;
  createSourceFile(name: string, text: string): { sourceFile: ts.SourceFile; dispose(): void };
  createModuleResolver(options: ts.CompilerOptions): {
    resolveModuleName(name: string, folder: string, mode: number): { resolvedModule?: ts.ResolvedModule };
    resolveTypeReferenceDirective(
      name: string,
      file: string,
    ): { resolvedTypeReferenceDirective?: ts.ResolvedTypeReferenceDirective };
  };
  readConfigFile(path: string): {
    config?: { extends?: string | string[]; compilerOptions?: { plugins?: ts.PluginImport[] } };
  };
  parseConfigFile(path: string): NativeConfig;
  parseCommandLine(words: string[]): NativeConfig;
  parseJsonConfigFileContent(json: object, options: { configFileName: string }): NativeConfig;
  getTsBuildInfoEmitOutputFilePath(options: ts.CompilerOptions): string | undefined;
  transpileModule(code: string, options: ts.TranspileOptions): { outputText: string; sourceMapText?: string };
}

/** `typescript/sync`, `typescript/ast` and `typescript/fs` in one. */
export interface NativeModule extends Enums {
  API: new (options: { cwd: string }) => NativeApi;
  createFileSystemLayer(files: [name: string, text: string][]): object;
  formatDiagnostics(diagnostics: readonly NativeDiagnostic[], host: ts.FormatDiagnosticsHost): string;
  sortAndDeduplicateDiagnostics(diagnostics: readonly NativeDiagnostic[]): readonly NativeDiagnostic[];
}
