import type ts from "typescript";
import { applyToText, type Rewritten } from "../apply/apply-to-text.js";
import type { Compiler } from "../compiler/compiler.js";
import { Refusal } from "../describe/refusal.js";
import type { Plan } from "../plan.js";

/** For a file that an earlier plugin has changed. It is safe only while the calls still mean what they mean on disk. */
export function rewriteChanged(
  compiler: Compiler,
  file: ts.SourceFile | undefined,
  plan: Plan | undefined,
  onDisk: Plan,
): Rewritten {
  const calleesOf = ({ edits }: Plan): string => edits.map((edit) => edit.callee).join();
  if (file && plan?.prelude === onDisk.prelude && calleesOf(plan) === calleesOf(onDisk))
    return applyToText(compiler, file, plan, "plain");
  throw new Refusal(
    `another plugin changed the calls or removed the types of ${file?.fileName} before this one saw it`,
    "Put the inline-parse plugin first in the list of plugins",
  );
}
