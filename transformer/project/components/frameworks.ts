import { readAstro } from "./astro.js";
import type { ComponentReader } from "./component.js";
import { readSvelte } from "./svelte.js";
import { readVue } from "./vue.js";

/** By the extension of its components, which is also the name of each framework's package. */
export const READERS: Partial<Record<string, ComponentReader>> = {
  vue: readVue,
  svelte: readSvelte,
  astro: readAstro,
};

export const EXTENSIONS = ["vue", "svelte", "astro"];
