import fs from "node:fs";
import path from "node:path";
import { isInstalled } from "../compiler/modules.js";
import { Refusal } from "../describe/refusal.js";
import { configsAbove, findConfig } from "./find-config.js";
import { Project } from "./project.js";

/** Finds the project of a file, and keeps one for each tsconfig. */
export class Projects {
  readonly #projects = new Map<string, Project>();
  readonly #tsconfig: string | undefined;

  constructor(tsconfig?: string) {
    this.#tsconfig = tsconfig && findConfig(tsconfig);
  }

  invalidate(): void {
    for (const project of this.#projects.values()) project.invalidate();
  }

  /** The project that lists the file, else the nearest one. This opens no program. */
  nearestTo(name: string): Project | undefined {
    return this.#listing(name) ?? this.#candidatesFor(name).next().value;
  }

  /** As `nearestTo`, but a file with no tsconfig above it falls to the project of the current folder. */
  likelyFor(name: string): Project | undefined {
    return isInstalled(name) ? undefined : (this.nearestTo(name) ?? this.nearestTo(path.resolve("file")));
  }

  #listing(name: string): Project | undefined {
    for (const project of this.#candidatesFor(name)) if (project.config.fileNames.includes(name)) return project;
    return undefined;
  }

  /** A file that no tsconfig lists is still in the program of one that imports it. */
  holding(name: string): Project | undefined {
    const holds = (project: Project): boolean => project.holds(name);
    if (isInstalled(name)) return [...this.#projects.values()].find(holds);
    return (
      this.#listing(name) ??
      [...new Set([...this.#candidatesFor(name), ...this.#projects.values()])].find(holds) ??
      // A worker may be given a file of a sibling package before any file of the app that imports it.
      [...this.#candidatesFor(path.resolve("file"))].find(holds)
    );
  }

  /** From the nearest tsconfig upward, each followed by those that it references. */
  *#candidatesFor(name: string): Generator<Project, undefined> {
    const seen = new Set<string>();
    for (const root of this.#tsconfig ? [this.#tsconfig] : configsAbove(name)) {
      const queue = [root];
      for (const config of queue) {
        if (seen.has(config) || !fs.existsSync(config)) continue;
        seen.add(config);
        const project = this.#projects.get(config) ?? new Project(config);
        this.#projects.set(config, project);
        yield project;
        queue.push(...project.config.references);
      }
    }
  }

  outsideRefusal(name: string): Refusal {
    const nearest = this.#candidatesFor(name).next().value;
    return nearest
      ? new Refusal(`${name} is outside ${nearest.path}, so its types are unknown`, 'Add the file to "include" there')
      : new Refusal(
          `there is no tsconfig.json above ${name}, so its types are unknown`,
          'Create one with "npx tsc --init"',
        );
  }
}
