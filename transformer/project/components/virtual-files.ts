// A program sees `X.vue` as `X.vue.ts`, which is also where TypeScript looks for an import of "./X.vue".
import fs from "node:fs";
import path from "node:path";
import { Refusal } from "../../describe/refusal.js";
import { textOf } from "../cache/stamps.js";
import { toCompilerPath } from "../paths.js";
import { readAstro } from "./astro.js";
import type { ComponentReader, VirtualFile } from "./component.js";
import { findInstalled } from "./installed.js";
import { readSvelte } from "./svelte.js";
import { readVue } from "./vue.js";

/** By the extension of its components, which is also the name of each framework's package. */
const READERS: Partial<Record<string, ComponentReader>> = { vue: readVue, svelte: readSvelte, astro: readAstro };

export const EXTENSIONS = ["vue", "svelte", "astro"];

export interface Component extends VirtualFile {
  fileName: string;
  text: string;
  virtualName: string;
  /** Why it could not be read. It then counts as a module with no types. */
  failure?: Refusal;
}

const latest = new Map<string, Component>();

export function isComponent(name: string): boolean {
  return EXTENSIONS.includes(path.extname(name).slice(1));
}

/** The file on disk for a name in a program. */
export function realNameOf(name: string): string {
  const stem = name.replace(/(?:\.\d+)?\.tsx?$/, "");
  return isComponent(stem) && !fs.existsSync(name) ? stem : name;
}

export function readComponent(fileName: string, text: string): Component {
  const known = latest.get(fileName);
  if (known?.text === text) return known;
  const file = tryReader(fileName, text);
  const component = { ...file, fileName, text, virtualName: `${fileName}.${file.isJsx ? "tsx" : "ts"}` };
  latest.set(fileName, component);
  return component;
}

function tryReader(fileName: string, text: string): VirtualFile & Pick<Component, "failure"> {
  try {
    const reader = READERS[path.extname(fileName).slice(1)];
    if (reader) return reader(text, fileName);
    throw new Refusal(`${fileName} is of a kind that cannot be compiled`, "Move its calls to a .ts file");
  } catch (error) {
    const failure =
      error instanceof Refusal ? error : new Refusal(`${fileName} cannot be read: ${String(error)}`, "Mend it first");
    return { code: "export default null as any;", spans: [], preludeAt: 0, failure };
  }
}

function componentOnDisk(fileName: string): Component | undefined {
  if (!fs.statSync(fileName, { throwIfNoEntry: false })?.isFile()) return undefined;
  return readComponent(fileName, fs.readFileSync(fileName, "utf8").replace(/^\ufeff/, ""));
}

/** The component for which a name in a program stands. */
export function componentBehind(name: string): Component | undefined {
  const real = realNameOf(name);
  const component = real === name ? undefined : componentOnDisk(real);
  return component && modulesOf(component).find(({ virtualName }) => virtualName === name);
}

/** What a compiler would read now under a name in a program. */
export function sourceTextOf(name: string): string {
  return componentBehind(name)?.code ?? textOf(name);
}

/** A component, and then each script of it that is a module of its own, as `X.astro.0.ts`. */
export function modulesOf(component: Component): Component[] {
  const { fileName, text, scripts = [] } = component;
  const own = scripts.map((script, index) => ({ ...script, fileName, text, virtualName: `${fileName}.${index}.ts` }));
  return [component, ...own];
}

/** The names and texts of the virtual files, but for those that a real file hides. */
export function virtualFilesOf(components: readonly string[]): [name: string, text: string][] {
  return components
    .flatMap((name) => componentOnDisk(name) ?? [])
    .flatMap(modulesOf)
    .filter(({ virtualName }) => !fs.existsSync(virtualName))
    .map(({ virtualName, code }) => [virtualName, code]);
}

/** Every component in the package of a tsconfig, for a compiler that must be given its virtual files beforehand. */
export function componentsNear(config: string): string[] {
  if (!EXTENSIONS.some((framework) => findInstalled(`${framework}/package.json`, config))) return [];
  let root = path.dirname(config);
  while (!fs.existsSync(path.join(root, "package.json"))) {
    if (root === path.dirname(root)) return componentsIn(path.dirname(config));
    root = path.dirname(root);
  }
  return componentsIn(root);
}

function componentsIn(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const name = toCompilerPath(path.join(folder, entry.name));
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    if (entry.isDirectory()) return componentsIn(name);
    return isComponent(name) ? [name] : [];
  });
}
