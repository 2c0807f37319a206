// `bun --preload inline-parse/bun app.ts`
import fs from "node:fs";
import { Refusal } from "../../describe/refusal.js";
import { Workspace } from "../../project/workspace.js";
import { rewriteOrThrow } from "../rewrite-or-throw.js";
import { onOriginalLines } from "../original-lines.js";

type Load = (file: { path: string }) => { contents: string; loader: "ts" | "tsx" };
interface Builder {
  onLoad(options: { filter: RegExp }, load: Load): void;
}
declare const Bun: { plugin(plugin: { name: string; setup(builder: Builder): void }): void } | undefined;

if (typeof Bun === "undefined")
  throw new Refusal('"inline-parse/bun" runs only on Bun', 'On Node, use "--import inline-parse/loader"');

const workspace = new Workspace();
const loaded = new Set<string>();

const load: Load = ({ path }) => {
  // Under `--hot`, a file that comes again starts a new round.
  if (loaded.has(path)) {
    loaded.clear();
    workspace.invalidate();
  }
  loaded.add(path);
  const source = fs.readFileSync(path, "utf8");
  const rewritten = rewriteOrThrow(workspace, path, source);
  return { contents: rewritten ? onOriginalLines(rewritten) : source, loader: path.endsWith("x") ? "tsx" : "ts" };
};

Bun.plugin({ name: "inline-parse", setup: (builder) => builder.onLoad({ filter: /\.(?:[cm]?ts|tsx)$/ }, load) });
