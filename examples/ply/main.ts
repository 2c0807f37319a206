// Reads a mesh of triangles and quads from an ASCII PLY file: node examples/out/ply/main.js [FILE]
import fs from "node:fs";
import { toOrThrow, tryTo, type Float32, type UInt32 } from "inline-parse";
import { decode } from "../decode.js";

type Vertex = [x: Float32, y: Float32, z: Float32, ...others: Float32[]];
type Face3 = [3, UInt32, UInt32, UInt32];
type Face4 = [4, UInt32, UInt32, UInt32, UInt32];

const separator = " ";

function summarise(text: string): string {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ name: `line ${index + 1}`, line: line.trim() }))
    .filter(({ line }) => line !== "");
  const header = lines.splice(0, lines.findIndex(({ line }) => line === "end_header") + 1);
  if (!header.some(({ line }) => /^format\s+ascii\b/.test(line))) throw new Error("it has no ASCII PLY header");

  const elements = header.flatMap(({ line }) =>
    [tryTo<["element", string, UInt32]>(line, { separator })].filter((element) => element !== undefined),
  );
  const announced = elements.reduce((sum, [, , count]) => sum + count, 0);
  if (announced !== lines.length)
    throw new Error(`its header announces ${announced} lines of data, and it has ${lines.length}`);

  const sections = new Map(elements.map(([, element, count]) => [element, lines.splice(0, count)]));
  const vertices = (sections.get("vertex") ?? []).map(({ line, name }) => toOrThrow<Vertex>(line, { separator, name }));
  const faces = (sections.get("face") ?? []).map(({ line, name }) =>
    toOrThrow<Face3 | Face4>(line, { separator, name }),
  );
  const triangles = faces.filter(([corners]) => corners === 3).length;
  return `${vertices.length} vertices, ${triangles} triangles, ${faces.length - triangles} quads`;
}

const file = process.argv[2] ?? new URL("../../ply/pyramid.ply", import.meta.url);
try {
  console.log(summarise(decode(fs.readFileSync(file))));
} catch (error) {
  console.error(`Cannot read ${file}: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
