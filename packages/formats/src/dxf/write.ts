import type { Curve, Point } from "@lowerdeg/core";
import { curveDegree, validateCurve } from "@lowerdeg/core/kit";
import { Digits } from "../shared/digits.js";
import type { Drawing, DrawnCurve, Request, Written } from "../shared/geometry-file.js";
import { Box } from "../shared/placement/box.js";
import { asBulges, type BulgedPath, joinBulges } from "../shared/placement/bulges.js";
import { continuousParts, isClamped, joinEndToEnd, last, samePoint } from "../shared/placement/chain.js";
import { apart, length } from "../shared/placement/space.js";
import type { Outcomes } from "../shared/registration.js";
import { Tally, uniqueNames } from "../shared/tally.js";
import { encodeText } from "../shared/text.js";
import { linesOf, withinKnotLimit } from "./geometry-pairs.js";
import { INSERTION_UNITS } from "./header.js";
import { pathShapes, type Shape, splineShape } from "./path-entities.js";
import { styled } from "./rewrite-entity.js";
import { APPLICATION } from "./sections.js";
import { FIRST_FREE_HANDLE, MODEL_RECORD, wrapEntities, wrapForR12 } from "./skeleton.js";
import { formatPairs, type Pair } from "./tags.js";

const MILLIMETRES = INSERTION_UNITS.indexOf(1);
/** The most characters of a name, or of a text in XDATA. */
const LONGEST_TEXT = 255;

/** A user's text as one line of a DXF. */
const oneLine = (text: string): string =>
  text
    .replace(/[\p{Cc}\u2028\u2029]/gu, " ")
    .slice(0, LONGEST_TEXT)
    .trim();

const layerName = (layer = ""): string => oneLine(layer).replace(/[<>/\\":;?*|=`,]/g, "_") || "0";

/** A layer's name as R12 allows it. */
const plainName = (name: string): string =>
  name
    .toUpperCase()
    .replace(/[^A-Z\d$_-]/g, "_")
    .slice(0, 27);

/** What is written as one entity, or exploded into several. */
interface Run {
  readonly first: DrawnCurve;
  readonly digits: Digits;
  readonly paths: BulgedPath[];
  readonly curves: Curve[];
}

/** Joins the lines and arcs of a path, and its curves of one degree, so that a cutter follows them without lifting. */
function runsOf(curves: readonly DrawnCurve[], digits: Outcomes["digits"], wantsArcs = false): Run[] {
  const runs: Run[] = [];
  const joins = (before: Curve, after: Curve): boolean =>
    curveDegree(before) === curveDegree(after) &&
    [before, after].every((curve) => isClamped(curve) && !curve.weights) &&
    samePoint(last(before.points), after.points[0]);
  for (const [i, drawn] of curves.entries()) {
    const { arcs, normal, continues } = drawn;
    const own = digits[i] ?? new Digits();
    // A curve that is one point has no arcs, and still needs its entity.
    const whole = arcs?.length === 0 ? { points: [drawn.curve.points[0], last(drawn.curve.points)] } : drawn.curve;
    for (const part of arcs?.length ? [whole] : continuousParts(whole)) {
      const found = arcs?.length
        ? { arcs, normal }
        : curveDegree(part) === 1
          ? linesOf(part)
          : (part.weights || wantsArcs) && asBulges(part);
      const before = continues && part === whole ? runs.at(-1) : undefined;
      if (found) {
        const [previous] = before?.paths.slice(-1) ?? [];
        const meets =
          previous && apart(last(previous.arcs).to, found.arcs[0].from) <= 1e-12 * length(found.arcs[0].from);
        // A path that stands alone is shortened as it is written, since a lone arc or circle has other numbers.
        const isAlone = !continues && !curves[i + 1]?.continues;
        const path = isAlone ? found : { ...found, arcs: own.arcs(found.arcs) };
        if (meets && joinBulges([before?.paths.find((each) => each.normal) ?? previous, path]))
          before?.paths.push(path);
        else runs.push({ first: drawn, digits: isAlone ? own : new Digits(), paths: [path], curves: [] });
      } else if (before?.curves.length && joins(last(before.curves), part)) before.curves.push(own.curve(part));
      else runs.push({ first: drawn, digits: own, paths: [], curves: [own.curve(part)] });
    }
  }
  return runs;
}

function shapesOf({ paths, curves, digits }: Run, { explode, dxfVersion }: Partial<Request>): Shape[] {
  if (curves.length > 0) return withinKnotLimit(joinEndToEnd(curves)).map(splineShape);
  const whole = paths.length > 1 ? joinBulges(paths) : undefined;
  const style = { digits, light: !dxfVersion, form: explode ? "exploded" : "single" } as const;
  return (whole ? [whole] : paths).flatMap((path) => pathShapes(path, style));
}

/** The records of an entity. R12 gets neither handles nor XDATA. */
function entityPairs(
  { type, pairs, vertices }: Shape,
  { layer = "0", id, continues, colour }: DrawnCurve,
  takeHandle?: () => string,
): Pair[] {
  const handle = takeHandle?.() ?? "";
  const head = (record: string, owner: string, self = takeHandle?.() ?? ""): Pair[] =>
    takeHandle
      ? [
          [0, record],
          [5, self],
          [330, owner],
          [100, "AcDbEntity"],
          [8, layer],
        ]
      : [
          [0, record],
          [8, layer],
        ];
  const own: Pair[] = [...(id ? [[1000, id] as const] : []), ...(continues ? [[1070, 1] as const] : [])];
  const xdata: Pair[] = takeHandle && own.length > 0 ? [[1001, APPLICATION], ...own] : [];
  const records = [head(type, MODEL_RECORD, handle), colour ? [[62, colour] as const] : [], pairs, xdata];
  if (vertices)
    records.push(
      vertices.flatMap((vertex) => [...head("VERTEX", handle), ...vertex]),
      head("SEQEND", handle),
    );
  return records.flatMap((record) => styled(record, takeHandle !== undefined));
}

/** A new DXF, in the form that a request asks for. */
export function writeDrawing(
  { curves, unit }: Drawing,
  { digits }: Pick<Outcomes, "digits">,
  request: Partial<Request>,
): Written {
  for (const { curve, arcs } of curves) if (!arcs) validateCurve(curve);
  const isR12 = request.dxfVersion !== undefined;
  const notes = new Tally();
  const known = unit ? INSERTION_UNITS.findIndex((length) => Math.abs(length / unit.millimetres - 1) < 1e-12) : 0;
  const factor = unit && known < 0 ? unit.millimetres : 1;
  const box = new Box();
  const toSpace = ([x, y = 0, z = 0]: Point): Point => [x * factor, y * factor, z * factor];
  const placed = curves.map((drawn): DrawnCurve => {
    const { curve, arcs, style } = drawn;
    if (factor !== 1) notes.add(`DXF has no unit ${unit?.name}, so lengths are written in millimetres`);
    if (curve.points[0].length > 3) notes.add("Coordinates after the third are dropped");
    if (style && !/^(?:fill |CONTINUOUS)/.test(style)) notes.add("Line types are not carried into a new file");
    const points = curve.points.map(toSpace);
    box.add(points);
    const whole = points.length > 1 ? { ...curve, points } : { points: [points[0], points[0]] };
    if (!arcs && continuousParts(whole).length > 1) notes.add("A curve that jumps is written as several");
    return {
      ...drawn,
      curve: whole,
      arcs: arcs?.map(({ from, to, bulge }) => ({ from: toSpace(from), to: toSpace(to), bulge })),
    };
  });

  // Layer names that differ only in case are one layer.
  const layers = new Map([["0", "0"]]);
  const uniqueLayer = uniqueNames("-");
  let handles = FIRST_FREE_HANDLE;
  const takeHandle = (): string => (handles++).toString(16).toUpperCase();
  const entities = runsOf(
    placed,
    digits.map((own) => own?.scaled(factor)),
    request.arcs,
  ).flatMap((run) => {
    const { id = "", layer } = run.first;
    const given = layerName(layer);
    const key = given.toUpperCase();
    if (!layers.has(key)) layers.set(key, isR12 ? uniqueLayer(plainName(given)) : given);
    const name = isR12 ? layers.get(key) : given;
    if (layer && name?.toUpperCase() !== layer.toUpperCase())
      notes.add("Characters that DXF forbids in a layer name are replaced");
    return shapesOf(run, request).flatMap((shape) =>
      entityPairs(shape, { ...run.first, layer: name, id: oneLine(id) }, isR12 ? undefined : takeHandle),
    );
  });
  if (box.isEmpty) box.add([[0, 0]]);
  // R2007 is the first release whose text is UTF-8; more programs read R2000.
  const version = entities.some(([, value]) => typeof value === "string" && /[^ -~]/.test(value)) ? "AC1021" : "AC1015";
  const units = known < 0 ? MILLIMETRES : known;
  const skeleton = { version, units, layers: [...layers.values()], low: box.low, high: box.high, takeHandle };
  const pairs = (isR12 ? wrapForR12 : wrapEntities)(skeleton, entities);
  return { bytes: encodeText(formatPairs(pairs, isR12 ? "\r\n" : "\n")), notes: notes.sentences("curve") };
}

/** A new DXF with a drawing's curves in model space. Lines and circular arcs are written as what they are, and all else as splines. */
export function writeDxf(drawing: Drawing): Written {
  return writeDrawing(drawing, { digits: [] }, {});
}
