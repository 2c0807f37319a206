export type UntransformedMode = "warn" | "throw" | "allow";
export type CustomParser = (text: string) => unknown;

/** Other releases read this object too: add optional fields, and change none. */
interface SharedState {
  untransformed?: UntransformedMode;
  warned?: boolean;
  parsers?: Map<object | string, CustomParser>;
  /** The parsers of a generic class, by its type arguments. */
  genericParsers?: Map<object | string, Map<string, CustomParser>>;
}

/** One state for every copy of the package in a process: ESM and CommonJS, or two versions in a monorepo. */
export function sharedState(): SharedState {
  // The key is ours alone, so whatever it holds was put there by this function.
  const holder = globalThis as Record<symbol, SharedState | undefined>;
  return (holder[Symbol.for("inline-parse.state")] ??= {});
}
