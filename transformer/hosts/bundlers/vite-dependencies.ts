// Vite's dev server bundles the installed packages beforehand, without any plugin, and keeps the result for as long as
// the lock file stays the same. A call compiled there could go stale, so the package has to be left out.
import type { Plugin } from "vite";
import { Refusal } from "../../describe/refusal.js";
import { importsCall } from "../../find/call-names.js";
import { isRightUncompiled } from "../../find/right-uncompiled.js";
import { manifest } from "../manifest.js";

/** Captures the name of the innermost package. */
const PACKAGE_SOURCE = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)[\\/].*\.(?:[cm]?ts|tsx)$/;

const guard: Plugin = {
  name: `${manifest.name}:dependencies`,
  transform: {
    filter: { id: PACKAGE_SOURCE, code: manifest.name },
    handler(code, id): void {
      if (!importsCall(code)) return;
      const name = PACKAGE_SOURCE.exec(id)?.[1]?.replace("\\", "/");
      const { message } = new Refusal(
        `the calls in ${id} are not compiled, since Vite pre-bundles that package`,
        `Add "${name}" to optimizeDeps.exclude`,
      );
      if (isRightUncompiled(code)) this.warn(message);
      else this.error(message);
    },
  },
};

/** Before version 8, Vite pre-bundles with esbuild and ignores this. */
export const dependencyHooks: Pick<Plugin, "configEnvironment"> = {
  configEnvironment: () => ({ optimizeDeps: { rolldownOptions: { plugins: [guard] } } }),
};
