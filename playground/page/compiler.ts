import type { Compilation, State } from "../messages.js";
import { embedded } from "./dom.js";

/** Long enough for a slow phone to start TypeScript. */
const TIME_LIMIT = 30_000;
const url = URL.createObjectURL(new Blob([embedded("compiler-script")], { type: "text/javascript" }));

let worker: Worker | undefined;

/** Takes one state at a time. */
export function compile(state: State): Promise<Compilation> {
  const asked = (worker ??= new Worker(url));
  return new Promise((resolve) => {
    const giveUp = (message: string): void => {
      clearTimeout(timer);
      asked.terminate();
      worker = undefined;
      resolve({ problems: [{ field: "type", message }] });
    };
    const timer = setTimeout(giveUp, TIME_LIMIT, "The compiler took too long and was stopped. Try a simpler type.");
    asked.onerror = ({ message }) => giveUp(`The compiler could not start. Try a newer browser. ${message ?? ""}`);
    asked.onmessage = ({ data }: MessageEvent<Compilation>) => {
      clearTimeout(timer);
      resolve(data);
    };
    asked.postMessage(state);
  });
}
