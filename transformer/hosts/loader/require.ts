import Module, { createRequire } from "node:module";
import { compileFile, formatOf } from "./compile.js";
import { REQUIRE_CONDITIONS, resolveFrom } from "./resolve.js";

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

export function hookRequire(): void {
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
    const source = parent?.filename ? resolveFrom(parent.filename, request, REQUIRE_CONDITIONS) : undefined;
    return resolveFilename.call(this, source ?? request, parent, ...rest);
  };
}
