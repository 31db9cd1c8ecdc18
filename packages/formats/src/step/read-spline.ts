import { type Curve, LIMITS, type Surface } from "@lowerdeg/core";
import { failFile } from "../shared/fail.js";
import type { Skipped } from "../shared/geometry-file.js";
import type { Spline } from "../shared/model/locus.js";
import { failSpline, readSpline } from "../shared/model/splines.js";
import { DEFINED_TWICE, type Entities } from "./entities.js";
import { cartesianPoint } from "./placements.js";
import { listOf, numberOf, Reference, type Value } from "./values.js";

/** The names of the B-spline types, which end in CURVE or SURFACE and may go on with _WITH_KNOTS. */
export const SPLINE_TYPE = /^(B_SPLINE|RATIONAL_B_SPLINE|BEZIER|UNIFORM|QUASI_UNIFORM)_(CURVE|SURFACE)(_WITH_KNOTS)?$/;

/** The splines of AP242 that are no tensor-product curves or surfaces, and the short names of those that are. */
const OTHER_SPLINE_TYPE =
  /^((B_SPLINE|BEZIER|UNIFORM|QUASI_UNIFORM)_VOLUME(_WITH_KNOTS)?|LOCALLY_REFINED_SPLINE_\w+|BS[CS]WK)$/;

/** The fields of a B-spline entity, by their meaning. Lists of pairs have one entry for a curve. */
export interface SplineFields {
  readonly noun: "CURVE" | "SURFACE";
  readonly degrees: readonly number[];
  readonly net: Value | undefined;
  /** Whether it is closed in each direction, and whether it crosses itself. */
  readonly flags: readonly Value[];
  /** The multiplicities for each direction, then the knots for each; empty if the type implies them. */
  readonly knots: readonly Value[];
  readonly weights: Value | undefined;
}

/** Takes a simple or complex B-spline entity apart. */
export function splineFields(entities: Entities, entity: number): SplineFields {
  const noun = entities.type(entity).some((name) => name.includes("SURFACE")) ? "SURFACE" : "CURVE";
  const [base, withKnots, rational] = [`B_SPLINE_${noun}`, `B_SPLINE_${noun}_WITH_KNOTS`, `RATIONAL_B_SPLINE_${noun}`];
  const fields = entities.fields(entity, base, withKnots, rational);
  const axes = noun === "CURVE" ? 1 : 2;
  const own = 2 * axes + 3;
  return {
    noun,
    degrees: Array.from({ length: axes }, (_, axis) => numberOf(fields[axis])),
    net: fields[axes],
    flags: fields.slice(axes + 2, own),
    knots: entities.is(entity, withKnots) ? fields.slice(own, own + 2 * axes) : [],
    weights: entities.is(entity, rational) ? fields.at(-1) : undefined,
  };
}

/** The knots that ISO 10303-42 gives the types without any: whole numbers, with a domain that starts at 0. */
function impliedKnots(type: readonly string[], degree: number, count: number): number[] {
  const knots = Array.from({ length: count + degree + 1 }, (_, i) => i - degree);
  const has = (prefix: string) => type.some((name) => name.startsWith(prefix));
  if (has("UNIFORM_")) return knots;
  const clamped = knots.map((knot) => Math.min(Math.max(knot, 0), count - degree));
  if (has("QUASI_UNIFORM_")) return clamped;
  if (!has("BEZIER_")) failSpline("it has no knots, and no type that implies them");
  if ((count - 1) % degree !== 0) failSpline(`${count} points do not make Bézier pieces of degree ${degree}`);
  return clamped.map((knot) => Math.ceil(knot / degree));
}

/** The knots of one direction, and the number of points that go with them. */
interface Basis {
  readonly knots: number[];
  readonly count: number;
}

/**
 * A periodic direction, as some writers give it against the standard: each point once, and the knots of one period. As
 * in OpenCascade, the first span takes the first points. They come round again, so the count grows.
 */
function unrolled(period: readonly number[], degree: number, count: number): Basis {
  const [length, repeats] = [period[period.length - 1] - period[0], period.length - count];
  const extra = degree + 1 - repeats;
  const knotAt = (i: number) => period[i] ?? period[((i % count) + count) % count] + Math.floor(i / count) * length;
  return {
    knots: Array.from({ length: period.length + 2 * extra }, (_, i) => knotAt(i - extra)),
    count: count + extra,
  };
}

function statedBasis(multiplicities: Value, values: Value, degree: number, count: number): Basis {
  const [repeats, knots] = [listOf(multiplicities).map(numberOf), listOf(values).map(numberOf)];
  if (repeats.length !== knots.length || !repeats.every((times) => Number.isInteger(times) && times >= 0)) {
    failSpline("it needs a whole number as the multiplicity of each knot");
  }
  const [total, expected] = [repeats.reduce((sum, times) => sum + times, 0), count + degree + 1];
  const periodic = repeats[0] === repeats.at(-1) && repeats[0] <= degree && total - repeats[0] === count && count > 1;
  if (total !== expected && !periodic) {
    failSpline(`its multiplicities add up to ${total}, but its points need ${expected} knots`);
  }
  const all: number[] = [];
  for (let i = 0; i < knots.length; i++) for (let k = 0; k < repeats[i]; k++) all.push(knots[i]);
  return periodic ? unrolled(all, degree, count) : { knots: all, count };
}

/** A list with its first entries again at its end, as many as a basis has more than the `stated` points. */
const continued = <Entry>(list: Entry[], { count }: Basis, stated: number): Entry[] =>
  count === stated ? list : list.concat(Array.from({ length: count - stated }, (_, i) => list[i % list.length]));

function geometryOf(entities: Entities, entity: number, fields: SplineFields): Curve | Surface {
  const { noun, degrees, net, knots, weights } = fields;
  const flaw = entities.flaws.get(entity);
  if (flaw) failSpline(`it ${flaw}`);
  const basisAlong = (axis: number, count: number): Basis => {
    const degree = degrees[axis];
    if (!(Number.isInteger(degree) && degree >= 1 && degree <= LIMITS.degree)) {
      failSpline(`its degree is ${degree}; it must be a whole number from 1 to ${LIMITS.degree}`);
    }
    if (knots.length === 0) return { knots: impliedKnots(entities.type(entity), degree, count), count };
    return statedBasis(knots[axis], knots[degrees.length + axis], degree, count);
  };
  const pointAt = (value: Value) => {
    const doubt = entities.flaws.get(entities.target(value));
    const point = doubt ? undefined : cartesianPoint(entities, value);
    if (point) return point;
    failSpline(
      `the control point ${value instanceof Reference ? `#${value.id} ` : ""}${doubt ?? "is no CARTESIAN_POINT"}`,
    );
  };
  const numbers = (value: Value) => listOf(value).map(numberOf);
  if (noun === "CURVE") {
    const points = listOf(net).map(pointAt);
    const basis = basisAlong(0, points.length);
    const curve = { degree: degrees[0], points: continued(points, basis, points.length), knots: basis.knots };
    return weights === undefined ? curve : { ...curve, weights: continued(numbers(weights), basis, points.length) };
  }
  const points = listOf(net).map((row) => listOf(row).map(pointAt));
  const [rows, columns] = [points.length, points[0]?.length ?? 0];
  const [u, v] = [basisAlong(0, rows), basisAlong(1, columns)];
  const whole = <Entry>(table: Entry[][]) =>
    continued(
      table.map((row) => continued(row, v, columns)),
      u,
      rows,
    );
  const surface: Surface = { degree: [degrees[0], degrees[1]], points: whole(points), knots: [u.knots, v.knots] };
  return weights === undefined ? surface : { ...surface, weights: whole(listOf(weights).map(numbers)) };
}

function otherSpline(entities: Entities, entity: number, kind: string): Skipped {
  const local = [...entities.children(entity)].filter((child) => entities.is(child, "LOCAL_B_SPLINE"));
  const stated = kind.startsWith("LOCALLY")
    ? local.map((basis) => entities.fields(basis)[0])
    : entities.fields(entity, "B_SPLINE_VOLUME").slice(0, 3);
  const degree = stated.reduce<number>((most, value) => Math.max(most, numberOf(value) || 0), 0);
  const reason = "only B-spline curves and surfaces, under their full names, can be replaced";
  const known = { ...(degree > 0 && { degree }), ...(!/CURVE|BSCWK/.test(kind) && { surface: true }) };
  return { id: entities.name(entity), kind, line: entities.line(entity), ...known, reason };
}

/** Every spline of a file, by its entity. */
export function readSplines(entities: Entities): Map<number, Spline | Skipped> {
  const splines = new Map<number, Spline | Skipped>();
  for (const entity of entities.ofType((name) => SPLINE_TYPE.test(name) || OTHER_SPLINE_TYPE.test(name))) {
    // Nothing could tell two items of one name apart.
    if (entities.flaws.get(entity) === DEFINED_TWICE)
      failFile(entities.line(entity), `${entities.name(entity)} ${DEFINED_TWICE}`);
    const names = entities.type(entity).filter((name) => SPLINE_TYPE.test(name));
    if (names.length === 0) {
      const kind = entities.type(entity).find((name) => OTHER_SPLINE_TYPE.test(name)) ?? "";
      splines.set(entity, otherSpline(entities, entity, kind));
      continue;
    }
    const fields = splineFields(entities, entity);
    const kind = names.find((name) => name.startsWith("RATIONAL")) ?? names[names.length - 1];
    const name = { id: entities.name(entity), kind, line: entities.line(entity) };
    splines.set(
      entity,
      readSpline(name, fields.degrees, () => geometryOf(entities, entity, fields)),
    );
  }
  return splines;
}
