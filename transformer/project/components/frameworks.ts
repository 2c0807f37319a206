import type { ComponentReader } from "./component.js";
import { readVue } from "./vue.js";

/** By the extension of its components, which is also the name of each framework's package. */
export const READERS: Partial<Record<string, ComponentReader>> = {
  vue: readVue,
};

export const EXTENSIONS = ["vue", "svelte", "astro"];
