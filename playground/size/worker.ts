// Measures the emitted code as a bundle holds it: with the part of the runtime that it uses, and no more.
import { minify } from "terser";
import type { Linkable, Size } from "../messages.js";

/** The build fills it in. */
declare const RUNTIME: {
  /** The name under which each export is declared. */
  locals: Record<string, string>;
  /** One with no name is a statement that always runs. */
  declarations: { name?: string; code: string; uses: string[] }[];
};

/** A minifier alone would keep unused functions that call each other. */
function runtimeFor(exported: string[]): string {
  const reached = new Set([undefined, ...exported.map((name) => RUNTIME.locals[name])]);
  // A set's iterator also visits what is added on the way.
  for (const name of reached) {
    const declarations = RUNTIME.declarations.filter((declaration) => declaration.name === name);
    for (const used of declarations.flatMap(({ uses }) => uses)) reached.add(used);
  }
  return RUNTIME.declarations.flatMap(({ name, code }) => (reached.has(name) ? code : [])).join("\n");
}

async function sizeOf({ code, variable, names }: Linkable): Promise<Size> {
  const fields = names.map((name) => `${name}: ${RUNTIME.locals[name]}`).join();
  // The function keeps the runtime's names apart from the module's.
  const bundle = `const ${variable} = (() => {\n${runtimeFor(names)}\nreturn { ${fields} };\n})();\n${code}`;
  const output = await minify(bundle, { module: true, ecma: 2020 });
  const minified = new Blob([output.code ?? ""]);
  const gzipped = await new Response(minified.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
  return { minified: minified.size, gzipped: gzipped.byteLength };
}

onmessage = async ({ data }: MessageEvent<Linkable>) => postMessage(await sizeOf(data).catch(() => undefined));
