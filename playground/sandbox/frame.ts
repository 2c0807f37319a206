import type { Job } from "../messages.js";

// This frame has an opaque origin and a policy that allows no request. A worker made from a blob inherits both.
// The frame itself runs none of the code that it is given, since a frame could navigate.

const TIME_LIMIT = 3000;
const TOO_SLOW = `The code was stopped after ${TIME_LIMIT / 1000} seconds. Look for an endless loop.`;

onmessage = ({ source, data, ports: [port] }: MessageEvent<{ script: string; job: Job }>) => {
  if (source !== parent || !port) return;
  const url = URL.createObjectURL(new Blob([data.script], { type: "text/javascript" }));
  const worker = new Worker(url);
  const finish = (report: unknown): void => {
    clearTimeout(timer);
    worker.terminate();
    URL.revokeObjectURL(url);
    port.postMessage(typeof report === "string" ? report : "");
    port.close();
  };
  const fail = (failure: string): void => finish(JSON.stringify({ failure }));
  const timer = setTimeout(fail, TIME_LIMIT, TOO_SLOW);
  worker.onmessage = (event) => finish(event.data);
  worker.onerror = (event) => fail(`The code could not run. ${event.message ?? ""}`);
  worker.postMessage(data.job);
};
