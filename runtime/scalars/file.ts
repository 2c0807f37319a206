// These declare no `File` or `Blob`, since a program may have neither type. Each asks for the input's tag, which is the
// same in every realm and for most polyfills, as `instanceof` is not. A getter or a proxy may make any question throw.

export function parseFile(input: unknown): unknown {
  try {
    return parseBlob(input) && isFile(input) ? input : undefined;
  } catch {
    return undefined;
  }
}

export function parseBlob(input: unknown): unknown {
  try {
    const isBlob = Object.prototype.toString.call(input) === "[object Blob]" || isFile(input);
    return typeof input === "object" && isBlob && !isEmptyFile(input) ? input : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Whether the input stands for a file input that was left empty. A browser sends a file with no bytes and an empty name,
 * which Bun turns into `undefined`, and React's server actions into the text "undefined".
 */
export function isEmptyFile(input: unknown): boolean {
  try {
    const { size, name }: { size?: unknown; name?: unknown } = input ?? {};
    return size === 0 && (!name || name === "undefined") && isFile(input);
  } catch {
    return false;
  }
}

/** Bun tags a `File` as a `Blob`. Where the engine has no `File`, this throws for every other value. */
function isFile(input: unknown): boolean {
  return Object.prototype.toString.call(input) === "[object File]" || input instanceof File;
}
