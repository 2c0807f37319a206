import { Refusal } from "../../describe/refusal.js";

export interface PluginOptions {
  /** The tsconfig for every file. By default each file gets the nearest one that includes it. */
  tsconfig?: string;
}

export function checkOptions(options: PluginOptions): void {
  const unknown = Object.keys(options).find((key) => key !== "tsconfig");
  if (unknown === undefined) return;
  throw new Refusal(
    `the bundler plugin has no option "${unknown}"`,
    'It knows "tsconfig". The others belong in the "plugins" entry of that file',
  );
}
