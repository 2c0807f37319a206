import { Refusal } from "../../describe/refusal.js";
import type { Workspace } from "../../project/workspace.js";
import { manifest } from "../manifest.js";
import type { DevServer } from "./dev-server.js";
import { fileOf, isTypeScript } from "./module-ids.js";

/** Gives text for Vitest to add to a module's key, or `false` to keep the module out of the cache. */
type KeyGenerator = (module: { id: string; sourceCode: string }) => string | false;

/** Vitest 5 has the first, Vitest 4 the second, and earlier versions have no module cache. */
interface VitestContext {
  defineCacheKeyGenerator?: (generator: KeyGenerator) => void;
  experimental_defineCacheKeyGenerator?: (generator: KeyGenerator) => void;
}

/** Vitest keys its module cache by a file's own text. The compiled code joins the key, since types elsewhere shape it. */
export function vitestHooks(workspace: Workspace, devServer: DevServer): object {
  const keyOf: KeyGenerator = ({ id, sourceCode }) => {
    if (!isTypeScript(id)) return "";
    const file = fileOf(id);
    try {
      const result = workspace.transform(file, sourceCode);
      // A module that comes from the cache is never transformed, and watch mode must still know of it.
      devServer.follow(file, sourceCode, result);
      if (!result) return "";
      return result.errors.length === 0 && manifest.version + result.code;
    } catch (error) {
      // The transform reports it.
      if (error instanceof Refusal) return false;
      throw error;
    }
  };
  return {
    configureVitest(context: VitestContext): void {
      (context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator)?.(keyOf);
    },
  };
}
