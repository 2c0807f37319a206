import { quantile } from "./measure.js";
import { fastestPeer, leadOver, type Speed } from "./speed.js";

const [WIDTH, LEFT, TOP, ROW, BAR] = [760, 200, 70, 38, 13];
const [MAX_RATIO, UNIT] = [6, 72];
/** A few of each kind, with two that lose. */
const CHARTED = [
  "Integers of 1 to 8 digits",
  "Prices",
  "17-digit floats",
  "Junk",
  "A union of six words",
  "ISO dates",
  "Prices in de-DE",
  "A six-field row",
  "A CSV line",
  "Five ids",
  "URLSearchParams",
  "Loose keys",
];
const SERIES = [
  { label: "over the built-in", color: "#1f6feb" },
  { label: "over the fastest other library", color: "#e8a33d" },
];

/** A bar chart, in SVG, of how many times faster inline-parse is. A bar that is cut off ends in an arrow. */
export function chartOf(all: Speed[], file: Speed): string {
  const chosen = all.filter(({ title }) => CHARTED.includes(title));
  const speeds = chosen.length > 0 ? [...chosen, file] : all;
  const height = TOP + speeds.length * ROW + 30;
  const grid = Array.from({ length: MAX_RATIO }, (_, index) => {
    const x = LEFT + (index + 1) * UNIT;
    const line = `<path d="M${x} ${TOP - 8}V${height - 30}" stroke="${index === 0 ? "#57606a" : "#e1e4e8"}"/>`;
    return `${line}<text x="${x}" y="${height - 14}" text-anchor="middle">${index + 1}×</text>`;
  });
  const legend = SERIES.map(({ label, color }, index) => {
    const x = LEFT + index * 140;
    return `<rect x="${x}" y="37" width="12" height="12" fill="${color}"/><text x="${x + 17}" y="47">${label}</text>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12" fill="#24292f">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    `<text x="${LEFT}" y="24" font-size="15" font-weight="bold">How many times faster inline-parse is</text>`,
    ...legend,
    ...grid,
    ...speeds.map((speed, index) => rowOf(speed, TOP + index * ROW)),
    "</svg>\n",
  ].join("\n");
}

function rowOf(speed: Speed, top: number): string {
  const bars = ["built-in", fastestPeer(speed)].map((other, index) => {
    if (!other || !(other in speed.times)) return "";
    const ratio = quantile(leadOver(speed, other), 0.5);
    const length = Math.round(Math.min(ratio, MAX_RATIO) * UNIT);
    const y = top + index * (BAR + 1);
    const end = ratio > MAX_RATIO ? `l8 ${BAR / 2}l-8 ${BAR / 2}` : `v${BAR}`;
    const label = `${ratio.toFixed(1)} ${index === 0 ? speed.builtIn : other}`;
    return `<path d="M${LEFT} ${y}h${length}${end}H${LEFT}z" fill="${SERIES[index].color}"/><text x="${LEFT + length + 11}" y="${y + 11}" font-size="11">${label}</text>`;
  });
  return `<text x="${LEFT - 8}" y="${top + 18}" text-anchor="end">${speed.title}</text>${bars.join("")}`;
}
