import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export const ROOT = path.join(import.meta.dirname, "../..");
export const SCRATCH = path.join(ROOT, ".scratch");

/** A new folder from which `inline-parse` resolves to the built package, and each tool to the installed one. */
export function scratchFolder() {
  return fs.mkdtempSync(path.join(SCRATCH, "project-"));
}

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  }
  return folder;
}

export function run(command, parameters, cwd, env = {}) {
  const done = spawnSync(command, parameters, {
    cwd,
    encoding: "utf8",
    env: { ...process.env, NO_COLOR: "1", ...env },
  });
  return { status: done.status, stdout: done.stdout, output: `${done.stdout}${done.stderr}${done.error ?? ""}` };
}

/** The standard output of a command that must succeed. */
export function succeed(command, parameters, cwd, env?) {
  const { status, stdout, output } = run(command, parameters, cwd, env);
  if (status !== 0) throw new Error(`${command} ${parameters.join(" ")} exited with ${status}:\n${output}`);
  return stdout;
}

export const bin = (name, root = ROOT) => path.join(root, "node_modules/.bin", name);

export const tsconfig = (options = {}, rest = {}) => ({
  compilerOptions: {
    ...{ strict: true, target: "es2022", module: "nodenext", types: [], skipLibCheck: true },
    ...{ rootDir: "src", outDir: "out", plugins: [{ transform: "inline-parse/transformer" }], ...options },
  },
  include: ["src"],
  ...rest,
});
