import svgpath from "svgpath";
import { readSvg } from "../../src/svg/index.js";
import { bytesOf } from "../shared/placement/support.js";

export const svg = (content, root = 'viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${content}</svg>`;
export const open = (content, root?) => readSvg(bytesOf(svg(content, root)));
export const CUBIC = "M0 0C10 40 50 -30 60 10";

/** The drawn curves, with y pointing down again. */
export const curvesOf = (content) =>
  open(content)
    .drawing()
    .curves.map(({ curve }) => ({ ...curve, points: curve.points.map(([x, y]) => [x, 0 - y]) }));

/** The data of each path of a file. */
export const dataIn = (text) => [...`${text}`.matchAll(/ d="([^"]*)"/g)].map((match) => match[1]);

/** The subpaths of path data as svgpath reads them: each a list of Bézier curves, with any closing line. */
export function subpathsIn(data) {
  const subpaths = [];
  svgpath(data)
    .abs()
    .unshort()
    .unarc()
    .iterate(([letter, ...values], _, x, y) => {
      if (letter === "M") return void subpaths.push(Object.assign([], { start: values }));
      const own = subpaths.at(-1);
      const flat = { H: [values[0], y], V: [x, values[0]], Z: own.start }[letter] ?? values;
      const points = [[x, y], ...Array.from({ length: flat.length / 2 }, (_, i) => flat.slice(2 * i, 2 * i + 2))];
      if (letter !== "Z" || Math.hypot(x - flat[0], y - flat[1]) > 1e-9) own.push(points);
    });
  return subpaths;
}

const pointAt = (points, t) =>
  points.length === 1
    ? points[0]
    : pointAt(
        points.slice(1).map((q, i) => q.map((x, d) => t * x + (1 - t) * points[i][d])),
        t,
      );

/** Points along some Bézier curves. Where many are asked for, to stand for the curves, a line needs only its ends. */
export const pointsAlong = (curves, steps = 48) =>
  curves.flatMap((points) =>
    points.length === 2 && steps > 8 ? points : Array.from({ length: steps + 1 }, (_, i) => pointAt(points, i / steps)),
  );

/** The furthest that one of some points is from the lines through others. */
export function strayOf(points, others) {
  const apart = ({ 0: x, 1: y }, { 0: ax, 1: ay }, { 0: bx, 1: by }) => {
    const t = Math.max(
      0,
      Math.min(1, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0),
    );
    return Math.sqrt((x - ax - t * (bx - ax)) ** 2 + (y - ay - t * (by - ay)) ** 2);
  };
  const nearest = (point) =>
    others.reduce((least, other, i) => Math.min(least, apart(point, other, others[i + 1] ?? other)), Infinity);
  return points.reduce((most, point) => Math.max(most, nearest(point)), 0);
}

/** The sampled Hausdorff distance of two lists of Bézier curves. */
export const gapOf = (a, b) =>
  Math.max(strayOf(pointsAlong(a, 8), pointsAlong(b)), strayOf(pointsAlong(b, 8), pointsAlong(a)));

/** Path data of lines through the points of a function from 0 to 1. */
export const sampled = (count, pointOf, decimals = 3) =>
  `M${Array.from({ length: count + 1 }, (_, i) => pointOf(i / count).map((x) => x.toFixed(decimals))).join("L")}`;
