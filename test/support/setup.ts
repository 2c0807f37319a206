// Runs before each test file. The files share their worker's process, so what one of them leaves there is undone here.
import { vi } from "vitest";

vi.restoreAllMocks();
vi.unstubAllGlobals();
vi.unstubAllEnvs();
const state = globalThis[Symbol.for("inline-parse.state")] ?? {};
// Each loaded copy of the runtime holds on to this map, so it is emptied rather than replaced.
state.parsers?.clear();
state.genericParsers = state.untransformed = state.warned = undefined;
