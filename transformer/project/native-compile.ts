// TypeScript 7 has no transformer hook. The program is emitted as it is written, which gives the declarations, and then
// the JavaScript of each file with a call is emitted again from rewritten text.
import fs from "node:fs";
import type ts from "typescript";
import type { NativeApi, NativeDiagnostic, NativeModule, NativeProject, Snapshot } from "../compiler/native-api.js";
import type { Compiler } from "../compiler/compiler.js";
import { nativeCompiler } from "../compiler/native.js";
import { applyToText, type Rewritten } from "../apply/apply-to-text.js";
import { formatErrors, printWarnings } from "../apply/diagnostics.js";
import { composeMaps, inlineMapOf, INLINE_MAP } from "../apply/source-maps.js";
import { planProgram, type Plan } from "../plan.js";
import { readSettings } from "../site/settings.js";
import { errorsOf, isWrittenByUser } from "./components/rewrite-component.js";
import { manifestsAbove } from "./find-config.js";
import { codeOf, hashOf, Ledger } from "./ledger.js";
import { stampOf, trustedTime } from "./cache/stamps.js";
import { realNameOf } from "./components/virtual-files.js";
import { FORMAT_HOST, type Config, type Outcome, type Overrides, type Task } from "./toolchain.js";

interface Job {
  native: NativeModule;
  api: NativeApi;
  config: Config;
  version: string;
  snapshotOf: (config: Config, hasComponents: boolean) => Snapshot;
  projectIn: (snapshot: Snapshot, config: Config) => NativeProject;
}

type Plans = Map<ts.SourceFile, Plan>;

/** The API takes options only from a tsconfig, so it is shown one that holds those of the command line. */
export function overriddenConfig(api: NativeApi, path: string, overrides?: Overrides): object | undefined {
  if (Object.keys(overrides?.json ?? {}).length === 0) return undefined;
  const { config } = api.readConfigFile(path);
  return { ...config, compilerOptions: { ...config?.compilerOptions, ...overrides?.json } };
}

export function compileNatively(job: Job, task: Task): Outcome {
  const { native, api, config } = job;
  const json = overriddenConfig(api, config.path, config.overrides);
  const start = trustedTime();
  const onDisk = job.snapshotOf(config, !task.emits);
  const layer = json && native.createFileSystemLayer([[config.path, JSON.stringify(json, undefined, 2)]]);
  const overridden = layer && onDisk.update({ fileSystem: layer, ensurePrograms: true });
  try {
    return compile(job, overridden ?? onDisk, task, start);
  } finally {
    overridden?.dispose();
    onDisk.dispose();
  }
}

function compile(job: Job, snapshot: Snapshot, task: Task, start: number): Outcome {
  const { native, api, config } = job;
  const { options } = config;
  const project = job.projectIn(snapshot, config);
  const compiler = nativeCompiler(native, api, project, options);
  const plans = planProgram(compiler, readSettings(options));
  for (const { warnings } of plans.values()) printWarnings(warnings);
  const infoFile = api.getTsBuildInfoEmitOutputFilePath({ ...options, plugins: undefined, incremental: true });
  const ledger = new Ledger(config, task, infoFile ?? "", job.version);
  const files = { inputs: compiler.fileNames(), written: ledger.written };
  const state = task.memory === "none" ? "" : stateOf(config, compiler, plans);
  if (state === ledger.state) return { diagnostics: "", isEmitSkipped: false, ...files };

  const syntactic = project.program.getSyntacticDiagnostics().filter(({ fileName }) => isWrittenByUser(fileName));
  const found = [
    ...api.parseConfigFile(config.path).errors,
    ...(syntactic.length > 0 ? syntactic : diagnosticsAfterSyntax(project, options)),
  ].filter(({ fileName }) => isWrittenByUser(fileName));
  const own = syntactic.length > 0 ? "" : formatErrors(errorsOf(plans));
  const isEmitSkipped = task.emits && options.noEmitOnError === true && (found.length > 0 || own !== "");
  if (task.emits && !isEmitSkipped && options.noEmit !== true) {
    const { outputFiles, diagnostics } = project.program.emitToString();
    found.push(...diagnostics);
    const outputs = new Map([...outputFiles, ...emitCalls(job, snapshot, compiler, plans)]);
    // A referenced project's source is in the program, but not in its output.
    for (const [name, { text }] of outputs) if (outputFiles.has(name)) ledger.write(name, text);
  }
  const diagnostics = native.formatDiagnostics(native.sortAndDeduplicateDiagnostics(found), FORMAT_HOST) + own;
  // The compiler may have read another text of a file that was written meanwhile than the state did.
  const isSettled = (name: string): boolean => stampOf(realNameOf(name), start) === stampOf(realNameOf(name));
  ledger.save(state && !diagnostics && files.inputs.every(isSettled) ? state : "");
  return { diagnostics, isEmitSkipped, ...files };
}

/** The API has no builder, so a project is either skipped or checked whole. This is all that it was made from. */
function stateOf(config: Config, compiler: Compiler, plans: Plans): string {
  const names = compiler.fileNames();
  const sources = names.map((name) => hashOf(compiler.textOf(name)));
  const manifests = manifestsAbove(names).map((name) => [name, hashOf(fs.readFileSync(name))]);
  return hashOf(JSON.stringify([config, names, sources, manifests, [...plans.values()].map(codeOf)]));
}

function emitCalls(job: Job, snapshot: Snapshot, compiler: Compiler, plans: Plans): [string, { text: string }][] {
  const { native, config } = job;
  if (plans.size === 0 || config.options.emitDeclarationOnly === true) return [];
  const rewritten = new Map(
    [...plans].map(([file, plan]) => [file.fileName, applyToText(compiler, file, plan, "unchecked")]),
  );
  const layer = native.createFileSystemLayer([...rewritten].map(([name, { code }]) => [name, code]));
  const changed = snapshot.update({ fileSystem: layer, ensurePrograms: true });
  const { outputFiles } = job.projectIn(changed, config).program.getJavaScriptEmit([...rewritten.keys()]);
  changed.dispose();
  return [...outputFiles].flatMap(([name, { text, sourceFileName }]): [string, { text: string }][] => {
    const source = rewritten.get(sourceFileName ?? outputFiles.get(name.replace(/\.map$/, ""))?.sourceFileName ?? "");
    return source ? [[name, { text: withTrueMap(name, text, source, config.options) }]] : [];
  });
}

/** As in `tsc`, each kind is looked for only where the ones before it found nothing. */
function diagnosticsAfterSyntax({ program }: NativeProject, options: ts.CompilerOptions): readonly NativeDiagnostic[] {
  const general = [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()];
  if (general.length > 0) return general;
  const semantic = program.getSemanticDiagnostics();
  const hasDeclarations = options.declaration === true || options.composite === true;
  return semantic.length === 0 && hasDeclarations ? program.getDeclarationDiagnostics() : semantic;
}

function withTrueMap(name: string, text: string, source: Rewritten, options: ts.CompilerOptions): string {
  const compose = (map: string): string => composeMaps(map, source.map(), options.inlineSources === true);
  if (name.endsWith(".map")) return compose(text);
  return text.replace(INLINE_MAP, (_comment, encoded: string) =>
    inlineMapOf(compose(Buffer.from(encoded, "base64").toString())),
  );
}
