export interface PluginOptions {
  /** The tsconfig for every file. By default each file gets the nearest one that includes it. */
  tsconfig?: string;
}
