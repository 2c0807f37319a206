export const TYPESCRIPT_FILE = /^[^\0?]*\.(?:[cm]?ts|tsx)(?:\?|$)/;
/** With these queries a file is imported as an asset. */
export const NOT_AS_CODE = /[?&](?:raw|url)\b|[?&](?:shared)?worker(?:&|$)/;
/** For esbuild, which keeps a query apart from the path. */
export const TYPESCRIPT_PATH = /\.(?:[cm]?ts|tsx)$/;

export function isTypeScript(id: string): boolean {
  return TYPESCRIPT_FILE.test(id) && !NOT_AS_CODE.test(id);
}

export function fileOf(id: string): string {
  return id.replace(/\?.*/s, "");
}
