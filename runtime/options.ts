export type Options = Record<string, never>;
