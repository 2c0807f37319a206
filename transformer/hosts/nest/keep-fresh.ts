import fs from "node:fs";
import type ts from "typescript";
import { Refusal } from "../../describe/refusal.js";
import { rebuildNextTime } from "../ts-patch/indirect-references.js";

/** The version is a hash of the text, by which the builder tells what has changed. It is not public. */
type Versioned = ts.SourceFile & { version?: string };

let builds = 0;

/**
 * Nest calls a plugin after the builder has chosen what to emit. So each build makes the next one emit every file with
 * a call: in a watcher by the file's version, and in another process by the build information.
 */
export function keepFresh(typescript: typeof ts, program: ts.Program, files: Versioned[]): void {
  if (files.length === 0) return;
  if (builds++ === 0)
    refuseEarlierOutput(typescript.getTsBuildInfoEmitOutputFilePath(program.getCompilerOptions()), files);
  for (const file of files) file.version = `${file.version?.replace(/\+\d+$/, "")}+${builds}`;
  rebuildNextTime(program);
}

/** A build without the plugin has left uncompiled calls, which the builder takes for current. */
function refuseEarlierOutput(buildInfo: string | undefined, files: Versioned[]): void {
  if (buildInfo === undefined || !fs.existsSync(buildInfo)) return;
  const text = fs.readFileSync(buildInfo, "utf8");
  if (text.endsWith('+inline-parse"}') || !files.some((file) => text.includes(`"${file.version}"`))) return;
  fs.rmSync(buildInfo);
  throw new Refusal(
    `${buildInfo} came from a build without this plugin and would keep calls uncompiled, so it has been removed`,
    "Build again",
  );
}
