import type ts from "typescript";
import type { BuildError, Plan } from "../../plan.js";
import { errorsInComponent } from "./apply-to-component.js";
import { componentBehind, realNameOf } from "./virtual-files.js";

/** A virtual file is made to give the types of calls. To find type errors in a component is its framework's job. */
export function isWrittenByUser(fileName: string | undefined): boolean {
  return fileName === undefined || realNameOf(fileName) === fileName;
}

/** The build errors of a program, each where the user wrote the call. */
export function errorsOf(plans: Map<ts.SourceFile, Plan>): BuildError[] {
  return [...plans].flatMap(([{ fileName }, plan]) => {
    const component = componentBehind(fileName);
    return component ? errorsInComponent(component, plan) : plan.errors;
  });
}
