/** Stands in for `node:fs`, which the transformer asks only whether a package.json is there. */
export default { existsSync: (): boolean => false };
