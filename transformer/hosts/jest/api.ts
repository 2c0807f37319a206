// The part of Jest's transformer interface that is used here, so that the package needs no types from Jest.

export interface TransformOptions {
  cacheFS: Map<string, string>;
  config: { rootDir: string };
  configString: string;
  instrument: boolean;
  supportsStaticESM: boolean;
  transformerConfig?: unknown;
}

export interface Output {
  code: string;
  map?: object | string | null;
}

export type Step<Result> = (source: string, file: string, options: TransformOptions) => Result;

export interface Transformer {
  process: Step<Output>;
  processAsync?: Step<Promise<Output>>;
  getCacheKey?: Step<string>;
  getCacheKeyAsync?: Step<Promise<string>>;
}

export interface JestOptions {
  /** The transformer that gets each file next, such as `"@swc/jest"`. By default TypeScript removes the types. */
  transformer?: string;
  /** The options of that transformer. */
  options?: object;
  /** The tsconfig for every file. By default each file gets the nearest one that includes it. */
  tsconfig?: string;
}
