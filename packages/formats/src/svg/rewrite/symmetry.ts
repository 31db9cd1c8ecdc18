// The upright and the level mirror of a path.
import { rounded } from "../../shared/digits.js";
import { groupBy } from "../../shared/group-by.js";
import { Box } from "../../shared/placement/box.js";
import { type Likeness, type Mirrors, middleOf } from "./network.js";
import { isLine, type Stride, type Subpath } from "./subpaths.js";

/** So many strides are looked up, of which this share must have a mirror image. A start in mid-edge spoils a few. */
const PROBES = { count: 12, share: 0.6 };

const isBox = (strides: readonly Stride[]): boolean =>
  strides.length <= 4 &&
  strides.every((stride) => isLine(stride) && stride.curve.points[0].some((x, d) => x === stride.curve.points[1][d]));

function mirrorsOfPath(subpaths: readonly Subpath[], likeness: Likeness): Mirrors {
  const strides = subpaths.flatMap((subpath) => subpath.strides);
  // A box stays symmetric however it is rounded.
  if (isBox(strides)) return [];
  const box = new Box();
  for (const {
    curve: { points },
  } of strides)
    box.add([points[0], points[points.length - 1]]);
  const middles = strides.map(middleOf);
  const count = Math.min(PROBES.count, strides.length);
  return [0, 1].map((axis) => {
    const sum = box.low[axis] + box.high[axis];
    const reach = Math.max(2 * likeness(subpaths[0]), 1e-12 * (Math.abs(sum) + box.diagonal));
    if (box.high[axis] - box.low[axis] <= 4 * reach) return undefined;
    for (let i = 0, misses = 0; i < count; i++) {
      const own = middles[Math.floor(((i + 0.5) * strides.length) / count)];
      const isImage = (other: readonly number[]): boolean =>
        Math.abs(other[axis] + own[axis] - sum) <= reach && Math.abs(other[1 - axis] - own[1 - axis]) <= reach;
      if (!middles.some(isImage) && ++misses > (1 - PROBES.share) * count) return undefined;
    }
    return sum;
  });
}

/** The mirrors of the first path of a group that has any. */
export function mirrorsOf(group: readonly Subpath[], likeness: Likeness): Mirrors {
  // A mirror may shift the whole group, and a marker's vertex has to stay.
  if (group.some(({ path }) => Object.keys(path.paint.markers).length > 0)) return [];
  for (const subpaths of groupBy(group, ({ path }) => path).values()) {
    const mirrors = mirrorsOfPath(subpaths, likeness);
    if (mirrors.some((sum) => sum !== undefined)) return mirrors;
  }
  return [];
}

/** Mirrors with few digits, whose sums differ from the true ones by `most` at most. */
export const shortMirrors = (mirrors: Mirrors, most: number): Mirrors =>
  mirrors.map((sum) => {
    for (let decimals = 0; sum !== undefined && decimals < 16; decimals++) {
      const short = rounded(sum, decimals);
      if (Math.abs(short - sum) <= most) return short;
    }
    return sum;
  });
