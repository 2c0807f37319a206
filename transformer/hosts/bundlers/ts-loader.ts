import fs from "node:fs";

interface LoaderContext {
  loadModule(request: string, callback: (error: Error | null, source?: string | Buffer) => void): void;
}

const REPLAY_OF_THIS_PLUGIN = /^!![^!]*stringify-loader\.js![^!]*\?\?inline-parse!([^!]+)$/;

/**
 * Before a rebuild, ts-loader replays the loaders that precede it through a compilation that has ended. webpack refuses
 * that, which stops the watcher. The replay only feeds the type check, for which the text on disk is as good as ours.
 */
export function answerReplaysFromDisk(context: LoaderContext): void {
  const loadModule = context.loadModule.bind(context);
  context.loadModule = (request, callback): void => {
    const file = REPLAY_OF_THIS_PLUGIN.exec(request)?.[1];
    if (file === undefined) loadModule(request, callback);
    else callback(null, JSON.stringify(fs.existsSync(file) ? fs.readFileSync(file, "utf8") : ""));
  };
}
