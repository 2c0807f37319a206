import type { Compilation, Source } from "../messages.js";
import { compile } from "./compile.js";

function asProblem(error: unknown): Compilation {
  return { problems: [{ field: "type", message: `The compiler failed with ${String(error)}. Try a simpler type.` }] };
}

onmessage = async ({ data }: MessageEvent<Source>) => postMessage(await compile(data).catch(asProblem));
