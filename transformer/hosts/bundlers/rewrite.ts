import type { UnpluginBuildContext, UnpluginContext } from "unplugin";
import type { Transformed } from "../../project/workspace.js";

export type Host = Pick<UnpluginBuildContext, "addWatchFile"> & Pick<UnpluginContext, "error" | "warn">;

/** Compiles the calls of one file, and tells the bundler of its errors and of the files that it depends on. */
export type Rewrite = (host: Host, file: string, code: string) => Transformed | undefined;
