import type ts from "typescript";
import { classicCompiler } from "../compiler/classic.js";
import { planFile } from "../plan.js";
import { applyToTree } from "./apply-to-tree.js";
import { diagnosticOf } from "./diagnostics.js";

/** What ts-patch hands to a plugin. */
interface Extras {
  ts: typeof ts;
  addDiagnostic(diagnostic: ts.Diagnostic): unknown;
}

/** The ts-patch plugin: `"plugins": [{ "transform": "inline-parse/transformer" }]`. */
export default function transformer(
  program: ts.Program,
  _config: object,
  extras: Extras,
): ts.TransformerFactory<ts.SourceFile> {
  const typescript = extras.ts;
  return (context) => (file) => {
    const compiler = classicCompiler(typescript, program);
    const plan = planFile(compiler, typescript.getOriginalNode(file, typescript.isSourceFile));
    if (!plan) return file;
    for (const error of plan.errors) extras.addDiagnostic(diagnosticOf(typescript, error));
    return applyToTree(typescript, compiler, context, file, plan);
  };
}
