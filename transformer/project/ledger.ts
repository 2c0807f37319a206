import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { Plan } from "../plan.js";
import type { Config, Task } from "./toolchain.js";

/** What stands in the build information file. `tsc` takes it for another version's, and starts afresh. */
interface Entry {
  version: string;
  /** Whatever the toolchain needs in order to go on from this build. */
  state: string;
  /** The hash of each file that was written. */
  outputs: Record<string, string>;
}

const inProcess = new Map<string, Entry>();

/** Writes a project's output, and remembers it for the next build. */
export class Ledger {
  /** Absent unless this package made the last build, with the same tools and options, and its output is untouched. */
  readonly state: string | undefined;
  readonly written: string[] = [];
  readonly #outputs: Record<string, string>;
  readonly #version: string;

  constructor(
    config: Config,
    readonly task: Task,
    readonly file: string,
    compilerVersion: string,
  ) {
    this.#version = `inline-parse ${task.version} ${hashOf(JSON.stringify([compilerVersion, config.path, config.options]))}`;
    const last = task.isForced ? undefined : this.#readTrusted();
    this.state = last?.state;
    this.#outputs = { ...last?.outputs };
  }

  write(name: string, text: string): void {
    const hash = hashOf(text);
    if (this.#outputs[name] === hash) return;
    writeFile(name, text);
    this.#outputs[name] = hash;
    this.written.push(name);
  }

  save(state: string): void {
    if (state === this.state && this.written.length === 0) return;
    const entry: Entry = { version: this.#version, state, outputs: this.#outputs };
    if (this.task.memory === "process") inProcess.set(this.file, entry);
    if (this.task.memory === "disk") writeFile(this.file, JSON.stringify(entry));
  }

  #readTrusted(): Entry | undefined {
    try {
      // The cast is checked by the version, which no other writer gives.
      const entry =
        this.task.memory === "disk"
          ? (JSON.parse(fs.readFileSync(this.file, "utf8")) as Entry)
          : inProcess.get(this.file);
      if (entry?.version !== this.#version) return undefined;
      const isIntact = Object.entries(entry.outputs).every(([name, hash]) => hashOf(fs.readFileSync(name)) === hash);
      return isIntact ? entry : undefined;
    } catch {
      // The entry is absent or cut off, or an output is gone.
      return undefined;
    }
  }
}

export function hashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}

/** All that a plan adds to a file's output. It can change while the file's text does not. */
export function codeOf({ prelude, edits, errors }: Plan): string {
  return [prelude, ...edits.map((edit) => edit.callee), ...errors.map((error) => error.message)].join("\n");
}

function writeFile(name: string, text: string): void {
  fs.mkdirSync(path.dirname(name), { recursive: true });
  fs.writeFileSync(name, text);
}
