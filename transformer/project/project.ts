import fs from "node:fs";
import type { Compiler } from "../compiler/compiler.js";
import { Refusal } from "../describe/refusal.js";
import { Results } from "./cache/results.js";
import { stampOf, trustedTime } from "./cache/stamps.js";
import { Store } from "./cache/store.js";
import { storedConfig, type SightedConfig } from "./cache/stored-config.js";
import { realNameOf } from "./components/virtual-files.js";
import { findToolchain } from "./find-toolchain.js";
import type { Config, LiveProgram, Toolchain } from "./toolchain.js";

/** One tsconfig and its program, which is opened when it is first needed and kept in step with the disk. */
export class Project {
  readonly #store: Store;
  #sighted: SightedConfig | undefined;
  #results: Results | undefined;
  #program: LiveProgram | undefined;
  #stamps = new Map<string, string>();
  #isSuspect = true;

  constructor(readonly path: string) {
    this.#store = new Store(path);
  }

  get toolchain(): Toolchain {
    return findToolchain(this.path);
  }

  /** Makes the next use compare the program with the disk. */
  invalidate(): void {
    this.#isSuspect = true;
  }

  get config(): Config {
    return this.#check().config;
  }

  /** What is on disk, until the program is opened. */
  get storedResults(): Results | undefined {
    const sighted = this.#check();
    return this.#program ? undefined : (this.#results ??= new Results(this.#store, sighted).load());
  }

  /** Where the program's results are kept, until it has followed an edit. */
  get freshResults(): Results | undefined {
    return this.#program && this.#results;
  }

  #check(): SightedConfig {
    if (this.#sighted && !this.#isSuspect) return this.#sighted;
    const sighted = storedConfig(this.#store, this.path, () => this.toolchain);
    const { config } = sighted;
    if (config.errors)
      throw new Refusal(`${this.path} cannot be read:\n${config.errors.trim().replace(/\.$/, "")}`, "Mend it first");
    const isSame = (key: "fileNames" | "components" | "options" | "references"): boolean =>
      JSON.stringify(config[key]) === JSON.stringify(this.#sighted?.config[key]);
    const changed = [...this.#stamps]
      .filter(([name, stamp]) => stampOf(realNameOf(name)) !== stamp)
      .map(([name]) => name);
    if (
      !isSame("fileNames") ||
      !isSame("components") ||
      !isSame("options") ||
      !isSame("references") ||
      changed.some((name) => !fs.existsSync(realNameOf(name)))
    ) {
      this.#program?.close();
      this.#program = undefined;
    } else if (this.#program && changed.length > 0) {
      const program = this.#program;
      this.#load(() => program.update(changed));
    }
    if (!this.#program || changed.length > 0) this.#results = undefined;
    this.#isSuspect = false;
    return (this.#sighted = sighted);
  }

  get program(): LiveProgram {
    const sighted = this.#check();
    if (this.#program) return this.#program;
    const { toolchain } = this;
    const start = trustedTime();
    const program = this.#load(() => toolchain.open(sighted.config));
    this.#results = new Results(this.#store, sighted).survey(program.compiler, start);
    return program;
  }

  get compiler(): Compiler {
    return this.program.compiler;
  }

  holds(name: string): boolean {
    return this.compiler.fileNames().includes(name);
  }

  #load(create: () => LiveProgram): LiveProgram {
    const start = trustedTime();
    const program = create();
    // A file that was written while the compiler read it counts as changed the next time.
    this.#stamps = new Map(program.compiler.fileNames().map((name) => [name, stampOf(realNameOf(name), start)]));
    return (this.#program = program);
  }
}
