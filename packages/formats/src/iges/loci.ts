// The curves and surfaces of IGES, with their fields and parameters.
import { lineBetween } from "../shared/model/conics.js";
import { composite, offset, onSurface, revolved, round, surfaceOf, wholeSpeed } from "../shared/model/derived.js";
import { magnified, mergedTerms, type Path, unknownLocus } from "../shared/model/locus.js";
import { apart, largest, minus } from "../shared/placement/space.js";
import { cubicSpline, cubicSurfaceSpeed } from "./cubics.js";
import { circularArc, conicArc, copiousData } from "./curves.js";

/** An entity that is being read. */
interface Reading {
  readonly kind: string;
  readonly name: string;
  readonly form: number;
  /** The curve or surface that a pointer leads to, with its transformation. */
  locusOf(pointer: number | undefined): Path;
}

/** Takes the numbers that follow the entity's type. */
type Reader = (values: readonly number[], reading: Reading) => Path;

/** The entries of a list whose length stands at `at`, each `stride` fields long: the first field of each. */
export function listAt(values: readonly number[], at: number, stride = 1): number[] {
  return values.slice(at + 1, at + 1 + Math.max(0, values[at]) * stride).filter((_, i) => i % stride === 0);
}

/** The speed of a curve whose parameter is scaled to run from 0 to 1. Some writers do not scale it. */
const scaledSpeed = (path: Path): number =>
  wholeSpeed(path) * Math.max(1, Math.abs(path.domain()[1] - path.domain()[0]));

/** A bound on the distance from a point of one curve to a point of another. */
function span(a: Path, b: Pick<Path, "hull">): number {
  const points = [...a.hull(), ...b.hull()];
  return a.hull().length === 0 ? Infinity : 2 * largest(points, (point) => apart(point, points[0]));
}

const curveOnSurface: Reader = ([, surface, inParameters, inSpace], { kind, locusOf }) => {
  const lifted = onSurface(kind, locusOf(surface), locusOf(inParameters));
  if (!inSpace) return lifted;
  const path = locusOf(inSpace);
  return { ...path, companions: [...path.companions, lifted] };
};

const boundary: Reader = (values, { kind, name, locusOf }) => {
  const surface = locusOf(values[2]);
  const segments: Path[] = [];
  for (let at = 4; segments.length < values[3] && at < values.length; ) {
    const inParameters = listAt(values, at + 2);
    const path = locusOf(values[at]);
    const lifted = inParameters.map((pointer) => onSurface(kind, surface, locusOf(pointer)));
    segments.push({ ...path, companions: [...path.companions, surface, ...lifted] });
    at += 3 + inParameters.length;
  }
  return composite(kind, name, segments);
};

/** The distance is constant, linear, or a coordinate of a second curve, which then moves the offset too. */
const offsetCurve: Reader = ([curve, flag, distances, , , first, , second], { kind, locusOf }) => {
  if (flag !== 3) return offset(kind, locusOf(curve), Math.max(Math.abs(first), flag === 2 ? Math.abs(second) : 0));
  const law = locusOf(distances);
  const furthest = largest(law.hull(), (point) => largest(point, Math.abs));
  const path = offset(kind, locusOf(curve), furthest);
  return { ...path, terms: magnified(mergedTerms([path, law]), 2), speed: () => Infinity };
};

/** The readers of curves, by type. */
export const CURVES: Readonly<Record<number, Reader>> = {
  100: (values, { kind }) => circularArc(kind, values),
  102: (values, { kind, name, locusOf }) => composite(kind, name, listAt(values, 0).map(locusOf)),
  104: (values, { kind, form }) => conicArc(kind, values, form),
  106: (values, { kind, form }) => copiousData(kind, values, form),
  110: ([a, b, c, x, y, z], { kind, form }) => {
    const path = lineBetween(kind, [a, b, c], [x, y, z]);
    return form === 1 || form === 2 ? { ...path, draw: () => [{ kind: "line without an end" }] } : path;
  },
  112: (values, { kind }) => cubicSpline(kind, values),
  // A point, which a composite curve may hold.
  116: (_, { kind }) => ({ ...unknownLocus(kind), speed: () => 0, domain: () => [0, 0], draw: () => [] }),
  130: offsetCurve,
  141: boundary,
  142: curveOnSurface,
};

const plane: Reader = (_, { kind }) => surfaceOf(kind, () => 1, 0);

/** Form 0 joins points of equal relative arc length. Those shift a little too, which the factor of 2 leaves room for. */
const ruledSurface: Reader = ([first, second], { kind, form, locusOf }) => {
  const rails = [locusOf(first), locusOf(second)];
  const speed = () => Math.hypot(largest(rails, scaledSpeed), span(rails[0], rails[1]));
  const terms = magnified(mergedTerms(rails), form === 0 ? 2 : 1);
  return { ...surfaceOf(kind, speed, 0), terms, turning: () => largest(rails, (rail) => rail.turning()) };
};

/** C(t) + v·(L − C(start)): the start of the curve moves it as well. */
const tabulatedCylinder: Reader = ([directrix, ...end], { kind, locusOf }) => {
  const curve = locusOf(directrix);
  const speed = () => Math.hypot(scaledSpeed(curve), span(curve, { hull: () => [end.slice(0, 3)] }));
  return { ...surfaceOf(kind, speed, 0, curve), terms: magnified(curve.terms, 2) };
};

const surfaceOfRevolution: Reader = ([axis, generatrix], { kind, locusOf }) => {
  const [from = [Number.NaN], to = from] = locusOf(axis).hull();
  return revolved(kind, locusOf(generatrix), from, minus(to, from), 0);
};

/** The readers of surfaces, by type. The standard has degrees where some writers have radians, which are the larger. */
export const SURFACES: Readonly<Record<number, Reader>> = {
  108: plane,
  114: (values, { kind }) => ({ ...unknownLocus(kind), speed: () => cubicSurfaceSpeed(values) }),
  118: ruledSurface,
  120: surfaceOfRevolution,
  122: tabulatedCylinder,
  140: ([, , , distance, surface], { kind, locusOf }) => offset(kind, locusOf(surface), distance),
  190: plane,
  192: ([, , radius], { kind }) => round(kind, radius, 1),
  194: ([, , radius, degrees], { kind }) => {
    const slope = Math.tan((degrees * Math.PI) / 180);
    return round(kind, radius, Math.hypot(1, slope), slope);
  },
  196: ([, radius], { kind }) => round(kind, radius, 0),
  198: ([, , major, minor], { kind }) => round(kind, Math.abs(major) + minor, 0),
};
