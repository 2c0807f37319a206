import type ts from "typescript";
import { BRANDED_SCALARS, BUILT_IN_SCALARS } from "../describe/description.js";
import { Refusal } from "../describe/refusal.js";

/** The plugin's options. Every host reads them from the same entries in `compilerOptions.plugins`. */
export interface Settings {
  overrides: readonly string[];
  /** Why the options cannot be used. Every call is then refused, for the hosts that drop other diagnostics. */
  problem?: Refusal;
}

const OVERRIDABLE: readonly string[] = [...BUILT_IN_SCALARS.keys(), ...BRANDED_SCALARS.keys()];
const OWN_OPTIONS = ["overrides"];
const TS_PATCH_OPTIONS = [
  ...["transform", "transformProgram", "name", "type", "import", "after", "afterDeclarations"],
  ...["isEsm", "resolvePathAliases", "tsConfig"],
];

/** `direct` is the entry that ts-patch or another tool passed to the transformer itself. */
export function readSettings(options: ts.CompilerOptions, direct: object = {}): Settings {
  const entries = [direct, ...pluginEntries(options, /^inline-parse\/(?:transformer|program)$/)];
  const given = entries.flatMap((entry): [string, unknown][] => Object.entries(entry));
  const refuse = (problem: string, remedy: string): Settings => ({
    overrides: [],
    problem: new Refusal(problem, remedy),
  });

  const unknown = given.find(([key]) => !OWN_OPTIONS.includes(key) && !TS_PATCH_OPTIONS.includes(key));
  if (unknown)
    return refuse(`the plugin has no option "${unknown[0]}"`, `The known options are: ${OWN_OPTIONS.join(", ")}`);
  const lists = given.filter(([key]) => key === "overrides").map(([, value]) => value);
  const overrides = lists
    .flat()
    .filter((name) => typeof name === "string")
    .filter((name) => OVERRIDABLE.includes(name));
  if (lists.every(Array.isArray) && overrides.length === lists.flat().length) return { overrides };
  return refuse('the option "overrides" is not a list of built-in types', `Choose from: ${OVERRIDABLE.join(", ")}`);
}

export function pluginEntries({ plugins }: ts.CompilerOptions, transform: RegExp): object[] {
  const entries: unknown[] = Array.isArray(plugins) ? plugins : [];
  return entries.filter((entry): entry is object => {
    return (
      typeof entry === "object" && entry !== null && "transform" in entry && transform.test(String(entry.transform))
    );
  });
}
