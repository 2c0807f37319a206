const MAX_LINES = 24;

/** Cuts the middle out of each long line and of a long run of lines, and says how much is left out. */
export function shorten(text: string, maxLength = 160): string {
  const lines = text.split("\n");
  const kept =
    lines.length > MAX_LINES
      ? [...lines.slice(0, 12), `  … ${lines.length - 14} more lines`, ...lines.slice(-2)]
      : lines;
  return kept.map((line) => shortenLine(line, maxLength)).join("\n");
}

function shortenLine(line: string, maxLength: number): string {
  const characters = [...line];
  if (characters.length <= maxLength) return line;
  const [start, end] = [characters.slice(0, maxLength / 2), characters.slice(-20)];
  return `${start.join("")} … ${characters.length - start.length - end.length} more characters … ${end.join("")}`;
}
