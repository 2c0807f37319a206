import type * as helpers from "../../runtime/helpers.js";
import { GLOBALS, indent, literal } from "./source.js";

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|\/\/.*/;
const GLOBAL_NAME = new RegExp(String.raw`${STRING_OR_COMMENT.source}|(?<![\w$.])(${GLOBALS.join("|")})(?![\w$])`, "g");

/** The functions and imports that one file gains. They are function declarations, so their order does not matter. */
export class Scope {
  readonly #takenNames: Set<string>;
  readonly #declaredNames: ReadonlySet<string>;
  readonly #imports = new Map<string, string>();
  readonly #functions = new Map<string, string>();
  readonly #slots = new Map<string, string>();
  readonly #results = new Map<object, Map<string, string>>();

  constructor(fileText: string, declaredNames: ReadonlySet<string>) {
    // Every name made here starts with an underscore.
    this.#takenNames = new Set(fileText.match(/\b_\w+/g));
    this.#declaredNames = declaredNames;
  }

  helper(name: keyof typeof helpers): string {
    return `${this.namespaceOf("inline-parse", "runtime")}.${name}`;
  }

  /** A namespace import, because TypeScript leaves an added named import unbound in CommonJS output. */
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
    return name;
  }

  /** Saves emitting a type again for each of its calls. */
  once(subject: object, variant: string, emit: () => string): string {
    const variants = this.#results.get(subject) ?? new Map<string, string>();
    this.#results.set(subject, variants);
    const result = variants.get(variant) ?? emit();
    variants.set(variant, result);
    return result;
  }

  freshName(hint: string): string {
    let name = `_${hint}`;
    for (let count = 2; this.#takenNames.has(name); count++) name = `_${hint}_${count}`;
    this.#takenNames.add(name);
    return name;
  }

  print(style: "import" | "require"): string {
    const imports = [...this.#imports].map(([specifier, name]) => {
      return style === "import"
        ? `import * as ${name} from ${literal(specifier)};`
        : `const ${name} = require(${literal(specifier)});`;
    });
    const functions = [...this.#functions].map(([source, name]) => indent(`function ${name}${source}`));
    return `${[...imports, ...functions].join("\n")}\n`;
  }

  #redirectGlobals(body: string): string {
    if (!GLOBALS.some((name) => this.#declaredNames.has(name))) return body;
    return body.replace(GLOBAL_NAME, (match, name?: string) => {
      return name && this.#declaredNames.has(name) ? `${this.helper("$globals")}.${name}` : match;
    });
  }
}
