import { createHash } from "node:crypto";
import path from "node:path";
import type { Rewritten } from "../../apply/apply-to-text.js";
import { composeMaps, inlineMapOf } from "../../apply/source-maps.js";
import { Refusal } from "../../describe/refusal.js";
import { manifest } from "../manifest.js";
import { invalidateSharedWorkspaces, rewriteOrThrow, sharedWorkspace } from "../rewrite-or-throw.js";
import type { JestOptions, Output, Step, Transformer, TransformOptions } from "./api.js";
import { fileCacheWith, followDependencies } from "./caches.js";
import { loadTransformer, typeRemover } from "./next-transformer.js";

const INLINE_MAP = /\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,([\w+/=]+)\s*$/;

interface Job {
  rewritten: Rewritten | undefined;
  next: Transformer;
  input: Parameters<Step<unknown>>;
}

/** Called by Jest. It leaves out `canInstrument`, so Jest counts coverage through the map, which skips added code. */
export function createTransformer(given: JestOptions = {}): Required<Transformer> {
  checkOptions(given);
  const follow = followDependencies(given);
  // Jest makes a transformer for each test file.
  invalidateSharedWorkspaces();
  let next: Transformer | undefined;

  const prepare: Step<Job> = (source, file, options) => {
    const { rootDir } = options.config;
    const locate = (name: string): string => name.replace("<rootDir>", () => rootDir);
    const tsconfig = given.tsconfig && path.resolve(rootDir, locate(given.tsconfig));
    const workspace = sharedWorkspace(tsconfig);
    const transformerConfig = given.options ?? {};
    next ??= given.transformer
      ? loadTransformer(locate(given.transformer), transformerConfig, rootDir)
      : typeRemover(workspace);
    const rewritten = rewriteOrThrow(workspace, file, source);
    follow(rewritten?.dependencies ?? []);
    const text = rewritten?.code ?? source;
    const cacheFS = fileCacheWith(options.cacheFS, file, text);
    const passedOn = { ...options, cacheFS, transformerConfig, instrument: false };
    return { rewritten, next, input: [text, file, passedOn] };
  };

  return {
    getCacheKey(source, file, options) {
      const { next, input } = prepare(source, file, options);
      return keyOf(options, [source, file, input[0], next.getCacheKey?.(...input)]);
    },
    async getCacheKeyAsync(source, file, options) {
      const { next, input } = prepare(source, file, options);
      const nextKey = await (next.getCacheKeyAsync?.(...input) ?? next.getCacheKey?.(...input));
      return keyOf(options, [source, file, input[0], nextKey]);
    },
    process(source, file, options) {
      const { rewritten, next, input } = prepare(source, file, options);
      return mapToSource(next.process(...input), rewritten, file);
    },
    async processAsync(source, file, options) {
      const { rewritten, next, input } = prepare(source, file, options);
      return mapToSource(await (next.processAsync?.(...input) ?? next.process(...input)), rewritten, file);
    },
  };
}

function checkOptions(given: JestOptions): void {
  const unknown = Object.keys(given).find((key) => !["transformer", "options", "tsconfig"].includes(key));
  if (unknown !== undefined) {
    throw new Refusal(
      `the Jest transformer has no option "${unknown}"`,
      'It knows "transformer", "options" and "tsconfig". Those of the next transformer go inside "options"',
    );
  }
  if (given.options && !given.transformer)
    throw new Refusal('"options" are for the next transformer, and none is named', 'Name it in "transformer"');
}

/** The rewritten text is among the parts, so the key changes with each type that a call parses. */
function keyOf({ configString, instrument, supportsStaticESM }: TransformOptions, parts: unknown[]): string {
  const all = [manifest.version, configString, instrument, supportsStaticESM, ...parts];
  return createHash("sha256").update(JSON.stringify(all)).digest("hex").slice(0, 32);
}

/** Stack traces under coverage follow only a map that is inline as well. */
function mapToSource(output: Output, rewritten: Rewritten | undefined, file: string): Output {
  const given = output.map ?? Buffer.from(INLINE_MAP.exec(output.code)?.[1] ?? "", "base64").toString();
  if (!given) return output;
  const emitted = typeof given === "string" ? given : JSON.stringify(given);
  // A source map is a JSON object.
  const composed = JSON.parse(rewritten ? composeMaps(emitted, rewritten.map(), true) : emitted) as object;
  const map = { ...composed, sources: [file] };
  return { code: `${output.code.replace(INLINE_MAP, "")}\n${inlineMapOf(JSON.stringify(map))}`, map };
}

export default { createTransformer };
