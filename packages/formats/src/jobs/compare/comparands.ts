import { type Point, sizeOf } from "@lowerdeg/core";
import { FORMATS, REGISTRY } from "../../registry.js";
import { drawnItem, scaleGeometry } from "../../shared/geometry.js";
import type { DrawnCurve, GeometryFile, Item } from "../../shared/geometry-file.js";
import { lookOf } from "../../shared/placement/join.js";
import { endOf, reversed } from "../../shared/placement/path.js";
import { apart } from "../../shared/placement/space.js";
import { unitFactor } from "../../shared/units.js";
import { withoutCoveredHatches } from "../cut/hatches.js";

/** The digits of a centre and two angles leave the end of an arc this near its neighbour, as a share of its size. */
const NEARLY = 1e-3;

/** A curve or surface of a file, ready to be paired with one of another file. */
export interface Comparand extends Item {
  /** Whether it goes on from the comparand before it. */
  readonly continues?: boolean;
  /** Its layer, colour and style. */
  readonly look?: string;
  /** The copy of a block that it is drawn in. */
  readonly copy?: number;
}

/** An item may work out its geometry when asked, so it cannot be spread. */
const itemComparand = ({ id, kind, line, geometry, scale }: Item, factor: number): Comparand => ({
  id,
  kind,
  line,
  geometry: scaleGeometry(geometry, factor),
  scale,
});

/** The curves of each path, turned so that they run one way. An arc of a DXF may run against its path. */
function turnedToFollow(curves: readonly DrawnCurve[]): DrawnCurve[] {
  const isLinked = (i: number): boolean =>
    i > 0 &&
    i < curves.length &&
    (curves[i].continues === true || (!!curves[i].id && curves[i].id === curves[i - 1].id));
  const turned: DrawnCurve[] = [];
  for (const [i, drawn] of curves.entries()) {
    const { curve } = drawn;
    const meets = (side: number, points: readonly Point[]): boolean =>
      points.some((point) => apart(endOf(curve, side), point) <= NEARLY * sizeOf(curve));
    const before = isLinked(i) ? [endOf(turned[i - 1].curve, 1)] : [];
    const follows = meets(0, before) || meets(1, before);
    const after = isLinked(i + 1) ? [0, 1].map((side) => endOf(curves[i + 1].curve, side)) : [];
    const [side, others] = follows ? [0, before] : [1, after];
    const isTurned = curve.weights !== undefined && !meets(side, others) && meets(1 - side, others);
    turned.push({ ...drawn, curve: isTurned ? reversed(curve) : curve, continues: drawn.continues || follows });
  }
  return turned;
}

/**
 * A file's curves where they are drawn, so that a moved block counts and so does a spline that became a polyline;
 * then the items that no drawing shows, such as surfaces.
 */
function drawnComparands(
  file: GeometryFile,
  curves: readonly DrawnCurve[],
  factor: number,
  onlyDrawn = false,
): Comparand[] {
  const drawn = new Set(curves.map(({ item }) => item));
  return [
    ...(REGISTRY[file.format].losesDirection ? turnedToFollow(curves) : curves).map((curve) => ({
      ...itemComparand(drawnItem(file, curve), factor),
      continues: curve.continues,
      look: lookOf(curve),
      copy: curve.copy,
    })),
    ...file.items.filter((_, item) => !onlyDrawn && !drawn.has(item)).map((item) => itemComparand(item, factor)),
  ];
}

/** What two drawings draw. Where only one has hatches, it was converted, and lost the boundaries that lie on outlines. */
function shownComparands(a: GeometryFile, b: GeometryFile, tolerance?: number): [Comparand[], Comparand[]] {
  const drawings = [a.drawing(), b.drawing()];
  const factors = [1, unitFactor(a, b)];
  const hasHatch = drawings.map(({ curves }) => curves.some(({ hatch }) => hatch));
  const [own, others] = [a, b].map((file, side) => {
    const request = { tolerance: tolerance && tolerance / factors[side] };
    const { curves } =
      hasHatch[side] && !hasHatch[1 - side] ? withoutCoveredHatches(drawings[side], request) : drawings[side];
    return drawnComparands(file, curves, factors[side], true);
  });
  return [own, others];
}

/** The comparands of two drawings in one format. If the second was written anew, as an R12 is, only what is drawn counts. */
function sameFormatComparands(a: GeometryFile, b: GeometryFile, tolerance?: number): [Comparand[], Comparand[]] {
  const [own, others] = [a, b].map((file) => file.drawing({ undrawn: true }).curves);
  const ids = new Set(others.map(({ id }) => id));
  const lostHatches = own.some(({ hatch }) => hatch) && !others.some(({ hatch }) => hatch);
  const isNew = (lostHatches || !own.some(({ id }) => ids.has(id))) && b.drawing().curves.length === others.length;
  return isNew
    ? shownComparands(a, b, tolerance)
    : [drawnComparands(a, own, 1), drawnComparands(b, others, unitFactor(a, b))];
}

/** The comparands of two files, in the units of the first. */
export function comparandsOf(a: GeometryFile, b: GeometryFile, tolerance?: number): [Comparand[], Comparand[]] {
  // A model draws its splines trimmed, and a trim moves with its spline; so two models are compared spline by spline.
  const contents = [a, b].map(({ format }) => FORMATS[format].content);
  const areModels = contents.every((content) => content === "model");
  if (contents.every((content) => content === "drawing"))
    return (a.format === b.format ? sameFormatComparands : shownComparands)(a, b, tolerance);
  const undrawn = contents.includes("entries") || a.format === b.format;
  const comparands = (file: GeometryFile, factor: number) =>
    areModels || FORMATS[file.format].content === "entries"
      ? file.items.map((item) => itemComparand(item, factor))
      : drawnComparands(file, file.drawing({ undrawn }).curves, factor);
  return [comparands(a, 1), comparands(b, unitFactor(a, b))];
}
