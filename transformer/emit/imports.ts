import { literal, replaceInCode } from "./source.js";

/** What a file gains, before the way of importing is chosen. The functions use each module as `name.member`. */
export interface Additions {
  modules: { specifier: string; name: string }[];
  functions: string;
}

/** Under `importHelpers`, CommonJS output takes a namespace import through `tslib`, but not the other two. */
export type ImportStyle = "namespace" | "named" | "require";

export interface Printed {
  /** For the top of the file. The runtime does nothing at import, so it may come before the file's own imports. */
  top: string;
  /** The imports of classes. They follow the file's own, which thereby keep their order. */
  afterImports: string;
}

export const RUNTIME = "inline-parse";

export function printAdditions({ modules, functions }: Additions, style: ImportStyle): Printed {
  const print = { namespace: asNamespace, named: asNamed, require: asRequire }[style];
  const printed = { top: "", afterImports: "" };
  let rest = functions;
  for (const { specifier, name } of modules) {
    const [statement, adapted] = print(specifier, name, rest);
    printed[specifier === RUNTIME || style === "require" ? "top" : "afterImports"] += `${statement}\n`;
    rest = adapted;
  }
  return { ...printed, top: printed.top + rest };
}

type Import = [statement: string, functions: string];

function asNamespace(specifier: string, name: string, functions: string): Import {
  return [`import * as ${name} from ${literal(specifier)};`, functions];
}

function asNamed(specifier: string, name: string, functions: string): Import {
  const members = new Set<string>();
  const adapted = replaceInCode(functions, String.raw`${name}(?:\.[\w$]+)?`, (use) => {
    const member = use.slice(name.length + 1);
    members.add(member);
    return `${name}$${member}`;
  });
  if (members.has("")) return asNamespace(specifier, name, functions);
  const list = [...members].map((member) => `${member} as ${name}$${member}`);
  return [`import { ${list.join(", ")} } from ${literal(specifier)};`, adapted];
}

/** A class's module is loaded by the first call that needs it: never sooner than without the call, and never too late. */
function asRequire(specifier: string, name: string, functions: string): Import {
  const loaded = `require(${literal(specifier)})`;
  if (specifier === RUNTIME) return [`const ${name} = ${loaded};`, functions];
  const loader = `function ${name}() {\n  return ${name}.exports || (${name}.exports = ${loaded});\n}`;
  // As in the compiler's own output, a plain CommonJS module is its own default export.
  const defaultExport = `(${name}().__esModule ? ${name}().default : ${name}())`;
  const uses = String.raw`${name}(?:\.default)?(?!:)`;
  return [loader, replaceInCode(functions, uses, (use) => (use === name ? `${name}()` : defaultExport))];
}
