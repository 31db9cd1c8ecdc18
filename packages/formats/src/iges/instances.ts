// Where subfigures and arrays put what they hold. Each takes the numbers that follow the entity's type.
import { type Affine, compose, scaling, translation } from "../shared/placement/affine.js";
import { scaledTo } from "../shared/placement/space.js";
import { listAt } from "./loci.js";

/** The copies that an entity makes. */
export interface Copies {
  /** How many places it has. */
  readonly count: number;
  /** The placement at a place, from 0. All magnify alike. */
  at(place: number): Affine;
  isShown(place: number): boolean;
}

const single = (placement: Affine): Copies => ({ count: 1, at: () => placement, isShown: () => true });

/** An empty field is read as 0, which no scale can be. */
const scaleOf = (stated: number | undefined, absent = 1) => (stated === undefined || stated === 0 ? absent : stated);

/** The list of places, from 1, that comes after its length and a flag: 0 if they alone are shown, 1 if all others are. */
function shownBy([length = 0, flag, ...places]: readonly number[]): Copies["isShown"] {
  const listed = new Set(listAt([length, ...places], 0));
  return (place) => listed.size === 0 || listed.has(place + 1) === (flag !== 1);
}

/** The readers of copies, by type. An array turns its places, and not what stands at them. */
export const COPIES: Readonly<Record<number, (values: readonly number[]) => Copies>> = {
  408: ([, x = 0, y = 0, z = 0, scale]) => single(scaledTo(scaleOf(scale), [x, y, z])),
  // Its places are counted up each column in turn.
  412: ([, scale, x = 0, y = 0, z = 0, columns = 1, rows = 1, dx = 0, dy = 0, angle = 0, ...list]) => ({
    count: columns * rows,
    at(place) {
      const [across, up] = [dx * Math.floor(place / rows), dy * (place % rows)];
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      return scaledTo(scaleOf(scale), [x + across * cos - up * sin, y + across * sin + up * cos, z]);
    },
    isShown: shownBy(list),
  }),
  414: ([, count = 1, x = 0, y = 0, z = 0, radius = 0, start = 0, step = 0, ...list]) => ({
    count,
    at: (place) =>
      translation([x + radius * Math.cos(start + place * step), y + radius * Math.sin(start + place * step), z]),
    isShown: shownBy(list),
  }),
  420: ([, x = 0, y = 0, z = 0, sx, sy, sz]) => {
    const first = scaleOf(sx);
    return single(compose(translation([x, y, z]), scaling(first, scaleOf(sy, first), scaleOf(sz, first))));
  },
};
