import { fork, type Serializable } from "node:child_process";
import path from "node:path";

export function markdownTable(header: string[], rows: string[][]): string {
  const widths = header.map((_, column) => Math.max(3, ...[header, ...rows].map((row) => row[column].length)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  return [header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

/** Sends one message to a new process, and gives its answer. */
export function askProcess<Answer>(script: string, question: Serializable, flags: string[] = []): Promise<Answer> {
  const child = fork(path.join(import.meta.dirname, script), {
    execArgv: [...process.execArgv, ...flags],
    serialization: "advanced",
    // With this zone, `new Date` reads a time that names none as inline-parse does.
    env: { ...process.env, TZ: "UTC" },
  });
  child.send(question);
  return new Promise((resolve, reject) => {
    // Each script answers with the type that its caller names.
    child.once("message", (answer) => resolve(answer as Answer));
    child.once("close", (code) => reject(new Error(`${script} exited with ${code}.`)));
  });
}
