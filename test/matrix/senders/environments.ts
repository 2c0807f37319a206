import path from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../../support/compile.js";
import { run, write } from "../../support/files.js";

const PROGRAM = `import { toOrThrow, type Int } from "inline-parse";
declare const process: { env: unknown };
interface Config {
  port: Int; debug: boolean; motto: string; key: string; hosts: string[]; ids: Int[];
  db: { host: string; poolSize: Int }; limits: { rate: number }; smtp?: { host: string };
}
console.log(JSON.stringify(toOrThrow<Config>(process.env, { source: "env", prefix: "APP_" })));
`;
const FILE = `# A comment
export APP_PORT="8080"
APP_DEBUG = true # for now
APP_MOTTO='a, b # c'
APP_KEY="one
two"
APP_HOSTS=["a,1","b"]
APP_IDS=1, 2,
APP_DB_HOST=prod
APP_DB__POOL_SIZE='5'
APP_LIMITS='{"rate": 1.5}'
APP_SMTP_HOST=
`;
const CONFIG = {
  ...{ port: 8080, debug: true, motto: "a, b # c", key: "one\ntwo", hosts: ["a,1", "b"], ids: [1, 2] },
  ...{ db: { host: "prod", poolSize: 5 }, limits: { rate: 1.5 } },
};
const LOADERS = {
  "node --env-file": () => "--env-file=.env",
  dotenv: (require) => `--require=${require.resolve("dotenv/config")}`,
};

export function testEnvironments(tools) {
  let folder;
  describe.each(Object.entries(LOADERS))("%s", (_loader, flagOf) => {
    function start(file) {
      folder ??= compile(PROGRAM).folder;
      write(folder, { ".env": file });
      return run(tools.node, [flagOf(tools.require), path.join("out", "main.js")], folder);
    }

    test.each([
      ["LF", "\n"],
      ["CRLF", "\r\n"],
    ])("a file with %s is read", (_name, lineEnd) => {
      const { status, stdout, output } = start(FILE.replaceAll("\n", lineEnd));
      expect(status, output).toBe(0);
      expect(JSON.parse(stdout.trim().split("\n").at(-1))).toEqual(CONFIG);
    });

    test("an error names the variables to set", () => {
      const { status, output } = start(FILE.replace("8080", "80a").replace("APP_DB_HOST=prod", ""));
      expect(status).toBe(1);
      expect(output).toMatch(/2 problems:\n- APP_PORT: .*\n- APP_DB_HOST: .*missing/);
    });
  });
}
