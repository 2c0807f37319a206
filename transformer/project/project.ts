import fs from "node:fs";
import type { Compiler } from "../compiler/compiler.js";
import { Refusal } from "../describe/refusal.js";
import { findToolchain } from "./find-toolchain.js";
import { CLOCK_LAG, stampOf } from "./stamps.js";
import type { Config, LiveProgram, Toolchain } from "./toolchain.js";

/** One tsconfig and its program, which is opened when it is first needed and kept in step with the disk. */
export class Project {
  readonly toolchain: Toolchain;
  #config: Config | undefined;
  #program: LiveProgram | undefined;
  #stamps = new Map<string, string>();
  #isSuspect = true;

  constructor(readonly path: string) {
    this.toolchain = findToolchain(path);
  }

  /** Makes the next use compare the program with the disk. */
  invalidate(): void {
    this.#isSuspect = true;
  }

  get config(): Config {
    if (this.#config && !this.#isSuspect) return this.#config;
    const config = this.toolchain.readConfig(this.path);
    if (config.errors)
      throw new Refusal(`${this.path} cannot be read:\n${config.errors.trim().replace(/\.$/, "")}`, "Mend it first");
    const isSame = (key: "fileNames" | "options" | "references"): boolean =>
      JSON.stringify(config[key]) === JSON.stringify(this.#config?.[key]);
    const changed = [...this.#stamps].filter(([name, stamp]) => stampOf(name) !== stamp).map(([name]) => name);
    if (
      !isSame("fileNames") ||
      !isSame("options") ||
      !isSame("references") ||
      changed.some((name) => !fs.existsSync(name))
    ) {
      this.#program?.close();
      this.#program = undefined;
    } else if (this.#program && changed.length > 0) {
      const program = this.#program;
      this.#load(() => program.update(changed));
    }
    this.#isSuspect = false;
    return (this.#config = config);
  }

  get program(): LiveProgram {
    const { config } = this;
    return this.#program ?? this.#load(() => this.toolchain.open(config));
  }

  get compiler(): Compiler {
    return this.program.compiler;
  }

  holds(name: string): boolean {
    return this.compiler.fileNames().includes(name);
  }

  #load(create: () => LiveProgram): LiveProgram {
    const start = Date.now() - CLOCK_LAG;
    const program = create();
    // A file that was written while the compiler read it counts as changed the next time.
    this.#stamps = new Map(program.compiler.fileNames().map((name) => [name, stampOf(name, start)]));
    return (this.#program = program);
  }
}
