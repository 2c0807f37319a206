import type ts from "typescript";
import { classicCompiler } from "../compiler/classic.js";
import { compileClassically } from "./classic-compile.js";
import { readClassicCommandLine } from "./command-line.js";
import { componentBehind, EXTENSIONS, isComponent, virtualFilesOf } from "./components/virtual-files.js";
import {
  configOfReference,
  FORMAT_HOST,
  RESOLUTION_MODES,
  type Config,
  type LiveProgram,
  type Outcome,
  type Overrides,
  type Resolver,
  type Task,
  type Toolchain,
} from "./toolchain.js";

const NO_INPUTS = 18003;

/** TypeScript 5.4 to 6. */
export function classicToolchain(typescript: typeof ts): Toolchain {
  return {
    system: typescript.sys,
    readCommandLine: (words) => readClassicCommandLine(typescript, words),
    readConfig: (path, overrides) => readConfig(typescript, path, overrides),
    syntax: typescript,
    parse: (name, text) => typescript.createSourceFile(name, text, typescript.ScriptTarget.Latest, true),
    resolverFor: (config) => resolverFor(typescript, config),
    open: (config) => open(typescript, config, new Map()),
    compile: (config, task) => compile(typescript, config, task),
    transpile(code, fileName, compilerOptions) {
      const { outputText, sourceMapText = "" } = typescript.transpileModule(code, { fileName, compilerOptions });
      return { code: outputText, map: sourceMapText };
    },
  };
}

function parse(
  typescript: typeof ts,
  path: string,
  overrides: Overrides | undefined,
  extended?: Map<string, ts.ExtendedConfigCacheEntry>,
): ts.ParsedCommandLine {
  const errors: ts.Diagnostic[] = [];
  const host = { ...typescript.sys, onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => errors.push(error) };
  const scriptKind = typescript.ScriptKind.Deferred;
  const components = EXTENSIONS.map((extension) => ({ extension, scriptKind, isMixedContent: true }));
  return (
    typescript.getParsedCommandLineOfConfigFile(path, overrides?.options, host, extended, undefined, components) ?? {
      options: {},
      fileNames: [],
      errors,
    }
  );
}

function readConfig(typescript: typeof ts, path: string, overrides?: Overrides): Config {
  const extended = new Map<string, ts.ExtendedConfigCacheEntry>();
  const parsed = parse(typescript, path, overrides, extended);
  const errors = typescript.getConfigFileParsingDiagnostics(parsed).filter(({ code }) => code !== NO_INPUTS);
  return {
    path,
    sources: [path, ...[...extended.values()].map(({ extendedResult }) => extendedResult.fileName)],
    fileNames: parsed.fileNames.filter((name) => !isComponent(name)),
    components: parsed.fileNames.filter(isComponent),
    references: parsed.projectReferences?.map(configOfReference) ?? [],
    options: parsed.options,
    errors: typescript.formatDiagnostics(errors, FORMAT_HOST),
    overrides,
  };
}

function resolverFor(typescript: typeof ts, { path, options: stored }: Config): Resolver {
  const options = { ...stored, configFilePath: path };
  const host = { ...typescript.sys, fileExists: (name: string) => existsOrIsComponent(typescript, name) };
  const cache = typescript.createModuleResolutionCache(process.cwd(), (name) => name, options);
  return {
    resolveModule: (specifier, from) =>
      RESOLUTION_MODES.map((mode) => {
        const { resolvedModule } = typescript.resolveModuleName(specifier, from, options, host, cache, undefined, mode);
        return resolvedModule?.resolvedFileName;
      }),
    resolveTypes: (name, from) =>
      typescript.resolveTypeReferenceDirective(name, from, options, host).resolvedTypeReferenceDirective
        ?.resolvedFileName,
  };
}

function existsOrIsComponent(typescript: typeof ts, name: string): boolean {
  return typescript.sys.fileExists(name) || componentBehind(name) !== undefined;
}

function createProgram(
  typescript: typeof ts,
  config: Config,
  hostOf: (host: ts.CompilerHost) => object,
  hasComponents: boolean,
  forced: ts.CompilerOptions = {},
): ts.Program {
  const parsed = parse(typescript, config.path, config.overrides);
  // A compiler that ts-patch has patched would run the plugins a second time.
  const options = Object.assign(parsed.options, { plugins: undefined }, forced);
  const host = typescript.createCompilerHost(options);
  if (hasComponents) {
    host.fileExists = (name) => existsOrIsComponent(typescript, name);
    host.readFile = (name) => componentBehind(name)?.code ?? typescript.sys.readFile(name);
  }
  const virtualFiles = hasComponents ? virtualFilesOf(config.components) : [];
  host.jsDocParsingMode = typescript.JSDocParsingMode.ParseForTypeErrors;
  return typescript.createProgram({
    rootNames: [...parsed.fileNames.filter((name) => !isComponent(name)), ...virtualFiles.map(([name]) => name)],
    projectReferences: parsed.projectReferences,
    configFileParsingDiagnostics: typescript.getConfigFileParsingDiagnostics(parsed),
    options,
    host: { ...host, ...hostOf(host) },
  });
}

/** As in an editor, a referenced project is read from its source, since its output may be stale or absent. */
const FROM_SOURCE = { useSourceOfProjectReferenceRedirect: (): boolean => true };

/** `parsed` holds the trees that are still current. `texts` stands in for the disk. */
function open(
  typescript: typeof ts,
  config: Config,
  parsed: Map<string, ts.SourceFile>,
  texts = new Map<string, string>(),
): LiveProgram {
  const program = createProgram(
    typescript,
    config,
    (host) => ({
      ...FROM_SOURCE,
      getSourceFile(name: string, version: ts.CreateSourceFileOptions): ts.SourceFile | undefined {
        const text = texts.get(name);
        if (text !== undefined) return typescript.createSourceFile(name, text, version);
        const file = parsed.get(name) ?? host.getSourceFile(name, version);
        if (file) parsed.set(name, file);
        return file;
      },
    }),
    true,
  );
  return {
    compiler: classicCompiler(typescript, program),
    update(changed) {
      const kept = program.getSourceFiles().flatMap(({ fileName }) => (changed.includes(fileName) ? [] : fileName));
      const names = new Set(kept);
      return open(typescript, config, new Map([...parsed].filter(([name]) => names.has(name))));
    },
    withText: (name, text, use) => use(open(typescript, config, parsed, new Map([[name, text]])).compiler),
    close: () => parsed.clear(),
  };
}

function compile(typescript: typeof ts, config: Config, task: Task): Outcome {
  const program = createProgram(typescript, config, () => (task.emits ? {} : FROM_SOURCE), !task.emits, {
    ...(!task.emits && { noEmit: true, emitDeclarationOnly: undefined }),
    ...(task.memory !== "none" && !config.options.composite && { incremental: true }),
  });
  return compileClassically(typescript, program, config, task);
}
