import type ts from "typescript";
import { classicCompiler } from "../../compiler/classic.js";
import { planFile } from "../../plan.js";
import { Refusal } from "../../describe/refusal.js";
import { readSettings } from "../../site/settings.js";
import { diagnosticOf, printWarnings, setUpDiagnosticOf } from "../../apply/diagnostics.js";
import { applyToTree } from "../../apply/apply-to-tree.js";
import { KEEPS_FRESH, PROGRAM_ENTRY, type Extras } from "./entries.js";

/** The ts-patch plugin: `"plugins": [{ "transform": "inline-parse/transformer" }]`. */
export default function transformer(
  program: ts.Program,
  config?: object,
  extras?: Extras,
): ts.TransformerFactory<ts.SourceFile> {
  if (!extras?.addDiagnostic || typeof program.getTypeChecker !== "function") {
    throw new Refusal(
      "the transformer was not called as ts-patch calls a plugin",
      'List it as { "transform": "inline-parse/transformer" } and compile with ts-patch, or use one of the bundler plugins',
    );
  }
  const { ts: typescript, addDiagnostic, library } = extras;
  // The package installs beside older versions for the sake of its lint rule and its plain functions.
  if (/^(?:[0-4]\.|5\.[0-3]\.)/.test(typescript.version)) {
    throw new Refusal(
      `the transformer needs TypeScript 5.4 or later, not ${typescript.version}`,
      'Run "npm install -D typescript@6"',
    );
  }
  const options = program.getCompilerOptions();
  const settings = readSettings(options, config);
  if (settings.problem) addDiagnostic(setUpDiagnosticOf(typescript, settings.problem.message));
  const mayGoStale =
    library === "tsc" && (options.incremental || options.composite || options.watch) && !(KEEPS_FRESH in program);

  return (context) => (file) => {
    const compiler = classicCompiler(typescript, program);
    const plan = planFile(compiler, typescript.getOriginalNode(file, typescript.isSourceFile), settings);
    if (!plan) return file;
    printWarnings(plan.warnings);
    for (const error of plan.errors) addDiagnostic(diagnosticOf(typescript, error));
    const node = plan.edits[0]?.reference;
    if (mayGoStale && node) {
      const { message } = new Refusal(
        "an incremental or watch build would keep this call's code after its type has changed",
        `Add ${PROGRAM_ENTRY} to "plugins" in tsconfig.json`,
      );
      addDiagnostic(diagnosticOf(typescript, { node, message }));
    }
    return applyToTree(typescript, compiler, context, file, plan);
  };
}
