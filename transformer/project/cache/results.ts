// The rewritten files of one project, kept on disk.
import { SourceMap } from "magic-string";
import type { Rewritten } from "../../apply/apply-to-text.js";
import type { Compiler } from "../../compiler/compiler.js";
import { namesCall } from "../../find/call-names.js";
import { mayRenameCall } from "./renamings.js";
import { hashOf, type Store } from "./store.js";
import type { SightedConfig } from "./stored-config.js";
import { contentsNow, surveyOf, textOf, type Survey } from "./survey.js";

/** `undefined` is a file with no call. */
export type Result = (Rewritten & { dependencies: string[] }) | undefined;

/** What was learnt of a file from its program. It may rest on any of `dependencies`. */
export interface Finding {
  dependencies: string[];
}

interface Entry<Value> {
  survey: string;
  code: string;
  /** The files that can change the result by an edit inside them, and a hash of what they held. */
  sources: string[];
  contents: string;
  result?: Value;
}

type StoredResult = Finding & { code: string; map: object };

/** Stands for the disk at one moment. A project makes a new one whenever files may have changed. */
export class Results {
  readonly #cleared = new Set<string>();
  readonly #subject: string;
  #survey: Survey | undefined;
  #contents: Map<string, string> | undefined;
  #mayRename = false;

  constructor(
    private readonly store: Store,
    private readonly config: SightedConfig,
  ) {
    this.#subject = `survey ${config.config.path}`;
  }

  /** Loads what an earlier process left. */
  load(): this {
    const survey = this.store.read<Survey>(this.#subject);
    this.#contents = survey && contentsNow(survey, this.config);
    this.#survey = this.#contents && survey;
    return this;
  }

  /** Records a program that was just opened. Only its results may then be kept. */
  survey(compiler: Compiler, trustedBefore: number): this {
    const survey = surveyOf(compiler, this.config, trustedBefore);
    if (survey) this.store.write(this.#subject, survey);
    this.#survey = survey;
    this.#contents = survey && new Map(survey.files.map(([name, , content]) => [name, content]));
    return this;
  }

  /** Gives `undefined` where only the program can tell. */
  recall(name: string, code: string): { result: Result } | undefined {
    if (!namesCall(code) && !this.#mayBeRenamedIn(name)) return { result: undefined };
    const entry = this.#read<StoredResult>("result", name, code);
    if (!entry) return undefined;
    if (!entry.result) return { result: undefined };
    // A source map has only data besides its prototype.
    const map = Object.setPrototypeOf(entry.result.map, SourceMap.prototype) as SourceMap;
    return { result: { ...entry.result, map: () => map } };
  }

  keep(name: string, code: string, result: Result, sourcesOf: () => string[]): void {
    if (!this.#contents?.has(name) || (!namesCall(code) && !this.#survey?.hasRenamings)) return;
    const stored = result && { code: result.code, map: result.map(), dependencies: result.dependencies };
    this.#write("result", name, code, stored, sourcesOf());
  }

  /** `job` tells apart the findings of one file. */
  recallFinding<Value extends Finding>(job: string, name: string, code: string): Value | undefined {
    return this.#read<Value>(job, name, code)?.result;
  }

  keepFinding(job: string, name: string, code: string, finding: Finding): void {
    if (this.#contents?.has(name)) this.#write(job, name, code, finding, finding.dependencies);
  }

  #read<Value>(job: string, name: string, code: string): Entry<Value> | undefined {
    const entry = this.#contents && this.store.read<Entry<Value>>(`${job} ${name}`);
    if (!entry || entry.survey !== this.#survey?.id || entry.code !== hashOf(code)) return undefined;
    // The host may have seen an edit before it told us of it.
    return entry.contents === this.#hashOfContents(entry.sources) && this.#isCurrent(name) ? entry : undefined;
  }

  #write(job: string, name: string, code: string, result: Finding | undefined, from: string[]): void {
    const survey = this.#survey?.id;
    if (!survey) return;
    // A component's name in the program has one more ending.
    const named = from.flatMap((source) => [source, source.replace(/\.\w+$/, "")]);
    const sources = [name, ...named.filter((source) => this.#contents?.has(source))];
    const entry: Entry<Finding> = { survey, code: hashOf(code), sources, contents: this.#hashOfContents(sources) };
    if (result) entry.result = result;
    this.store.write(`${job} ${name}`, entry);
  }

  #mayBeRenamedIn(name: string): boolean {
    if (this.#survey && (this.#survey.hasRenamings || this.#contents?.has(name))) return this.#survey.hasRenamings;
    const roots = this.#cleared.size > 0 || this.#survey ? [name] : [name, ...this.config.config.fileNames];
    return (this.#mayRename ||= mayRenameCall(roots, this.#cleared));
  }

  #isCurrent(name: string): boolean {
    return this.#contents?.get(name) === hashOf(textOf(name));
  }

  #hashOfContents(sources: string[]): string {
    return hashOf(sources.map((source) => this.#contents?.get(source)));
  }
}
