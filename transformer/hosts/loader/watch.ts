// `node --watch` knows the files that were run. A file that only gave a type must be named to it.
import { MessageChannel, receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import { isInstalled } from "../../compiler/modules.js";
import { toCompilerPath } from "../../project/paths.js";

const isWatched = (): boolean => process.env.WATCH_REPORT_DEPENDENCIES !== undefined;
let relay: MessagePort | undefined;

export function watchFiles(files: readonly string[]): void {
  if (!isWatched()) return;
  const message = { "watch:require": files.filter((file) => !isInstalled(toCompilerPath(file))) };
  if (relay) relay.postMessage(message);
  else process.send?.(message);
}

/** Only the main thread can reach the watcher. Gives the port for `relayThrough` in the thread of the import hooks. */
export function openRelay(): MessagePort | undefined {
  if (!isWatched()) return undefined;
  const { port1: near, port2: far } = new MessageChannel();
  near.on("message", (message) => process.send?.(message)).unref();
  // A short program, or one with a build error, ends before its messages are delivered.
  process.on("exit", () => {
    for (let next = receiveMessageOnPort(near); next; next = receiveMessageOnPort(near)) process.send?.(next.message);
  });
  return far;
}

export function relayThrough(port: MessagePort | undefined): void {
  relay = port;
}
