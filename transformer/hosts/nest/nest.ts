// `"compilerOptions": { "plugins": ["inline-parse/nest"] }` in nest-cli.json
import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import { applyToTree } from "../../apply/apply-to-tree.js";
import { diagnosticOf, printWarnings } from "../../apply/diagnostics.js";
import { classicCompiler } from "../../compiler/classic.js";
import { Refusal } from "../../describe/refusal.js";
import { planProgram, type Plan } from "../../plan.js";
import { readSettings } from "../../site/settings.js";
import { keepFresh } from "./keep-fresh.js";

/** Called by the Nest CLI before each emit. */
export function before(options: object | undefined, program: ts.Program): ts.TransformerFactory<ts.SourceFile> {
  const [unknown] = Object.keys(options ?? {});
  if (unknown !== undefined) {
    throw new Refusal(
      `the Nest plugin has no option "${unknown}"`,
      'Options belong in the "inline-parse/transformer" entry of "plugins" in tsconfig.json',
    );
  }
  // Only ts-loader sets this. It keeps its first program through every rebuild, and drops the errors of an emit.
  if (program.getCompilerOptions().suppressOutputPathCheck) throw otherBuilderRefusal();
  // The CLI takes its compiler from the same place, and accepts only versions with this API.
  const typescript = createRequire(path.resolve("package.json"))("typescript") as typeof ts;
  const settings = readSettings(program.getCompilerOptions());
  if (settings.problem) throw settings.problem;
  const compiler = classicCompiler(typescript, program);
  const plans = planProgram(compiler, settings);
  for (const { warnings } of plans.values()) printWarnings(warnings);
  keepFresh(typescript, program, [...plans.keys()]);
  reportInEmit(typescript, program, plans);

  return (context) => (file) => {
    const plan = plans.get(typescript.getOriginalNode(file, typescript.isSourceFile));
    if (!plan) return file;
    return applyToTree(typescript, compiler, context, file, withoutAliases(typescript, program, file, plan));
  };
}

/** The SWC and Rspack builders run no transformer. Under `typeCheck` they call `visit`. */
export class ReadonlyVisitor {
  constructor() {
    // Without `typeCheck`, the Rspack builder only makes a visitor, and would pass in silence with every call uncompiled.
    // The tsc builder makes one with the same arguments, so only the call stack tells the two apart.
    if (new Error().stack?.includes("RspackCompiler")) throw otherBuilderRefusal();
  }

  visit(): never {
    throw otherBuilderRefusal();
  }
}

function otherBuilderRefusal(): Refusal {
  return new Refusal(
    '"inline-parse/nest" compiles calls only with the "tsc" builder',
    'Use that builder, or take this plugin out of nest-cli.json and add "inline-parse/webpack" or "inline-parse/rspack" to the config of that bundler',
  );
}

/** A watching build has gathered every other kind of diagnostic by the time it calls a plugin. */
function reportInEmit(typescript: typeof ts, program: ts.Program, plans: Map<ts.SourceFile, Plan>): void {
  const emit = program.emit.bind(program);
  program.emit = (file, ...rest): ts.EmitResult => {
    const result = emit(file, ...rest);
    const errors = (file ? [plans.get(file)] : [...plans.values()]).flatMap((plan) => plan?.errors ?? []);
    const diagnostics = errors.map((error) => diagnosticOf(typescript, error));
    return { ...result, diagnostics: [...result.diagnostics, ...diagnostics] };
  };
}

/** Nest turns `paths` aliases into relative imports before any plugin runs, so those that a plan adds need the same. */
function withoutAliases(typescript: typeof ts, program: ts.Program, file: ts.SourceFile, plan: Plan): Plan {
  const options = program.getCompilerOptions();
  const modules = plan.additions.modules.map(({ name, specifier }) => {
    const { resolvedModule: found } = typescript.resolveModuleName(specifier, file.fileName, options, typescript.sys);
    const isOwnSource = found && !found.isExternalLibraryImport && /^\.[cm]?tsx?$/.test(found.extension);
    if (!isOwnSource || specifier.startsWith(".")) return { name, specifier };
    const relative = path.posix.relative(
      path.posix.join("/", file.fileName, ".."),
      path.posix.join("/", found.resolvedFileName),
    );
    return { name, specifier: `./${relative.replace(/\.([cm]?)tsx?$/, ".$1js")}` };
  });
  return { ...plan, additions: { ...plan.additions, modules } };
}

export default { before, ReadonlyVisitor };
