// Configuration from the environment. Try: DATABASE_URL=postgres://db/app PORT=70000 node examples/out/config/main.js
import { ParseError, toOrThrow, type Between, type Int } from "inline-parse";

interface Config {
  port: Between<Int, 1, 65535>;
  databaseUrl: URL;
  logLevel: "debug" | "info" | "warn";
  adminIds: Int[];
}

try {
  const { port, databaseUrl, logLevel, adminIds } = toOrThrow<Config>(process.env, {
    source: "env",
    default: { port: 3000, logLevel: "info", adminIds: [] },
  });
  console.log(`Port ${port}, database at ${databaseUrl.host}, logging at ${logLevel}, ${adminIds.length} admins`);
} catch (error) {
  if (!(error instanceof ParseError)) throw error;
  console.error(`The environment is not valid. ${error.message}`);
  process.exitCode = 1;
}
