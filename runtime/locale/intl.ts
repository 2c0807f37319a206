import { SetupError } from "../setup-error.js";

/** The options that this folder reads. */
export interface RegionalOptions {
  locale?: string | undefined;
  timeZone?: string | undefined;
}

/** What `ask` learns from `Intl`. Engines lack whole parts of it, so a throw or no answer means that this one does. */
export function askIntl<Answer>(need: string, ask: () => Answer | undefined): Answer {
  try {
    const answer = ask();
    if (answer !== undefined) return answer;
  } catch (error) {
    if (error instanceof SetupError) throw error;
  }
  throw new SetupError(
    `inline-parse: this engine's Intl lacks ${need}. Load a polyfill, or use an engine with full Intl.`,
  );
}
