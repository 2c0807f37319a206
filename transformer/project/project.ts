import type { Compiler } from "../compiler/compiler.js";
import { Refusal } from "../describe/refusal.js";
import { isUnchanged, stampOf, statOf, trustedTime } from "./cache/stamps.js";
import { Store } from "./cache/store.js";
import { keyOf, storedConfig, type StoredConfig } from "./cache/stored-config.js";
import { afterEdits, filesTouchedSince, summarizeProgram, summarizeScan, type Summary } from "./cache/summary.js";
import { realNameOf } from "./components/virtual-files.js";
import { findToolchain } from "./find-toolchain.js";
import { scanProject } from "./import-scan.js";
import type { Config, LiveProgram, Toolchain } from "./toolchain.js";

interface Opened {
  program: LiveProgram;
  /** Of the files as this program read them. */
  summary: Summary;
}

/** One tsconfig and its program, which is opened, or brought in step with the disk, only when it is asked for. */
export class Project {
  readonly store: Store;
  /** These two stand for the disk since the last `invalidate`. */
  #config: StoredConfig | undefined;
  #summary: Summary | undefined;
  #lastSummary: Summary | undefined;
  #opened: Opened | undefined;
  #isProgramCurrent = false;

  constructor(readonly path: string) {
    this.store = new Store(path);
  }

  get toolchain(): Toolchain {
    return findToolchain(this.path);
  }

  /** Makes the next use compare what is known with the disk. */
  invalidate(): void {
    this.#config = this.#summary = undefined;
    this.#isProgramCurrent = false;
  }

  get config(): Config {
    return this.#storedConfig.config;
  }

  /** From the cheapest source that has it: an earlier one, a scan of the imports, or the program. */
  get summary(): Summary {
    return (this.#summary ??= this.#earlierSummary() ?? this.#scannedSummary() ?? this.#currentProgram().summary);
  }

  /** As `summary`, for a file that the host may have seen edited before it told us so. */
  summaryFor(name: string): Summary {
    const known = this.summary.files[name];
    if (known && known.stamp !== stampOf(realNameOf(name))) this.invalidate();
    return this.summary;
  }

  get program(): LiveProgram {
    return this.#currentProgram().program;
  }

  get compiler(): Compiler {
    return this.program.compiler;
  }

  holds(name: string): boolean {
    return this.compiler.fileNames().includes(name);
  }

  get #storedConfig(): StoredConfig {
    const stored = (this.#config ??= storedConfig(this.store, this.path, () => this.toolchain));
    const { errors } = stored.config;
    if (errors) throw new Refusal(`${this.path} cannot be read:\n${errors.trim().replace(/\.$/, "")}`, "Mend it first");
    return stored;
  }

  #earlierSummary(): Summary | undefined {
    const earlier = this.#lastSummary ?? this.store.read<Summary>(`summary ${this.path}`);
    const summary = earlier && this.#hasSameSetting(earlier) ? afterEdits(earlier, () => this.toolchain) : undefined;
    return summary && (summary === earlier ? (this.#lastSummary = summary) : this.#keep(summary));
  }

  #scannedSummary(): Summary | undefined {
    if (this.#opened) return undefined;
    const { toolchain } = this;
    const start = trustedTime();
    const scan = scanProject(toolchain, this.config);
    return scan && this.#keep(summarizeScan(toolchain.syntax, scan, this.#storedConfig, start));
  }

  #currentProgram(): Opened {
    const last = this.#opened;
    if (last && this.#isProgramCurrent) return last;
    const { toolchain } = this;
    const config = this.#storedConfig;
    const start = trustedTime();
    const touched = last ? filesTouchedSince(last.summary) : [];
    const canUpdate = last && this.#hasSameSetting(last.summary) && touched.every((name) => statOf(realNameOf(name)));
    let opened = last;
    if (!opened || !canUpdate || touched.length > 0) {
      this.#opened = undefined;
      if (!canUpdate) last?.program.close();
      const program = canUpdate ? last.program.update(touched) : toolchain.open(config.config);
      opened = this.#opened = { program, summary: this.#keep(summarizeProgram(program.compiler, config, start)) };
    }
    this.#summary = opened.summary;
    this.#isProgramCurrent = true;
    return opened;
  }

  /** Whether nothing has changed but the text of the project's own files. */
  #hasSameSetting({ config, surroundings }: Summary): boolean {
    return config === keyOf(this.#storedConfig) && isUnchanged(surroundings);
  }

  #keep(summary: Summary): Summary {
    if (summary.surroundings.isTrusted) this.store.write(`summary ${this.path}`, summary);
    return (this.#lastSummary = summary);
  }
}
