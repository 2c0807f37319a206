import type { Job, Outcome, Report, Row } from "../messages.js";
import { element, embedded } from "./dom.js";

const LONGEST_REPORT = 500_000;
const UNREADABLE = { failure: "The results are too long to show, or the code garbled them. Try fewer inputs." };
const runner = embedded("runner-script");

const frame = element("iframe", "");
frame.hidden = true;
// Without allow-same-origin, the frame's origin is opaque: it shares no document, storage or channel with this page.
frame.sandbox.add("allow-scripts");
frame.srcdoc = embedded("frame-page");
const loaded = new Promise((resolve) => frame.addEventListener("load", resolve));
document.body.append(frame);

/** Runs a compiled module in a new worker of the sandbox, which stops it when its time is up. */
export async function run(module: string, job: Job): Promise<Report> {
  await loaded;
  const script = `${runner}\nrunner.serve(function (exports, require) {\n${module}\n});`;
  const { port1, port2 } = new MessageChannel();
  frame.contentWindow?.postMessage({ script, job }, "*", [port2]);
  const answer = await new Promise<MessageEvent<string>>((resolve) => (port1.onmessage = resolve));
  port1.close();
  return readReport(answer.data);
}

/** The module can answer in the runner's place, so nothing about the answer is taken on trust. */
function readReport(text: string): Report {
  if (text.length > LONGEST_REPORT) return UNREADABLE;
  try {
    const { rows, lastLine, jsonSchema, failure, setupError } = JSON.parse(text);
    if (typeof failure === "string") return { failure };
    if (typeof setupError === "string") return { setupError };
    const isReadable = Array.isArray(rows) && rows.every(isRow) && isOutcome(jsonSchema);
    return isReadable
      ? { rows, jsonSchema, lastLine: typeof lastLine === "number" ? lastLine : undefined }
      : UNREADABLE;
  } catch {
    return UNREADABLE;
  }
}

function isRow({ input, ours, note, builtIn }: Row): boolean {
  return typeof input === "string" && isOutcome(ours) && isOutcome(builtIn) && (!note || isOutcome(note));
}

function isOutcome({ lines }: Outcome): boolean {
  return Array.isArray(lines) && lines.length <= 101 && lines.every((line) => typeof line === "string");
}
