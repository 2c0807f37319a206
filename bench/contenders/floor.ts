// The least that JavaScript can do with a whole text: read each character.
import type { Cells, Parse } from "./work.js";

function read(text: string): number {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum += text.charCodeAt(index);
  return sum;
}

const any = (): Parse => (text) => read(text);
export {
  any as integer,
  any as number,
  any as boolean,
  any as word,
  any as level,
  any as date,
  any as uuid,
  any as german,
};
export const row = (): Parse<Cells> => (cells) =>
  read(cells.id) + read(cells.date) + read(cells.price) + read(cells.quantity) + read(cells.paid) + read(cells.status);
