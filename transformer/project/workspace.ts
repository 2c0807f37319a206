import type ts from "typescript";
import { importsCall, mayHoldCall } from "../find/call-names.js";
import { sourcesOfCalls } from "../find/sources-of-calls.js";
import type { Compiler } from "../compiler/compiler.js";
import { applyToText, type Rewritten } from "../apply/apply-to-text.js";
import { printWarnings } from "../apply/diagnostics.js";
import { planFile, type BuildError, type Plan } from "../plan.js";
import { Refusal } from "../describe/refusal.js";
import { readSettings } from "../site/settings.js";
import type { Finding } from "./cache/results.js";
import { rewriteComponent } from "./components/rewrite-component.js";
import { isComponent, modulesOf, readComponent, realNameOf, type Component } from "./components/virtual-files.js";
import { filesBehind } from "./dependencies.js";
import { Projects } from "./projects.js";
import { rewriteChanged } from "./rewrite-changed.js";
import { withForwardSlashes } from "./toolchain.js";

export interface Transformed extends Rewritten {
  errors: BuildError[];
  /** The files on which the code depends, besides its own. */
  dependencies: string[];
  /** Known for a component. */
  callCount?: number;
}

/** Rewrites single files for a bundler or the loader, each with the program of its own tsconfig. */
export class Workspace {
  readonly #projects: Projects;

  /** `tsconfig` is the one to use for every file. Without it, each file's own is looked for. */
  constructor(tsconfig?: string) {
    this.#projects = new Projects(tsconfig);
  }

  invalidate(): void {
    this.#projects.invalidate();
  }

  /** Gives `undefined` for a file that has no call, and throws a `Refusal` for a wrong set-up. */
  transform(fileName: string, given: string): Transformed | undefined {
    const name = withForwardSlashes(fileName);
    const code = given.replace(/^\ufeff/, "");
    if (isComponent(name)) return this.#transformComponent(readComponent(name, code));
    const nearest = name.includes("/node_modules/") ? undefined : this.#projects.nearestTo(name);
    const known = nearest?.storedResults?.recall(name, code);
    if (known) return known.result && { ...known.result, errors: [] };

    let project = this.#projects.holding(name);
    if (project?.compiler.textOf(name).replace(/^\ufeff/, "") !== code && (project || importsCall(code))) {
      // The host may have seen a change before it told us of it.
      this.invalidate();
      project = this.#projects.holding(name);
    }
    if (!project && importsCall(code)) throw this.#projects.outsideRefusal(name);
    if (!project || !mayHoldCall(project.compiler, code)) return undefined;

    const { compiler, config, program } = project;
    const settings = readSettings(config.options);
    const file = compiler.sourceFileOf(name);
    const plan = file && planFile(compiler, file, settings);
    const rewrite = (other: Compiler, onDisk: Plan): Rewritten => {
      const changed = other.sourceFileOf(name);
      return rewriteChanged(other, changed, changed && planFile(other, changed, settings), onDisk);
    };
    const result = plan && {
      ...(file.text === code
        ? applyToText(compiler, file, plan, "typed")
        : program.withText(name, code, (other) => rewrite(other, plan))),
      errors: plan.errors,
      dependencies: filesBehind(project, name),
    };
    printWarnings(plan?.warnings ?? []);
    // A result from disk would come without its messages.
    if (file && !plan?.errors.length && !plan?.warnings.length) {
      const calls = plan?.edits.flatMap(({ call }) => call ?? []) ?? [];
      project.freshResults?.keep(name, code, result, () => sourcesOfCalls(compiler, file, calls));
    }
    return result;
  }

  #transformComponent(component: Component): Transformed | undefined {
    const { fileName, virtualName, text, failure } = component;
    if (failure && importsCall(text)) throw failure;
    if (failure || (fileName.includes("/node_modules/") && !importsCall(text))) return undefined;
    if (realNameOf(virtualName) === virtualName && importsCall(text))
      throw new Refusal(`${virtualName} hides the types of ${fileName}`, "Rename one of the two");
    const modules = modulesOf(component);
    const known = this.#projects.holding(virtualName)?.compiler;
    if (modules.some((module) => known?.textOf(module.virtualName) !== module.code)) this.invalidate();
    const project = this.#projects.holding(virtualName);
    if (!project && importsCall(text)) throw this.#projects.outsideRefusal(fileName);
    const result = project && rewriteComponent(project.program, component, readSettings(project.config.options));
    return result && { ...result, dependencies: modules.flatMap((module) => filesBehind(project, module.virtualName)) };
  }

  /** The options of the tsconfig that includes the file, else of the nearest one. */
  optionsFor(fileName: string): ts.CompilerOptions {
    return this.#projects.nearestTo(withForwardSlashes(fileName))?.config.options ?? {};
  }

  /**
   * Runs `use` on the file, with `code` as its text, in its program. Gives `undefined` where it is in none.
   * The result must be plain data, since it is kept on disk under the name `job`.
   */
  inspect<Result extends Finding>(
    job: string,
    name: string,
    code: string,
    use: (compiler: Compiler, file: ts.SourceFile) => Result,
  ): Result | undefined {
    const fileName = withForwardSlashes(name);
    const nearest = fileName.includes("/node_modules/") ? undefined : this.#projects.nearestTo(fileName);
    const known = nearest?.storedResults?.recallFinding<Result>(job, fileName, code);
    if (known) return known;

    const project = this.#projects.holding(fileName);
    const useIn = (compiler: Compiler): Result | undefined => {
      const file = compiler.sourceFileOf(fileName);
      return file && use(compiler, file);
    };
    const isOnDisk = project?.compiler.sourceFileOf(fileName)?.text === code;
    const finding = isOnDisk ? useIn(project.compiler) : project?.program.withText(fileName, code, useIn);
    if (finding) project?.freshResults?.keepFinding(job, fileName, code, finding);
    return finding;
  }
}
