import { createRequire } from "node:module";
import { dirname } from "node:path";
import type ts from "typescript";
import type { NativeApi, NativeModule, NativeProject, Snapshot } from "../compiler/native-api.js";
import { nativeCompiler } from "../compiler/native.js";
import { Refusal } from "../describe/refusal.js";
import { readNativeCommandLine } from "./command-line.js";
import { componentsNear, virtualFilesOf } from "./components/virtual-files.js";
import { compileNatively, overriddenConfig } from "./native-compile.js";
import { toCompilerPath } from "./paths.js";
import {
  configOfReference,
  FORMAT_HOST,
  RESOLUTION_MODES,
  type Config,
  type LiveProgram,
  type Overrides,
  type Toolchain,
} from "./toolchain.js";

const NO_INPUTS = 18003;

/** TypeScript 7.1 and later. Its process starts with the first request, and ends with this one. */
export function nativeToolchain(native: NativeModule, version: string): Toolchain {
  const api = new native.API({ cwd: process.cwd() });

  function projectIn(snapshot: Snapshot, config: Config): NativeProject {
    const project = snapshot.getConfiguredProject(config.path);
    if (project) return project;
    throw new Refusal(`TypeScript cannot open ${config.path}`, "Run tsc on it to see why");
  }

  const layerOf = ({ components }: Config): object | undefined =>
    components.length > 0 ? native.createFileSystemLayer(virtualFilesOf(components)) : undefined;

  function live(snapshot: Snapshot, config: Config): LiveProgram {
    return {
      compiler: nativeCompiler(native, api, projectIn(snapshot, config), config.options),
      update(changed) {
        const next = snapshot.update({
          fileSystem: layerOf(config),
          fileNotifications: { changed },
          ensurePrograms: true,
        });
        snapshot.dispose();
        return live(next, config);
      },
      withText(name, text, use) {
        const changed = snapshot.update({
          fileSystem: native.createFileSystemLayer([[name, text]]),
          ensurePrograms: true,
        });
        try {
          return use(live(changed, config).compiler);
        } finally {
          changed.dispose();
        }
      },
      close: () => snapshot.dispose(),
    };
  }

  const snapshotOf = (config: Config, hasComponents: boolean): Snapshot =>
    api.createSnapshot({
      fileSystem: hasComponents ? layerOf(config) : undefined,
      openProjects: [config.path],
      fileNotifications: { invalidateAll: true },
    });
  return {
    readCommandLine: (words) => readNativeCommandLine(native, api, words),
    readConfig: (path, overrides) => readConfig(native, api, path, overrides),
    syntax: native,
    parse(name, text) {
      const retained = api.createSourceFile(name, text);
      // The tree has been sent whole, so the compiler's own copy can go.
      retained.dispose();
      return retained.sourceFile;
    },
    resolverFor({ options }) {
      const resolver = api.createModuleResolver({ ...options, plugins: undefined });
      return {
        resolveModule: (specifier, from) =>
          RESOLUTION_MODES.map(
            (mode) => resolver.resolveModuleName(specifier, dirname(from), mode).resolvedModule?.resolvedFileName,
          ),
        resolveTypes: (name, from) =>
          resolver.resolveTypeReferenceDirective(name, from).resolvedTypeReferenceDirective?.resolvedFileName,
      };
    },
    open: (config) => live(snapshotOf(config, true), config),
    compile: (config, task) => compileNatively({ native, api, version, config, snapshotOf, projectIn }, task),
    transpile(code, fileName, compilerOptions) {
      const { outputText, sourceMapText = "" } = api.transpileModule(code, { fileName, compilerOptions });
      return { code: outputText, map: sourceMapText };
    },
  };
}

function readConfig(native: NativeModule, api: NativeApi, path: string, overrides?: Overrides): Config {
  const { errors, ...onDisk } = api.parseConfigFile(path);
  const json = overriddenConfig(api, path, overrides);
  const { options, fileNames, projectReferences } = json
    ? api.parseJsonConfigFileContent(json, { configFileName: path })
    : onDisk;
  const chain = chainOf(api, path, []);
  // The parsed options keep only the name of each plugin.
  const plugins = [...chain.values()].find((entries) => entries !== undefined);
  return {
    path,
    sources: [...chain.keys()],
    fileNames,
    components: componentsNear(path),
    references: projectReferences?.map(configOfReference) ?? [],
    options: { ...options, plugins },
    errors: native.formatDiagnostics(
      errors.filter(({ code }) => code !== NO_INPUTS),
      FORMAT_HOST,
    ),
    overrides,
  };
}

/** The tsconfig and all that it extends, each with its plugins, in the order in which they take precedence. */
function chainOf(api: NativeApi, path: string, above: string[]): Map<string, ts.PluginImport[] | undefined> {
  const { config } = api.readConfigFile(path);
  const bases = [config?.extends ?? []].flat().flatMap((specifier) => resolveBase(path, specifier) ?? []);
  const inherited = bases
    .toReversed()
    .flatMap((base) => (above.includes(base) ? [] : [...chainOf(api, base, [...above, path])]));
  return new Map([[path, config?.compilerOptions?.plugins], ...inherited]);
}

function resolveBase(from: string, specifier: string): string | undefined {
  for (const candidate of [`${specifier}.json`, specifier, `${specifier}/tsconfig.json`]) {
    try {
      const path = createRequire(from).resolve(candidate);
      if (!/\.[cm]?js$/.test(path)) return toCompilerPath(path);
    } catch {
      continue;
    }
  }
  return undefined;
}
