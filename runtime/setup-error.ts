import { sharedClass } from "./shared-class.js";

/** A mistake in the program or its build, never in the input. The message names the remedy. */
export type SetupError = Error;
export const SetupError: new (message?: string) => SetupError = /* @__PURE__ */ sharedClass(
  "SetupError",
  class SetupError extends Error {},
);

/** What a refused call runs, for the hosts that drop the transformer's diagnostics. */
export function refuse(message: string): never {
  throw new SetupError(message);
}
