// Two edges that run side by side paint a sliver: a fine line, a gap or a rim. If each moved by the whole tolerance, it
// could double or vanish. So such edges get a share of their distance as their leeway.
import { groupBy } from "../../shared/group-by.js";
import type { Affine } from "../../shared/placement/affine.js";
import { planeStretch } from "../../shared/placement/affine.js";
import { Box } from "../../shared/placement/box.js";
import { samePoint } from "../../shared/placement/chain.js";
import { largest } from "../../shared/placement/space.js";
import { ChordGrid } from "./chords.js";
import { chordOf, type Stride, type Subpath } from "./subpaths.js";

/** In tolerances: the widest sliver, and the shortest that counts. */
const SLIVER = { width: 2.5, length: 6 };
/** The leeway as a share of a sliver's width; the least, in tolerances; and the least where edges lie on each other. */
const LEEWAY = { share: 0.35, least: 0.25, flush: 0.1 };
/**
 * Strokes count up to a reach of `widest` tolerances, and under a tolerance of up to `coarsest` of the picture. Beyond
 * that the user has asked to smooth lines by more than their width.
 */
const STROKES = { widest: 4, coarsest: 1 / 400 };
/** Chords are side by side if the slope of one to the other is below this. */
const PARALLEL = 0.4;

const isSameMap = (a: Affine, b: Affine): boolean => a === b || a.every((axis, i) => samePoint(axis, b[i]));

/** A subpath in one of its places. */
interface Placed {
  readonly subpath: Subpath;
  readonly map: Affine;
  readonly scene?: object;
  /** Half the width of its stroke. */
  readonly reach: number;
}

function limitScene(placed: readonly Placed[], tolerance: number, size: number): void {
  let [count, length] = [0, 0];
  for (const { subpath, map } of placed) {
    count += subpath.strides.length;
    length += planeStretch(map) * subpath.strides.reduce((sum, stride) => sum + chordOf(stride), 0);
  }
  // Long edges are not cut into more chords than there are edges.
  const chords = new ChordGrid(tolerance / 5, Math.max(size / 40, length / (count + 500)));
  const strides: Stride[] = [];
  const maps: Affine[] = [];
  const reaches: number[] = [];
  for (const { subpath, map, reach } of placed) {
    for (const stride of subpath.strides) {
      chords.add(stride, strides.push(stride) - 1, map);
      maps.push(map);
      reaches.push(reach);
    }
  }
  const { values } = chords;
  const widest = SLIVER.width * tolerance;
  // For each stride: along what length it borders a sliver, and that sliver's area.
  const [lengths, areas] = [new Float64Array(strides.length), new Float64Array(strides.length)];
  chords.pairs(widest + 2 * largest(placed, ({ reach }) => reach), (a, b) => {
    const dx = values[a + 2] - values[a];
    const dy = values[a + 3] - values[a + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    // The second chord's ends, along and across the first.
    const u0 = ((values[b] - values[a]) * dx + (values[b + 1] - values[a + 1]) * dy) / length;
    const u1 = ((values[b + 2] - values[a]) * dx + (values[b + 3] - values[a + 1]) * dy) / length;
    let from = Math.max(0, Math.min(u0, u1));
    let to = Math.min(length, Math.max(u0, u1));
    if (!(to - from > 1e-3 * tolerance)) return;
    const v0 = ((values[b + 1] - values[a + 1]) * dx - (values[b] - values[a]) * dy) / length;
    const slope =
      (((values[b + 3] - values[a + 1]) * dx - (values[b + 2] - values[a]) * dy) / length - v0) / (u1 - u0) || 1e-12;
    if (Math.abs(slope) > PARALLEL) return;
    const own = values[a + 4];
    const other = values[b + 4];
    const both = reaches[own] + reaches[other];
    const crossing = u0 - v0 / slope;
    from = Math.max(from, crossing - (widest + both) / Math.abs(slope));
    to = Math.min(to, crossing + (widest + both) / Math.abs(slope));
    const isOne = own !== other && strides[own].border >= 0 && strides[own].border === strides[other].border;
    if (!(to > from) || (isOne && isSameMap(maps[own], maps[other]))) return;
    const distance = (Math.abs(v0 + slope * (from - u0)) + Math.abs(v0 + slope * (to - u0))) / 2;
    // A stroke has an edge on each side: the sliver lies between the two strokes, or beside the wider.
    const width = Math.min(Math.abs(distance - both), Math.abs(distance - Math.abs(reaches[own] - reaches[other])));
    if (width > widest) return;
    lengths[own] += to - from;
    lengths[other] += to - from;
    areas[own] += (to - from) * width;
    areas[other] += (to - from) * width;
  });
  for (let i = 0, at = 0; i < placed.length; i++) {
    const { length: count } = placed[i].subpath.strides;
    for (let first = at, end = first + 1; first < at + count; first = end++) {
      if (lengths[first] === 0) continue;
      // A sliver may run along many short strides.
      let total = lengths[first];
      while (end < at + count && lengths[end] > 0) total += lengths[end++];
      for (let k = first; k < end && total > SLIVER.length * tolerance; k++) {
        const width = areas[k] / lengths[k];
        const leeway =
          width < LEEWAY.flush * tolerance
            ? LEEWAY.flush * tolerance
            : Math.max(LEEWAY.least * tolerance, LEEWAY.share * width);
        strides[k].leeway = Math.min(strides[k].leeway, leeway);
      }
    }
    at += count;
  }
}

/** A shape that is a few tolerances large, such as a dot or an eye, gets this share of its size as its leeway. */
const SPECK = 0.1;

function limitSpeck({ strides }: Subpath, scale: number, tolerance: number): void {
  const box = new Box();
  for (const { curve } of strides) if (SPECK * scale * box.add(curve.points).diagonal > tolerance) return;
  const leeway = Math.max(LEEWAY.least * tolerance, SPECK * scale * box.diagonal);
  for (const stride of strides) stride.leeway = Math.min(stride.leeway, leeway);
}

/** A sliver narrower than this share of the picture cannot be seen at any size at which the picture can. */
const FINEST = 1 / 8000;

/**
 * Sets the leeway of the strides of some subpaths, for a tolerance and a size of the picture in the root's user units.
 * Strides of one border will get the same result, and so paint no sliver where they lie on each other.
 */
export function limitLeeway(subpaths: readonly Subpath[], tolerance: number, size: number): void {
  if (!(tolerance > FINEST * size)) return;
  const placed: Placed[] = [];
  for (const subpath of subpaths) {
    const { paint, places, scale } = subpath.path;
    if (paint.isFilled) limitSpeck(subpath, scale, tolerance);
    for (const { map, scene } of places) {
      const reach = planeStretch(map) * largest(paint.strokes, (stroke) => stroke.reach);
      const counts =
        reach > 0 ? reach < STROKES.widest * tolerance && tolerance < STROKES.coarsest * size : paint.isFilled;
      if (counts) placed.push({ subpath, map, scene, reach });
    }
  }
  for (const own of groupBy(placed, ({ scene }) => scene).values())
    limitScene(own, tolerance, Math.max(size, 200 * tolerance));
}
