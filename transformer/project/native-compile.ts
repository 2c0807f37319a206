// TypeScript 7 has no transformer hook. The program is emitted as it is written, which gives the declarations, and then
// the JavaScript of each file with a call is emitted again from rewritten text.
import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import type { NativeApi, NativeDiagnostic, NativeModule, NativeProject, Snapshot } from "../compiler/native-api.js";
import { nativeCompiler } from "../compiler/native.js";
import { applyToText, type Rewritten } from "../apply/apply-to-text.js";
import { formatErrors } from "../apply/diagnostics.js";
import { composeMaps, inlineMapOf, INLINE_MAP } from "../apply/source-maps.js";
import { planProgram } from "../plan.js";
import { readSettings } from "../site/settings.js";
import { FORMAT_HOST, type Config, type Outcome } from "./toolchain.js";

interface Job {
  native: NativeModule;
  api: NativeApi;
  config: Config;
  snapshot: Snapshot;
  projectIn: (snapshot: Snapshot, config: Config) => NativeProject;
}

export function compileNatively({ native, api, config, snapshot, projectIn }: Job, emits: boolean): Outcome {
  const { options } = config;
  const project = projectIn(snapshot, config);
  const compiler = nativeCompiler(native, api, project, options);
  const found = diagnosticsOf(project, options);
  const plans = planProgram(compiler, readSettings(options));
  const own = formatErrors([...plans.values()].flatMap((plan) => plan.errors));

  const isEmitSkipped = emits && options.noEmitOnError === true && (found.length > 0 || own !== "");
  if (emits && !isEmitSkipped && options.noEmit !== true) {
    const { outputFiles, diagnostics } = project.program.emitToString();
    const outputs = new Map(outputFiles);
    found.push(...diagnostics);
    const rewritten = new Map(
      [...plans].map(([file, plan]) => [file.fileName, applyToText(compiler, file, plan, "unchecked")]),
    );
    if (rewritten.size > 0 && options.emitDeclarationOnly !== true) {
      const layer = native.createFileSystemLayer([...rewritten].map(([name, { code }]) => [name, code]));
      const { program } = projectIn(snapshot.update({ fileSystem: layer, ensurePrograms: true }), config);
      const again = program.getJavaScriptEmit([...rewritten.keys()]).outputFiles;
      for (const [name, output] of again) {
        // A referenced project's source is in the program, but not in its output.
        const source = outputs.has(name)
          ? rewritten.get(output.sourceFileName ?? again.get(name.replace(/\.map$/, ""))?.sourceFileName ?? "")
          : undefined;
        if (source) outputs.set(name, { text: withTrueMap(name, output.text, source, options) });
      }
    }
    for (const [name, { text }] of outputs) write(name, text);
  }
  return {
    diagnostics: native.formatDiagnostics(native.sortAndDeduplicateDiagnostics(found), FORMAT_HOST) + own,
    isEmitSkipped,
  };
}

/** As in `tsc`, each kind is looked for only where the ones before it found nothing. */
function diagnosticsOf({ program }: NativeProject, options: ts.CompilerOptions): NativeDiagnostic[] {
  const stages = [
    () => program.getSyntacticDiagnostics(),
    () => [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()],
    () => program.getSemanticDiagnostics(),
    () => (options.declaration || options.composite ? program.getDeclarationDiagnostics() : []),
  ];
  const found = stages.reduce(
    (earlier: readonly NativeDiagnostic[], stage) => (earlier.length > 0 ? earlier : stage()),
    [],
  );
  return [...program.getConfigFileParsingDiagnostics(), ...found];
}

function withTrueMap(name: string, text: string, source: Rewritten, options: ts.CompilerOptions): string {
  const compose = (map: string): string => composeMaps(map, source.map(), options.inlineSources === true);
  if (name.endsWith(".map")) return compose(text);
  return text.replace(INLINE_MAP, (_comment, encoded: string) =>
    inlineMapOf(compose(Buffer.from(encoded, "base64").toString())),
  );
}

function write(name: string, text: string): void {
  fs.mkdirSync(path.dirname(name), { recursive: true });
  fs.writeFileSync(name, text);
}
