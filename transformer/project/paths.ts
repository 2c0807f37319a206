// A compiler knows each file by one spelling, and a host by that of its platform. Paths are converted only here.
import path from "node:path";

/** `c:\app\a.ts` becomes `C:/app/a.ts`. An editor's terminal may give the drive in lower case, and a link never does. */
export function toCompilerPath(name: string): string {
  return name.replaceAll("\\", "/").replace(/^[a-z](?=:\/)/, (drive) => drive.toUpperCase());
}

/** webpack and `node --watch` compare paths as text, so on Windows they need backslashes, and the drive as they spell it. */
export function toHostPath(name: string, spelledByHost: string, platform: path.PlatformPath = path): string {
  const drive = /^[a-z]:/i.exec(spelledByHost)?.[0];
  return platform.normalize(drive && name.startsWith(drive.toUpperCase()) ? drive + name.slice(2) : name);
}

/** The nearest first. */
export function* foldersAbove(name: string): Generator<string> {
  for (let folder = path.dirname(name), below = ""; folder !== below; below = folder, folder = path.dirname(folder)) {
    yield folder;
  }
}
