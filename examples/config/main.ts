// Configuration from the environment. Try: DATABASE_URL=postgres://db/app PORT=70000 node examples/out/config/main.js
import { ParseError, toOrThrow, type Between, type Int, type WithDefault } from "inline-parse";

interface Config {
  port: WithDefault<Between<Int, 1, 65535>, 3000>;
  databaseUrl: URL;
  logLevel: WithDefault<"debug" | "info" | "warn", "info">;
  adminIds: WithDefault<Int[], "[]">;
}

try {
  const { port, databaseUrl, logLevel, adminIds } = toOrThrow<Config>(process.env, { source: "env" });
  console.log(`Port ${port}, database at ${databaseUrl.host}, logging at ${logLevel}, ${adminIds.length} admins`);
} catch (error) {
  if (!(error instanceof ParseError)) throw error;
  console.error(`The environment is not valid. ${error.message}`);
  process.exitCode = 1;
}
