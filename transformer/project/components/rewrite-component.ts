import { MagicString } from "magic-string";
import type ts from "typescript";
import type { Rewritten } from "../../apply/apply-to-text.js";
import { warningsOf, type Warning } from "../../apply/diagnostics.js";
import type { Compiler } from "../../compiler/compiler.js";
import { Refusal } from "../../describe/refusal.js";
import { planFile, type BuildError, type Plan } from "../../plan.js";
import type { Settings } from "../../site/settings.js";
import type { LiveProgram } from "../toolchain.js";
import { applyToComponent, errorsInComponent } from "./apply-to-component.js";
import { componentBehind, modulesOf, realNameOf, type Component } from "./virtual-files.js";

interface Calls {
  errors: BuildError[];
  warnings: Warning[];
  callCount: number;
}

type Result = Rewritten & Calls;

/** Gives `undefined` for a component that has no call. Its text may be one that an earlier plugin has changed. */
export function rewriteComponent(program: LiveProgram, component: Component, settings: Settings): Result | undefined {
  const text = new MagicString(component.text);
  const found = modulesOf(component).flatMap((module) => rewriteModule(program, module, settings, text) ?? []);
  if (found.length === 0) return undefined;
  return {
    code: text.toString(),
    map: () => text.generateMap({ source: component.fileName, includeContent: true, hires: "boundary" }),
    errors: found.flatMap(({ errors }) => errors),
    warnings: found.flatMap(({ warnings }) => warnings),
    callCount: found.reduce((sum, { callCount }) => sum + callCount, 0),
  };
}

function rewriteModule(
  program: LiveProgram,
  component: Component,
  settings: Settings,
  text: MagicString,
): Calls | undefined {
  const { virtualName, code, fileName } = component;
  const file = program.compiler.sourceFileOf(virtualName);
  const onDisk = file && planFile(program.compiler, file, settings);
  if (!onDisk) return undefined;

  const rewrite = (compiler: Compiler): Calls => {
    const given = compiler.sourceFileOf(virtualName);
    const plan = given === file ? onDisk : given && planFile(compiler, given, settings);
    if (plan?.prelude === onDisk.prelude && plan.edits.length === onDisk.edits.length) {
      applyToComponent(compiler, component, plan, text);
      const placed = (errors: BuildError[]): BuildError[] =>
        errorsInComponent(component, { ...plan, edits: [], errors });
      const warnings = warningsOf({ warnings: placed(plan.warnings), browserWarnings: placed(plan.browserWarnings) });
      return { errors: errorsInComponent(component, plan), warnings, callCount: plan.edits.length };
    }
    throw changedByAnotherPlugin(fileName);
  };
  return file.text === code ? rewrite(program.compiler) : program.withText(virtualName, code, rewrite);
}

export function changedByAnotherPlugin(fileName: string): Refusal {
  return new Refusal(
    `another plugin changed the calls or removed the types of ${fileName} before this one saw it`,
    "Put the inline-parse plugin first in the list of plugins",
  );
}

/** A virtual file is made to give the types of calls. To find type errors in a component is its framework's job. */
export function isWrittenByUser(fileName: string | undefined): boolean {
  return fileName === undefined || realNameOf(fileName) === fileName;
}

/** The build errors of a program, each where the user wrote the call. */
export function errorsOf(plans: Map<ts.SourceFile, Plan>): BuildError[] {
  return [...plans].flatMap(([{ fileName }, plan]) => {
    const component = componentBehind(fileName);
    return component ? errorsInComponent(component, plan) : plan.errors;
  });
}
