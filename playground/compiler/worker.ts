import type { Compilation, State } from "../messages.js";
import { compile } from "./compile.js";

function tryToCompile(source: State): Compilation {
  try {
    return compile(source);
  } catch (error) {
    return { problems: [{ field: "type", message: `The compiler failed with ${String(error)}. Try a simpler type.` }] };
  }
}

onmessage = ({ data }: MessageEvent<State>) => postMessage(tryToCompile(data));
