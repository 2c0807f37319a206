import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";

const TSCONFIG = {
  compilerOptions: {
    ...{ strict: true, target: "es2022", module: "nodenext", types: [], skipLibCheck: true },
    ...{ rootDir: "src", outDir: "out", plugins: [{ transform: "inline-parse/transformer" }] },
  },
};
const CALLS = [
  "to<number>(text, 0)",
  "to<Int>(text, 1)",
  "to(text, false)",
  "tryTo<Date>(text)",
  'to<Item["state"]>(text, "new")',
];

export function folderOf(name: string): string {
  // Not every package exports its package.json.
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const found = folders.map((folder) => path.join(folder, name)).find(fs.existsSync);
  if (!found) throw new Error(`${name} is not installed.`);
  return fs.realpathSync(found);
}

/** `typescript` names the package that the project has as its TypeScript. */
export function inTemporaryProject<Result>(
  files: number,
  calls: number,
  typescript: string,
  use: (folder: string) => Result,
): Result {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "inline-parse-bench-"));
  try {
    writeProject(folder, files, calls, { typescript: folderOf(typescript), "inline-parse": folderOf("inline-parse") });
    return use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** A server with no call, whose modules import large packages and have their own `to`, `schema` and `register`. */
export function writeServer(folder: string, routes: number): void {
  for (const name of ["zod", "valibot", "arktype"]) {
    fs.symlinkSync(folderOf(name), path.join(folder, "node_modules", name), "junction");
  }
  const names = Array.from({ length: routes }, (_, index) => `route${index}`);
  for (const name of names) fs.writeFileSync(path.join(folder, `src/${name}.ts`), routeOf(name));
  const imports = names.map((name) => `import { register as ${name} } from "./${name}.js";`);
  const main = `import { port } from "./config.js";\n${imports.join("\n")}\nconsole.log(port, [${names.join()}].length);`;
  fs.writeFileSync(path.join(folder, "src/main.ts"), main);
  fs.writeFileSync(path.join(folder, "src/config.ts"), "export const port = 7;");
}

export function routeOf(name: string): string {
  return `import * as z from "zod";
import type * as v from "valibot";
import type { Type } from "arktype";
import type ts from "typescript";

const schema = z.object({ to: z.email(), ${name}: z.string().min(1), tags: z.array(z.enum(["a", "b"])).optional() });
type Check = v.GenericSchema | Type | ts.Node;

export function register(app: { register<Body>(schema: z.ZodType<Body>, send: (mail: Body) => Check): void }, check: Check) {
  app.register(schema.extend({ copy: z.boolean() }), (mail) => {
    const { to: recipient } = mail;
    if (mail.to !== recipient.trim()) throw new Error("Unable to send");
    return check;
  });
}
`;
}

/** A project of small modules, with the calls spread evenly over them. `packages` are linked, by name. */
function writeProject(folder: string, files: number, calls: number, packages: Record<string, string>): void {
  for (const name of ["src", "node_modules"]) fs.mkdirSync(path.join(folder, name));
  for (const [name, target] of Object.entries(packages)) {
    fs.symlinkSync(target, path.join(folder, "node_modules", name), "junction");
  }
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ type: "module" }));
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(TSCONFIG));
  const plain = { extends: "./tsconfig.json", compilerOptions: { plugins: [] } };
  fs.writeFileSync(path.join(folder, "plain.json"), JSON.stringify(plain));
  for (let index = 0; index < files; index++) {
    const [from, to] = [index, index + 1].map((count) => Math.ceil((count * calls) / files));
    const own = Array.from({ length: to - from }, (_, offset) => CALLS[(from + offset) % CALLS.length]);
    fs.writeFileSync(path.join(folder, `src/file${index}.ts`), moduleOf(index, own));
  }
}

function moduleOf(index: number, calls: string[]): string {
  return `${calls.length > 0 ? 'import { to, tryTo, type Int } from "inline-parse";' : ""}
${index > 0 ? `import { Store as Parent } from "./file${index >> 1}.js";\nexport const parent = new Parent();` : ""}

export interface Item {
  id: number;
  name: string;
  tags: string[];
  state: "new" | "open" | "closed${index}";
}

/** Keeps the items that belong to one owner. */
export class Store {
  readonly #items = new Map<number, Item>();

  add(item: Item): this {
    if (this.#items.has(item.id)) throw new Error(\`Unable to add item \${item.id}\`);
    this.#items.set(item.id, { ...item, tags: [...new Set(item.tags)].sort() });
    return this;
  }

  find(test: (item: Item) => boolean): Item[] {
    return [...this.#items.values()].filter(test).sort((left, right) => left.name.localeCompare(right.name));
  }

  countByState(): Partial<Record<Item["state"], number>> {
    const counts: Partial<Record<Item["state"], number>> = {};
    for (const { state } of this.#items.values()) counts[state] = (counts[state] ?? 0) + 1;
    return counts;
  }
}

${calls.map((call, number) => `export const read${number} = (text: string) => ${call};`).join("\n")}
`;
}
