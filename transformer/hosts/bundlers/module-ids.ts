export const TYPESCRIPT_FILE = /^[^\0?]*\.(?:[cm]?ts|tsx)(?:\?|$)/;
/** A framework asks for the parts of a component with a query, and takes them from the whole, which is compiled. */
export const COMPONENT_FILE = /^[^\0?]*\.(?:vue|svelte|astro)(?:$|\?(?!(?:.*&)?(?:vue|svelte|astro)(?:[&=]|$)))/;
/** With these queries a file is imported as an asset. */
export const NOT_AS_CODE = /[?&](?:raw|url)\b|[?&](?:shared)?worker(?:&|$)/;
/** For esbuild, which keeps a query apart from the path. */
export const TYPESCRIPT_PATH = /\.(?:[cm]?ts|tsx)$/;

export function isTypeScript(id: string): boolean {
  return (TYPESCRIPT_FILE.test(id) || COMPONENT_FILE.test(id)) && !NOT_AS_CODE.test(id);
}

export function fileOf(id: string): string {
  return id.replace(/\?.*/s, "");
}
