// What the loader does to one file, in the thread of the import hooks and in that of `require`.
import fs from "node:fs";
import path from "node:path";
import { Workspace } from "../../project/workspace.js";
import { Refusal } from "../../describe/refusal.js";
import { formatErrors } from "../../apply/diagnostics.js";
import { inlineMapOf } from "../../apply/source-maps.js";
import { transpile, type Format } from "../transpile.js";

export const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)$/;
// From ES2015 to ESNext, and Preserve.
const ES_MODULE_KINDS: readonly (number | undefined)[] = [5, 6, 7, 99, 200];

const workspace = new Workspace();

export function compileFile(file: string, format: Format): string {
  return withoutStack(() => {
    const source = fs.readFileSync(file, "utf8").replace(/^\ufeff/, "");
    const result = workspace.transform(file, source);
    if (result?.errors.length) throw bareError(formatErrors(result.errors).trim());
    const { code, map } = transpile(file, result ?? source, format, workspace.optionsFor(file));
    return code + inlineMapOf(map);
  });
}

/** By the extension, else by the package's `type`, else by what `tsc` would emit. */
export function formatOf(file: string): Format {
  if (/\.[cm]ts$/.test(file)) return file.endsWith(".mts") ? "module" : "commonjs";
  const type = packageTypeOf(path.dirname(file));
  if (type === "module" || type === "commonjs") return type;
  return withoutStack(() => (ES_MODULE_KINDS.includes(workspace.optionsFor(file).module) ? "module" : "commonjs"));
}

/** The TypeScript file that a relative specifier in `parent` stands for, as `./a.js` and `./a` do for `./a.ts`. */
export function sourceOf(target: string, parent: string): string | undefined {
  if (!TYPESCRIPT_FILE.test(parent)) return undefined;
  const candidates = /\.[cm]?jsx?$/.test(target)
    ? [target.replace(/js(x?)$/, "ts$1"), target.replace(/js$/, "tsx")]
    : [".ts", ".tsx", "/index.ts", "/index.tsx"].map((ending) => path.normalize(target + ending));
  return candidates.find((candidate) => TYPESCRIPT_FILE.test(candidate) && fs.existsSync(candidate));
}

function packageTypeOf(folder: string): unknown {
  const manifest = path.join(folder, "package.json");
  // A package.json holds an object.
  if (fs.existsSync(manifest))
    return (JSON.parse(fs.readFileSync(manifest, "utf8").replace(/^\ufeff/, "")) as { type?: unknown }).type;
  return path.dirname(folder) === folder ? undefined : packageTypeOf(path.dirname(folder));
}

/** The loader's own frames say nothing about the user's mistake. */
function bareError(message: string): Error {
  return Object.assign(new Error(message), { stack: message });
}

function withoutStack<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof Refusal ? bareError(error.message) : error;
  }
}
