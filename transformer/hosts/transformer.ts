import type ts from "typescript";
import { classicCompiler } from "../compiler/classic.js";
import { planFile } from "../plan.js";
import { readSettings } from "../settings.js";
import { applyToTree } from "./apply-to-tree.js";
import { diagnosticOf, setUpDiagnosticOf } from "./diagnostics.js";

/** What ts-patch hands to a plugin. */
interface Extras {
  ts: typeof ts;
  addDiagnostic(diagnostic: ts.Diagnostic): unknown;
}

/** The ts-patch plugin: `"plugins": [{ "transform": "inline-parse/transformer" }]`. */
export default function transformer(
  program: ts.Program,
  config: object,
  extras: Extras,
): ts.TransformerFactory<ts.SourceFile> {
  const typescript = extras.ts;
  const settings = readSettings(program.getCompilerOptions(), config);
  if (settings.problem) extras.addDiagnostic(setUpDiagnosticOf(typescript, settings.problem.message));
  return (context) => (file) => {
    const compiler = classicCompiler(typescript, program);
    const plan = planFile(compiler, typescript.getOriginalNode(file, typescript.isSourceFile), settings);
    if (!plan) return file;
    for (const error of plan.errors) extras.addDiagnostic(diagnosticOf(typescript, error));
    return applyToTree(typescript, compiler, context, file, plan);
  };
}
