import type * as helpers from "../../runtime/helpers.js";
import { RUNTIME, type Additions } from "./imports.js";
import { GLOBALS, indent, replaceInCode } from "./source.js";

/** The functions and imports that one file gains. They are function declarations, so their order does not matter. */
export class Scope {
  readonly #takenNames: Set<string>;
  readonly #declaredNames: ReadonlySet<string>;
  readonly #imports = new Map<string, string>();
  readonly #functions = new Map<string, string>();
  readonly #slots = new Map<string, string>();
  readonly #results = new Map<object, Map<string, string>>();
  #nearbyClasses = "";
  #added: string[] = [];

  constructor(fileText: string, declaredNames: ReadonlySet<string>) {
    // Every name made here starts with an underscore.
    this.#takenNames = new Set(fileText.match(/\b_\w+/g));
    this.#declaredNames = declaredNames;
  }

  /**
   * Runs `emit` for one call, and gives the functions that it added too. `nearbyClasses` are those that the call hands
   * over itself: another call may reach them otherwise, so the two share no earlier result.
   */
  forCall(nearbyClasses: string[], emit: () => string): { callee: string; added: string[] } {
    this.#nearbyClasses = nearbyClasses.join();
    this.#added = [];
    return { callee: emit(), added: this.#added };
  }

  helper(name: keyof typeof helpers): string {
    return `${this.namespaceOf(RUNTIME, "runtime")}.${name}`;
  }

  /** The name by which the functions know a module. */
  namespaceOf(specifier: string, hint: string): string {
    const name = this.#imports.get(specifier) ?? this.freshName(hint);
    this.#imports.set(specifier, name);
    return name;
  }

  /** Adds a function and gives its name. Equal functions are added once. */
  define(hint: string, parameters: string, body: string): string {
    return this.#add(hint, `(${parameters}) {\n${this.#redirectGlobals(body)}\n}`);
  }

  /** A function that gives one of the user's own values. It has no parameter or variable that could hide the name. */
  accessor(hint: string, expression: string): string {
    return this.#add(hint, `() {\nreturn ${expression};\n}`);
  }

  /** A short key for `subject` that holds throughout the file. */
  slotOf(subject: string): string {
    const slot = this.#slots.get(subject) ?? `class${this.#slots.size}`;
    this.#slots.set(subject, slot);
    return slot;
  }

  #add(hint: string, source: string): string {
    const name = this.#functions.get(source) ?? this.freshName(hint);
    this.#functions.set(source, name);
    this.#added.push(source);
    return name;
  }

  /** Saves emitting a type again for each of its calls. */
  once(subject: object, variant: string, emit: () => string): string {
    const variants = this.#results.get(subject) ?? new Map<string, string>();
    this.#results.set(subject, variants);
    const key = variant + this.#nearbyClasses;
    const result = variants.get(key) ?? emit();
    variants.set(key, result);
    return result;
  }

  freshName(hint: string): string {
    let name = `_${hint}`;
    for (let count = 2; this.#takenNames.has(name); count++) name = `_${hint}_${count}`;
    this.#takenNames.add(name);
    return name;
  }

  additions(): Additions {
    return {
      modules: [...this.#imports].map(([specifier, name]) => ({ specifier, name })),
      functions: [...this.#functions].map(([source, name]) => `${indent(`function ${name}${source}`)}\n`).join(""),
    };
  }

  #redirectGlobals(body: string): string {
    const hidden = GLOBALS.filter((name) => this.#declaredNames.has(name));
    if (hidden.length === 0) return body;
    return replaceInCode(body, hidden.join("|"), (name) => `${this.helper("$globals")}.${name}`);
  }
}
