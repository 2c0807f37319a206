import type { Literal } from "../compiler/compiler.js";

/** The globals that emitted code may name. `Scope` redirects any of them that the user's file declares too. */
export const GLOBALS: readonly string[] = ["Array", "BigInt", "Date", "Math", "Object", "Set", "undefined"];

/** The only way in which text from a type enters the output: as data. */
export function literal(value: Literal): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "string") return String(value);
  // Invisible characters are escaped, as two of them end a line in older JavaScript.
  return JSON.stringify(value).replace(/[\u007f-\u00a0\u2000-\u202f\ufeff]/g, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|\/\/.*/;

/** Replaces the names that match `pattern`, except in strings and comments and after a dot. */
export function replaceInCode(source: string, pattern: string, replace: (name: string) => string): string {
  const names = new RegExp(String.raw`${STRING_OR_COMMENT.source}|(?<![\w$]|[^.]\.)(${pattern})(?![\w$])`, "g");
  return source.replace(names, (match, name?: string) => (name ? replace(name) : match));
}

const IDENTIFIER = /^[a-z_$][\w$]*$/i;

export function member(object: string, key: string): string {
  return IDENTIFIER.test(key) ? `${object}.${key}` : `${object}[${literal(key)}]`;
}

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export function propertyKey(key: string): string {
  if (key === "__proto__") return `[${literal(key)}]`;
  return IDENTIFIER.test(key) && !GLOBALS.includes(key) ? key : literal(key);
}

/** Makes part of an identifier from any text: `Int | null` gives `IntNull`. */
export function pascalCase(text: string): string {
  const words = text.match(/[a-z\d]+/gi) ?? [];
  return words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("")
    .slice(0, 40);
}

/** Indents by the brackets that open and close lines, so that emitters need not care. Empty lines are dropped. */
export function indent(source: string): string {
  let depth = 0;
  const lines = source.split("\n").flatMap((line) => line.trim() || []);
  const indented = lines.map((line) => {
    if (/^[)\]}]/.test(line)) depth--;
    const result = "  ".repeat(depth) + line;
    if (/[([{]$/.test(line)) depth++;
    return result;
  });
  return indented.join("\n");
}

/** A list, and not `key in Object.prototype`, so that the output does not depend on the process that compiles. */
export function isInherited(key: string): boolean {
  return /^(?:__proto__|__(?:define|lookup)[GS]etter__|constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|to(?:Locale)?String|valueOf)$/.test(
    key,
  );
}
