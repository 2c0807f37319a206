// One edit for each call. A `Refusal` becomes a build error, and code that throws it where a host drops errors.
import type ts from "typescript";
import type { Compiler } from "./compiler/compiler.js";
import type { Invocation } from "./compiler/syntax.js";
import { Refusal } from "./describe/refusal.js";
import { emitCall, emitRefusal } from "./emit/call.js";
import { emitReified } from "./emit/reified.js";
import type { Scope } from "./emit/scope.js";
import { checkWithDefaults } from "./emit/with-default.js";
import type { Use } from "./find/find-uses.js";
import { isPlainReference } from "./find/references.js";
import { checkDefault } from "./site/defaults.js";
import { warningsInBrowser, warningsOfInput } from "./site/input-warnings.js";
import { checkIsInstalled } from "./site/installed.js";
import { checkTextIsKept } from "./site/lost-text.js";
import type { Settings } from "./site/settings.js";
import { OPTIONS_POSITION, plainCallOf, readSite, type Site } from "./site/site.js";
import { readReified, readWrapperCall, type Reification } from "./site/wrapper-site.js";
import { checkWrapperValue } from "./site/wrapper-values.js";

/** The callee is replaced, or arguments are added. Those that were written stay, so each is evaluated once, in order. */
export interface Edit {
  reference: ts.Node;
  /** A JavaScript expression. For a wrapper's call it is the added arguments, and serves only to compare plans. */
  callee: string;
  /** Whether the old callee must still be evaluated, as in `(await import("inline-parse")).to` or `library?.to`. */
  keepsReference: boolean;
  call: Invocation | undefined;
  /** Only a wrapper's call has these, and then nothing else changes. */
  addedArguments?: string[];
  /** Whether the call needs a class of another module. */
  importsClass: boolean;
}

export interface BuildError {
  node: ts.Node;
  message: string;
  /** Where the user wrote it, if the node is in a virtual file. */
  location?: { file: string; line: number; column: number };
}

export interface Planner {
  compiler: Compiler;
  settings: Settings;
  scope: Scope;
  errors: BuildError[];
  warnings: BuildError[];
  browserWarnings: BuildError[];
}

type Emitted = Pick<Edit, "callee" | "importsClass">;

export function editOfUse(planner: Planner, use: Use, obstacle: Refusal | undefined): Edit {
  const { compiler, settings, scope } = planner;
  const { name, reference, call } = use;
  const emit = (): Emitted => {
    const problem = settings.problem ?? obstacle;
    if (problem) throw problem;
    const plain = plainCallOf(compiler, use);
    if (name === "reified") return getterOf(planner, readReified(compiler, plain));
    const site = readSite(compiler, name, plain);
    const warnings = [
      ...checkDefault(compiler, site.type, plain.arguments[OPTIONS_POSITION[name]]),
      ...warningsOfInput(compiler, site, plain),
    ];
    planner.warnings.push(...warnings.map((message) => ({ node: plain, message })));
    for (const message of warningsInBrowser(compiler, site, plain))
      planner.browserWarnings.push({ node: plain, message });
    return emitChecked(planner, site, () => emitCall(scope, settings, site));
  };
  const emitted = reporting(planner, call ?? reference, emit, (message) => ({
    callee: emitRefusal(scope, message),
    importsClass: false,
  }));
  return { reference, call, ...emitted, keepsReference: !isPlainReference(compiler, reference) };
}

/** Gives `undefined` for a call that lacks no argument. */
export function editOfWrapperCall(planner: Planner, call: Invocation): Edit | undefined {
  const { compiler, settings, scope } = planner;
  let importsClass = false;
  const emit = (): string[] =>
    readWrapperCall(compiler, call).map((reification) => {
      if (!reification) return "void 0";
      if ("parameter" in reification) return reification.parameter;
      if (settings.problem) throw settings.problem;
      checkIsInstalled(compiler, call.getSourceFile());
      const getter = getterOf(planner, reification);
      importsClass ||= getter.importsClass;
      return `${getter.callee}()`;
    });
  const addedArguments = reporting(planner, call, emit, (message) => [`${emitRefusal(scope, message)}()`]);
  if (addedArguments.length === 0) return undefined;
  return {
    reference: call.expression,
    call,
    callee: addedArguments.join(),
    addedArguments,
    keepsReference: true,
    importsClass,
  };
}

export function reportWrapperValue(planner: Planner, value: ts.Node): void {
  reporting(
    planner,
    value,
    () => checkWrapperValue(planner.compiler, value),
    () => undefined,
  );
}

function getterOf(planner: Planner, reification: Reification): Emitted {
  if ("parameter" in reification) return { callee: `(() => ${reification.parameter})`, importsClass: false };
  return emitChecked(planner, reification, () => emitReified(planner.scope, planner.settings, reification));
}

function emitChecked(planner: Planner, { type, classes }: Pick<Site, "type" | "classes">, emit: () => string): Emitted {
  const { compiler, settings, scope } = planner;
  checkWithDefaults(settings, type);
  const nearby = [...classes].filter(([, { from }]) => from === "call").map(([origin]) => origin);
  const { callee, added } = scope.forCall(nearby, emit);
  checkTextIsKept(compiler, added);
  return { callee, importsClass: [...classes.values()].some(({ from }) => from === "module") };
}

function reporting<Result>(
  { errors }: Planner,
  node: ts.Node,
  attempt: () => Result,
  refuse: (message: string) => Result,
): Result {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    errors.push({ node, message: error.message });
    return refuse(error.message);
  }
}
