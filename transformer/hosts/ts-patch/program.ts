import type ts from "typescript";
import { classicCompiler } from "../../compiler/classic.js";
import { planProgram, type Plan } from "../../plan.js";
import { codeOf, hashOf } from "../../project/ledger.js";
import { Refusal } from "../../describe/refusal.js";
import { pluginEntries, readSettings } from "../../site/settings.js";
import { diagnosticOf, printWarnings, setUpDiagnosticOf } from "../../apply/diagnostics.js";
import { KEEPS_FRESH, PROGRAM_ENTRY, type Extras } from "./entries.js";
import { guardIndirectReferences } from "./indirect-references.js";

type GetDiagnostics = (file?: ts.SourceFile, ...rest: unknown[]) => readonly ts.Diagnostic[];

/**
 * The second ts-patch entry: `{ "transform": "inline-parse/program", "transformProgram": true }`. It keeps incremental
 * and watch builds fresh, and reports build errors where nothing is emitted.
 */
export default function program(original: ts.Program, _host: unknown, config: object, extras?: Extras): ts.Program {
  if (!extras)
    throw new Refusal('the entry "inline-parse/program" lacks "transformProgram"', `Write it as ${PROGRAM_ENTRY}`);
  const typescript = extras.ts;
  const options = original.getCompilerOptions();
  const settings = readSettings(options, config);
  const compiler = classicCompiler(typescript, original);
  const plans = planProgram(compiler, settings);
  // Before TypeScript 5.6, only the command line tells of `--build`.
  if (options.tscBuild ?? /^--?(?:b|build)$/i.test(process.argv[2] ?? ""))
    guardIndirectReferences(original, compiler, plans);
  for (const file of original.getSourceFiles()) foldIntoVersion(file, plans.get(file));

  // The transformer prints them wherever it runs.
  if (options.noEmit) for (const { warnings } of plans.values()) printWarnings(warnings);

  const errorsIn: GetDiagnostics = (file) => {
    const errors = (file ? [plans.get(file)] : [...plans.values()]).flatMap((plan) => plan?.errors ?? []);
    return errors.map((error) => diagnosticOf(typescript, error));
  };
  const problem = settings.problem ?? checkTransformerIsListed(options);
  extend(original, "getSemanticDiagnostics", errorsIn);
  // The incremental builder asks for this one, which is not public.
  extend(original, "getBindAndCheckDiagnostics", errorsIn);
  extend(original, "getOptionsDiagnostics", () => (problem ? [setUpDiagnosticOf(typescript, problem.message)] : []));
  return Object.assign(original, { [KEEPS_FRESH]: true });
}

/** The builder emits a file again when its version changes, which is a hash of its text. Its calls' code is added. */
function foldIntoVersion(file: ts.SourceFile & { version?: string }, plan: Plan | undefined): void {
  if (file.version === undefined) return;
  const suffix = plan ? `+inline-parse.${hashOf(codeOf(plan))}` : "";
  // A watcher hands the same object to the next program.
  file.version = file.version.replace(/\+inline-parse\.\w+$/, "") + suffix;
}

function extend(target: ts.Program, method: string, extra: GetDiagnostics): void {
  // Each of these methods takes an optional file and gives diagnostics.
  const original = Reflect.get(target, method) as GetDiagnostics | undefined;
  const extended: GetDiagnostics = (file, ...rest) => [...(original?.(file, ...rest) ?? []), ...extra(file)];
  Reflect.set(target, method, extended);
}

function checkTransformerIsListed(options: ts.CompilerOptions): Refusal | undefined {
  if (pluginEntries(options, /\btransformer(?:\.js)?$/).length > 0) return undefined;
  return new Refusal(
    '"inline-parse/program" rewrites no call by itself',
    'Add { "transform": "inline-parse/transformer" } to "plugins" as well',
  );
}
