import { bezierPieces, evaluator } from "@lowerdeg/bspline";
import type { Curve, Point } from "@lowerdeg/core";
import { chordArc, ellipseArc } from "../shared/placement/arc.js";
import { last, polyline, samePoint } from "../shared/placement/chain.js";
import { apart } from "../shared/placement/space.js";
import { CLOSING_NOISE, type Instruction } from "./path-data.js";
import { type Extent, lengthOf, numbersOf } from "./viewport.js";
import { attributeOf, type Element } from "./xml.js";

/** A curve of an element, in the element's own coordinates. */
export interface ShapeCurve {
  readonly curve: Curve;
  readonly continues: boolean;
  /** The segment of path data that draws it, if any. */
  readonly instruction?: Instruction;
}

/** The curves of path data. */
export function pathEdges(instructions: readonly Instruction[]): ShapeCurve[] {
  const edges: ShapeCurve[] = [];
  let continues = false;
  let largest = 0;
  for (const instruction of instructions) {
    const { command, curve } = instruction;
    const closes = command === "Z" || command === "z";
    if (curve) {
      const [from, to] = [curve.points[0], last(curve.points)];
      largest = Math.max(largest, Math.abs(from[0]), Math.abs(from[1]));
      if (!closes || apart(from, to) > CLOSING_NOISE * largest) edges.push({ curve, continues, instruction });
      else if (continues) {
        const before = last(edges);
        edges[edges.length - 1] = {
          ...before,
          curve: { ...before.curve, points: before.curve.points.with(-1, to) },
        };
      }
      continues = !closes;
    } else if (command === "M" || command === "m") continues = false;
  }
  return edges;
}

function rectangle([x, y]: Point, [width, height]: Point, radii: Point): Curve[] {
  const [right, bottom] = [x + width, y + height];
  if (!(width > 0 && height > 0)) return [];
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  if (!(rx > 0 && ry > 0))
    return [
      polyline([
        [x, y],
        [right, y],
        [right, bottom],
        [x, bottom],
        [x, y],
      ]),
    ];
  const ends = [
    [x + rx, y],
    [right - rx, y],
    [right, y + ry],
    [right, bottom - ry],
    [right - rx, bottom],
    [x + rx, bottom],
    [x, bottom - ry],
    [x, y + ry],
  ];
  return ends.flatMap((from, i) => {
    const to = ends[(i + 1) % ends.length];
    if (i % 2 === 0) return samePoint(from, to) ? [] : polyline([from, to]);
    const across = [((from[1] - to[1]) * rx) / ry, ((to[0] - from[0]) * ry) / rx];
    return chordArc(from, to, across, Math.SQRT1_2, Math.SQRT1_2);
  });
}

function pointList(element: Element): Curve[] {
  const values = numbersOf(attributeOf(element, "points"));
  const points = Array.from({ length: values.length >> 1 }, (_, i) => values.slice(2 * i, 2 * i + 2));
  if (points.length < 2) return [];
  return [
    polyline(element.name === "polygon" && !samePoint(points[0], last(points)) ? [...points, points[0]] : points),
  ];
}

/** The curves of a basic shape, end to end (SVG 2, chapter 10); undefined for any other element. */
export function basicShape(element: Element, extent: Extent, style: ReadonlyMap<string, string>): Curve[] | undefined {
  // A style sheet may set a shape's sizes too.
  const lengths = (...names: string[]) =>
    names.map((name, d) => lengthOf(style.get(name) ?? attributeOf(element, name), extent[d], extent[2]));
  const point = (x: string, y: string): Point => lengths(x, y).map((length) => length ?? 0);
  const radii = (): Point => lengths("rx", "ry").map((radius, d, both) => radius ?? both[1 - d] ?? 0);
  const oval = ([rx, ry]: Point): Curve[] =>
    rx > 0 && ry > 0 ? [ellipseArc(point("cx", "cy"), [rx, 0], [0, ry])] : [];
  switch (element.name) {
    case "rect":
      return rectangle(point("x", "y"), point("width", "height"), radii());
    case "circle": {
      const radius = lengthOf(style.get("r"), Math.hypot(extent[0], extent[1]) / Math.SQRT2, extent[2]) ?? 0;
      return oval([radius, radius]);
    }
    case "ellipse":
      return oval(radii());
    case "line":
      return [polyline([point("x1", "y1"), point("x2", "y2")])];
    case "polyline":
    case "polygon":
      return pointList(element);
    default:
      return undefined;
  }
}

/** The lower and the upper corner of the box that touches some curves of degree 3 or less. */
export function tightCorners(curves: readonly Curve[]): [number[], number[]] {
  const pieces = curves.flatMap(bezierPieces).map(({ curve }) => evaluator(curve));
  const furthest = (axis: number, sign: number): number => {
    let most = -Infinity;
    for (const at of pieces) {
      // Each round searches ten steps, around the best of the round before.
      for (let best = 0.5, step = 0.1, own = -Infinity; step > 1e-9; step /= 5) {
        for (const t of Array.from({ length: 11 }, (_, k) => Math.min(1, Math.max(0, best + (k - 5) * step)))) {
          if (sign * at(t)[axis] > own) [best, own] = [t, sign * at(t)[axis]];
        }
        most = Math.max(most, own);
      }
    }
    return sign * most;
  };
  return [
    [furthest(0, -1), furthest(1, -1)],
    [furthest(0, 1), furthest(1, 1)],
  ];
}
