import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../../compiler/compiler.js";
import { dependenciesOf } from "../../compiler/modules.js";
import type { Plan } from "../../plan.js";
import { Refusal } from "../../describe/refusal.js";

type EmitBuildInfo = (write: ts.WriteFileCallback, ...rest: unknown[]) => unknown;

/**
 * `--build` skips a project whose direct references have the same declarations as before, and then loads no plugin. A
 * type that comes from a reference of a reference could go stale that way.
 */
export function guardIndirectReferences(
  program: ts.Program,
  compiler: Compiler,
  plans: Map<ts.SourceFile, Plan>,
): void {
  const direct = program.getResolvedProjectReferences()?.filter((reference) => reference !== undefined) ?? [];
  const all = new Set(direct);
  for (const { references = [] } of all) for (const inner of references) if (inner) all.add(inner);
  const indirect = [...all].filter((reference) => !direct.includes(reference));
  if (indirect.length === 0) return;

  for (const [file, plan] of plans) {
    const dependencies = dependenciesOf(compiler, file);
    const source = indirect.find((reference) =>
      dependencies.some((name) => name.startsWith(`${outputFolderOf(reference)}/`)),
    );
    const node = plan.edits[0]?.reference;
    if (!source || !node) continue;
    if (!compiler.options.watch) return rebuildNextTime(program);
    const { message } = new Refusal(
      `this file's types may come from ${source.sourceFile.fileName}, which a watching build does not follow from here`,
      'Add that project to "references" in this project\'s tsconfig',
    );
    plan.errors.push({ node, message });
  }
}

function outputFolderOf({ commandLine: { options }, sourceFile }: ts.ResolvedProjectReference): string {
  return options.declarationDir ?? options.outDir ?? path.posix.dirname(sourceFile.fileName);
}

/**
 * Build information that seems to come from another version of TypeScript makes the next build start afresh. Without
 * this, that build would skip a file whose type has changed, and keep its old parser.
 */
export function rebuildNextTime(program: ts.Program): void {
  // The builder writes that file through this method, which is not public.
  const emit = Reflect.get(program, "emitBuildInfo") as EmitBuildInfo;
  const marked: EmitBuildInfo = (write, ...rest) => {
    return emit((name, text, ...others) => write(name, text.replace(/"\}$/, '+inline-parse"}'), ...others), ...rest);
  };
  Reflect.set(program, "emitBuildInfo", marked);
}
