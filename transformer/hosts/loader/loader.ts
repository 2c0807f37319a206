// `node --import inline-parse/loader app.ts`
import Module, { createRequire, register } from "node:module";
import path from "node:path";
import { compileFile, formatOf, sourceOf } from "./compile.js";

/** Node 20 has no public hook for `require`. Every tool that runs TypeScript relies on these two. */
interface Internals {
  _resolveFilename: (
    this: unknown,
    request: string,
    parent: { filename?: string } | null,
    ...rest: unknown[]
  ) => string;
  _compile(code: string, file: string, format: string): void;
}

process.setSourceMapsEnabled(true);
register("../esm/loader-hooks.js", import.meta.url);

const { extensions } = createRequire(import.meta.url);
for (const extension of [".ts", ".tsx", ".cts", ".mts"]) {
  extensions[extension] = (module, file): void => {
    const format = formatOf(file);
    (module as unknown as Internals)._compile(compileFile(file, format), file, format);
  };
}

const internals = Module as unknown as Internals;
const resolveFilename = internals._resolveFilename;
internals._resolveFilename = function (request, parent, ...rest): string {
  const from = request.startsWith(".") ? parent?.filename : undefined;
  const source = from ? sourceOf(path.resolve(from, "..", request), from) : undefined;
  return resolveFilename.call(this, source ?? request, parent, ...rest);
};
