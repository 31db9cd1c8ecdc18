import { bezierPieces, evaluator } from "@lowerdeg/bspline";
import { type Curve, type Geometry, isIntervalCurve, isSurface, type Point, pointCount } from "@lowerdeg/core";
import { curveDegree } from "@lowerdeg/core/kit";
import { COLOURS, dots, label, type Panel, type Pixel, polylines } from "./markup.js";
import type { Scene } from "./scene.js";
import { byFraction, strandsOf } from "./strands.js";
import { asGraph, fitView } from "./view.js";

/** With more control points than this, polygons and knots would hide the curves. */
const MOST_MARKED = 160;
/** So they would if, in pixels, they stood closer than this in the mean. */
const CROWDED = 12;
const WIRES = [5, 5] as const;
const TICK = 5;
const RING = 9;
const BRIDGE_RING = 6;
/** The radius of the ring round a point on a curve. */
const POINT = 4;

/** From the back to the front. */
const NAMES = ["unchanged", "before", "points", "after"] as const;

/** The geometry of a picture, by how it is drawn. */
export type Layers = Readonly<Record<(typeof NAMES)[number], readonly Geometry[]>>;

/** The original is a broad, pale stroke, so that it still shows under a result that lies right on it. */
export const STROKES = {
  unchanged: { stroke: COLOURS.ink, "stroke-width": 1.2 },
  before: { stroke: COLOURS.before, "stroke-width": 7, "stroke-opacity": 0.48 },
  points: { stroke: COLOURS.before, "stroke-width": 1.4 },
  after: { stroke: COLOURS.after, "stroke-width": 2 },
  openEnd: { stroke: COLOURS.tolerance, "stroke-width": 2 },
  bridge: { stroke: COLOURS.bound, "stroke-width": 2 },
};
const FINE_WIDTHS = { unchanged: 0.8, before: 4.5, after: 1.5 };

const polygonLength = ({ points }: Curve): number =>
  points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);

/** A polyline for each span of a curve that is already in pixels. */
function trace(curve: Curve): Pixel[][] {
  if (curve.points.length === 1) return [[curve.points[0], curve.points[0]] as Pixel[]];
  return bezierPieces(curve).map(({ curve: piece }) => {
    const count = piece.points.length;
    const steps = count === 2 ? 1 : Math.min(200, Math.ceil(Math.sqrt((polygonLength(piece) * count) / 2)) || 1);
    const at = evaluator(piece);
    return Array.from({ length: steps + 1 }, (_, step) => at(step / steps) as Pixel);
  });
}

/** A short line across the start of a polyline. */
function tick([[x, y], [nextX, nextY]]: readonly Pixel[]): Pixel[] {
  const scale = TICK / (Math.hypot(nextX - x, nextY - y) || 1);
  return [-scale, scale].map((side) => [x + side * (nextY - y), y - side * (nextX - x)]);
}

/** The area that an interval curve's boxes sweep, as the quadrilaterals that each side of the box sweeps. */
function band([lower, upper]: readonly Curve[]): Pixel[][] {
  const STEPS = 120;
  const [low, high] = [byFraction(lower), byFraction(upper)];
  const boxAt = (t: number): Pixel[] => {
    const [[x0, y0], [x1, y1]] = [low(t), high(t)];
    return [x0, x1, x1, x0].map((x, corner) => [x, corner < 2 ? y0 : y1]);
  };
  const boxes = Array.from({ length: STEPS + 1 }, (_, step) => boxAt(step / STEPS));
  const swept = boxes
    .slice(1)
    .flatMap((box, i) => box.map((_, k) => [box[k], box[(k + 1) % 4], boxes[i][(k + 1) % 4], boxes[i][k]]));
  // All turn the same way, so that where they overlap they fill once and do not cancel.
  const area = ([a, b, c, d]: Pixel[]) => (c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0]);
  return [boxes[0], ...swept].map((quad) => (area(quad) < 0 ? quad.toReversed() : quad));
}

interface Plotted {
  readonly layer: keyof Layers;
  readonly geometry: Geometry;
  readonly strands: readonly Curve[];
}

function drawLayer(layer: keyof Layers, shapes: readonly Plotted[], marked: boolean): string[] {
  if (layer === "points") {
    // Rings that would all but cover each other are drawn once.
    const places = shapes.flatMap(({ strands }) => strands[0].points as Pixel[]);
    const cells = new Map(places.map((place) => [`${place.map((x) => Math.round(x / 2))}`, place]));
    return [dots([...cells.values()], cells.size > MOST_MARKED ? 1.5 : POINT, STROKES.points)];
  }
  const { stroke } = STROKES[layer];
  const bands = shapes.filter(({ geometry }) => isIntervalCurve(geometry));
  const lines = shapes
    .filter(({ geometry }) => !isIntervalCurve(geometry))
    .flatMap(({ strands }) => strands.map(trace));
  const markup = [
    polylines(
      bands.flatMap(({ strands }) => band(strands)),
      { fill: stroke, "fill-opacity": layer === "after" ? 0.2 : 0.4 },
    ),
    polylines(
      bands.flatMap(({ strands }) => strands.flatMap(trace)),
      { stroke, "stroke-width": 1.3 },
    ),
    polylines(lines.flat(), { ...STROKES[layer], ...(!marked && { "stroke-width": FINE_WIDTHS[layer] }) }),
  ];
  if (!marked || layer === "unchanged") return markup;
  const polygons = shapes.flatMap(({ strands }) => strands.map(({ points }) => points as Pixel[]));
  const knots = lines.flatMap((spans) => spans.slice(1).map(tick));
  const isOriginal = layer === "before";
  return [
    polylines(polygons, { stroke, "stroke-opacity": 0.6, "stroke-dasharray": isOriginal ? "3 4" : undefined }),
    ...markup,
    polylines(knots, { stroke, "stroke-width": 1.4 }),
    isOriginal
      ? dots(polygons.flat(), 3.6, { stroke, "stroke-width": 1.4 })
      : dots(polygons.flat(), 2.4, { fill: stroke }),
  ];
}

/** Enough points of a curve to find the box around it. */
function outline(curve: Curve): readonly Point[] {
  if (curveDegree(curve) <= 1) return curve.points;
  const [at, steps] = [byFraction(curve), 4 * curve.points.length];
  return Array.from({ length: steps + 1 }, (_, step) => at(step / steps));
}

/** The shapes of each layer in pixels. Control points can lie far from their curve, so they count only if `marked`. */
function layOut(layers: Layers, marked: boolean, anchors: readonly Point[]) {
  const shapes = NAMES.flatMap((layer) =>
    layers[layer].map((geometry) => ({ layer, geometry, strands: strandsOf(geometry, WIRES) })),
  );
  const graphsOnly = shapes.every(({ strands }) => strands[0].points[0].length === 1);
  const extent = shapes.flatMap(({ layer, strands }) =>
    strands.map(asGraph).flatMap((curve) => (marked && layer !== "unchanged" ? curve.points : outline(curve))),
  );
  const { height, toPixel } = fitView(extent.concat(anchors), graphsOnly);
  const inPixels = (curve: Curve): Curve => ({ ...curve, points: curve.points.map(toPixel) });
  return {
    height,
    toPixel,
    marked,
    shapes: shapes.map((shape): Plotted => ({ ...shape, strands: shape.strands.map(asGraph).map(inPixels) })),
  };
}

function isCrowded(shapes: readonly Plotted[]): boolean {
  const curves = shapes
    .filter(({ layer }) => layer === "before" || layer === "after")
    .flatMap(({ strands }) => strands);
  const legs = curves.reduce((sum, { points }) => sum + points.length - 1, 0);
  return curves.reduce((sum, curve) => sum + polygonLength(curve), 0) < CROWDED * legs;
}

/** A dot at each end of the result's lines and arcs, unless they would run together. */
function jointDots(shapes: readonly Plotted[]): string {
  const spans = shapes.flatMap(({ layer, strands }) => (layer === "after" ? strands.flatMap(trace) : []));
  const length = spans.reduce((sum, points) => sum + polygonLength({ points }), 0);
  const ends = spans.flatMap((span) => [span[0], span[span.length - 1]]);
  return length < CROWDED * spans.length ? "" : dots(ends, 2.6, { fill: COLOURS.after });
}

/** The curves and their open ends and bridges; and their control polygons and knots or their joints, if there is room for them. */
export function geometryPanel(layers: Layers, { labels = [], arcCount, openEnds = [], bridges = [] }: Scene): Panel {
  const anchors = labels.flatMap(({ at: [x, y], width }) => [-0.5, 0.5].map((side) => [x + side * width, y]));
  const changed = [...layers.before, ...layers.after];
  const few = changed.reduce((sum, geometry) => sum + pointCount(geometry), 0) <= MOST_MARKED;
  const first = layOut(layers, few && !arcCount && !changed.some(isSurface), anchors);
  const { height, toPixel, marked, shapes } =
    first.marked && isCrowded(first.shapes) ? layOut(layers, false, anchors) : first;
  return {
    height,
    markup: NAMES.flatMap((name) =>
      drawLayer(
        name,
        shapes.filter(({ layer }) => layer === name),
        marked,
      ),
    ).concat(
      arcCount ? jointDots(shapes) : [],
      polylines(
        bridges.map(({ from, to }) => [from, to].map(toPixel)),
        STROKES.bridge,
      ),
      dots(
        bridges.map(({ from, to }) => toPixel(from.map((x, k) => (x + to[k]) / 2))),
        BRIDGE_RING,
        STROKES.bridge,
      ),
      dots(openEnds.map(toPixel), RING, STROKES.openEnd),
      labels.map(({ text, at }) => label(text, toPixel(at), { "text-anchor": "middle" })),
    ),
  };
}
