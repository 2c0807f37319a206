import { SourceMap } from "magic-string";
import type ts from "typescript";
import { applyToText, type Rewritten } from "../apply/apply-to-text.js";
import { warningsOf, type Warning } from "../apply/diagnostics.js";
import type { Compiler } from "../compiler/compiler.js";
import { dependenciesOf, isInstalled } from "../compiler/modules.js";
import { Refusal } from "../describe/refusal.js";
import { importsCall } from "../find/call-names.js";
import { planFile, type BuildError, type Plan } from "../plan.js";
import { readSettings, type Settings } from "../site/settings.js";
import { readResult, writeResult, type Query } from "./cache/results.js";
import { changedByAnotherPlugin, rewriteComponent } from "./components/rewrite-component.js";
import { isComponent, modulesOf, readComponent, realNameOf, type Component } from "./components/virtual-files.js";
import { filesToWatch, sourcesOfPlan } from "./dependencies.js";
import { scanImports } from "./import-scan.js";
import { mayDependOnThisPackage } from "./packages.js";
import { toCompilerPath, toHostPath } from "./paths.js";
import { Projects } from "./projects.js";

export interface Transformed extends Rewritten {
  errors: BuildError[];
  /** For the host to show. */
  warnings: Warning[];
  /** The files on which the code depends, besides its own, in the form of the platform. */
  dependencies: string[];
  /** Known for a component. */
  callCount?: number;
}

export interface Inspected<Value> {
  value: Value;
  dependencies: string[];
}

/** As it is stored. `null` is a file with no call. */
type StoredRewrite = { code: string; map: object; dependencies: string[]; warnings: Warning[] } | null;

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
    const name = toCompilerPath(fileName);
    const code = given.replace(/^\ufeff/, "");
    const result = isComponent(name)
      ? this.#transformComponent(readComponent(name, code))
      : this.#transformModule(name, code);
    return result && { ...result, dependencies: result.dependencies.map((other) => toHostPath(other, fileName)) };
  }

  #transformModule(name: string, code: string): Transformed | undefined {
    if (this.#cannotHoldCall(name, code)) return undefined;
    const query = { job: "rewrite", name, code };
    const known = this.#stored<StoredRewrite>(query);
    if (known) return known.value ? revive(known.value) : undefined;

    let project = this.#projects.holding(name);
    if (project?.compiler.textOf(name).replace(/^\ufeff/, "") !== code && (project || importsCall(code))) {
      // The host may have seen a change before it told us of it.
      this.invalidate();
      project = this.#projects.holding(name);
    }
    if (!project && importsCall(code)) throw this.#projects.outsideRefusal(name);
    const file = project?.compiler.sourceFileOf(name);
    if (!project || !file) return undefined;

    const { compiler, config, program } = project;
    const settings = readSettings(config.options);
    const plan = planFile(compiler, file, settings);
    const sources = sourcesOfPlan(compiler, file, plan);
    const result = plan && {
      ...(file.text === code
        ? applyToText(compiler, file, plan, "typed")
        : program.withText(name, code, (other) => rewriteChanged(other, name, settings, plan))),
      errors: plan.errors,
      warnings: warningsOf(plan),
      dependencies: filesToWatch(project, name, sources),
    };
    // These messages may rest on types that the code does not depend on, such as that of an input.
    if (!plan?.errors.length && !plan?.warnings.length) {
      const stored = result
        ? { code: result.code, map: result.map(), dependencies: result.dependencies, warnings: result.warnings }
        : null;
      writeResult(project.store, project.summary, query, sources, stored satisfies StoredRewrite);
    }
    return result;
  }

  /** Opens no program, unless the project may have a call and nothing is known of it. */
  #cannotHoldCall(name: string, code: string): boolean {
    if (isInstalled(name)) return !importsCall(code) && !mayDependOnThisPackage(name, new Set());
    const project = this.#projects.likelyFor(name);
    if (!project) return false;
    const role = project.summaryFor(name).files[name]?.role;
    if (role) return role === "unrelated" || role === "importer";
    // The file is outside this program, but that of another tsconfig may import it.
    const isProvider = (other: string): boolean | undefined => {
      const known = this.#projects.likelyFor(other)?.summary.files[other];
      return known && known.role === "provider";
    };
    return !importsCall(code) && scanImports(project.toolchain, project.config, [name], isProvider);
  }

  #stored<Value>(query: Query): { value: Value } | undefined {
    const project = this.#projects.likelyFor(query.name);
    return project && readResult<Value>(project.store, project.summaryFor(query.name), query);
  }

  #transformComponent(component: Component): Transformed | undefined {
    const { fileName, virtualName, text, failure } = component;
    if (failure && importsCall(text)) throw failure;
    if (failure || (isInstalled(fileName) && !importsCall(text))) return undefined;
    if (realNameOf(virtualName) === virtualName && importsCall(text))
      throw new Refusal(`${virtualName} hides the types of ${fileName}`, "Rename one of the two");
    const modules = modulesOf(component);
    if (!importsCall(text) && modules.every((module) => this.#cannotHoldCall(module.virtualName, module.code)))
      return undefined;
    const known = this.#projects.holding(virtualName)?.compiler;
    if (modules.some((module) => known?.textOf(module.virtualName) !== module.code)) this.invalidate();
    const project = this.#projects.holding(virtualName);
    if (!project && importsCall(text)) throw this.#projects.outsideRefusal(fileName);
    const result = project && rewriteComponent(project.program, component, readSettings(project.config.options));
    return (
      result && { ...result, dependencies: modules.flatMap((module) => filesToWatch(project, module.virtualName)) }
    );
  }

  /** The options of the tsconfig that includes the file, else of the nearest one. */
  optionsFor(fileName: string): ts.CompilerOptions {
    return this.#projects.nearestTo(toCompilerPath(fileName))?.config.options ?? {};
  }

  /**
   * Runs `use` on the file, with `code` as its text, in its program. Gives `undefined` where it is in none.
   * The result must be plain data, since it is kept on disk under the name `job` until a dependency changes.
   */
  inspect<Value>(
    job: string,
    fileName: string,
    code: string,
    use: (compiler: Compiler, file: ts.SourceFile) => Value,
  ): Inspected<Value> | undefined {
    const query = { job, name: toCompilerPath(fileName), code };
    const found = this.#stored<Inspected<Value>>(query)?.value ?? this.#inspectAnew(query, use);
    return (
      found && { ...found, dependencies: found.dependencies.map((name) => toHostPath(realNameOf(name), fileName)) }
    );
  }

  #inspectAnew<Value>(
    query: Query,
    use: (compiler: Compiler, file: ts.SourceFile) => Value,
  ): Inspected<Value> | undefined {
    const { name, code } = query;
    const project = this.#projects.holding(name);
    if (!project) return undefined;
    const useIn = (compiler: Compiler): Inspected<Value> | undefined => {
      const file = compiler.sourceFileOf(name);
      return file && { value: use(compiler, file), dependencies: dependenciesOf(compiler, file) };
    };
    const isOnDisk = project.compiler.sourceFileOf(name)?.text === code;
    const found = isOnDisk ? useIn(project.compiler) : project.program.withText(name, code, useIn);
    if (found) writeResult(project.store, project.summary, query, found.dependencies, found);
    return found;
  }
}

function revive({ code, map, dependencies, warnings }: NonNullable<StoredRewrite>): Transformed {
  // A source map has only data besides its prototype.
  const revived = Object.setPrototypeOf(map, SourceMap.prototype) as SourceMap;
  return { code, map: () => revived, dependencies, errors: [], warnings };
}

/** For a file that an earlier plugin has changed. It is safe only while the calls still mean what they mean on disk. */
function rewriteChanged(compiler: Compiler, name: string, settings: Settings, onDisk: Plan): Rewritten {
  const file = compiler.sourceFileOf(name);
  const plan = file && planFile(compiler, file, settings);
  const calleesOf = ({ edits }: Plan): string => edits.map((edit) => edit.callee).join();
  if (file && plan?.prelude === onDisk.prelude && calleesOf(plan) === calleesOf(onDisk))
    return applyToText(compiler, file, plan, "plain");
  throw changedByAnotherPlugin(name);
}
