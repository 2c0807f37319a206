// Minifying is slow, so it has a worker of its own. Code that arrives meanwhile waits, and only the newest is measured.
import type { Linkable, Size } from "../messages.js";
import { byId, embedded } from "./dom.js";

const UNKNOWN = "The size could not be measured.";
const label = byId("size", HTMLElement);
const worker = new Worker(URL.createObjectURL(new Blob([embedded("size-script")], { type: "text/javascript" })));
let newest: Linkable | undefined;
let measuring: Linkable | undefined;

export function showSize(module: Linkable): void {
  if (newest?.code === module.code) return;
  newest = module;
  label.textContent = "Measuring…";
  if (!measuring) measureNewest();
}

function measureNewest(): void {
  measuring = newest;
  worker.postMessage(measuring);
}

worker.onerror = () => (label.textContent = UNKNOWN);
worker.onmessage = ({ data: size }: MessageEvent<Size | undefined>) => {
  if (measuring !== newest) return measureNewest();
  measuring = undefined;
  const count = (bytes: number): string => bytes.toLocaleString("en");
  label.textContent = size ? `${count(size.minified)} bytes minified, ${count(size.gzipped)} gzipped` : UNKNOWN;
};
