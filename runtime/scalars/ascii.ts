// Character codes. The build writes a constant in place only if its file imports nothing.
export const LINE_FEED = 10;
export const RETURN = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const PLUS = 43;
export const COMMA = 44;
export const HYPHEN = 45;
export const POINT = 46;
export const SLASH = 47;
export const COLON = 58;
export const LETTER_T = 84;
export const LETTER_Z = 90;
export const BRACKET = 91;
