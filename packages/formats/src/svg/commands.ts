import { bezierPieces } from "@lowerdeg/bspline";
import { type Curve, isRational, LowerdegError, type Point } from "@lowerdeg/core";
import { curveDegree, curveKnots, type PathCommand, show, validateCurve } from "@lowerdeg/core/kit";
import { type Digits, rounded } from "../shared/digits.js";
import { type Bulged, circleOf } from "../shared/placement/bulges.js";
import { isClamped, last } from "../shared/placement/chain.js";
import { along, apart, dot, length, minus } from "../shared/placement/space.js";

/** The rounding, in units of the coordinates, of turning a spline into commands or an arc into a spline. */
export const ROUNDING = 16 * Number.EPSILON;

/** Whether two points differ by rounding at most. */
export const meets = (p: Point, q: Point): boolean => apart(p, q) <= ROUNDING * Math.hypot(...p);

/** The control points of each span of a curve. Throws unless path data can hold them. */
function spansOf(curve: Curve, id: string | undefined): Point[][] {
  validateCurve(curve);
  const degree = curveDegree(curve);
  if (degree > 3 || (degree > 1 && isRational(curve))) {
    const what = `${id === undefined ? "a curve" : show(id)} ${degree > 3 ? `has degree ${degree}` : "is rational"}`;
    const wayOut = "reduce it first, with { degree: 3, polynomial: true }";
    throw new LowerdegError("UNSUPPORTED", `${what}, but SVG takes only polynomial curves up to degree 3; ${wayOut}`);
  }
  if (degree === 0) return [[curve.points[0], curve.points[0]]];
  if (!curve.knots) return [[...curve.points]];
  const spans = bezierPieces({ degree, points: curve.points, knots: curve.knots }).map((piece) => [
    ...piece.curve.points,
  ]);
  if (isClamped(curve)) {
    spans[0][0] = curve.points[0];
    last(spans)[degree] = last(curve.points);
  }
  return spans;
}

/** Whether a Bézier curve only runs along its chord. */
function isStraight(points: readonly Point[]): boolean {
  const chord = minus(last(points), points[0]);
  const shares = points.map((point) => dot(minus(point, points[0]), chord) / dot(chord, chord));
  const isOnChord = (point: Point, i: number): boolean =>
    apart(point, along(points[0], chord, shares[i])) <= ROUNDING * length(point) && shares[i] >= 0 && shares[i] <= 1;
  return points.every(isOnChord);
}

/** The commands that draw a polynomial curve, with all their digits. They are within `ROUNDING` of it, twice over. */
export const exactCommands = (curve: Curve): PathCommand[] =>
  spansOf(curve, undefined).map((span) => ({ points: isStraight(span) ? [span[0], last(span)] : span }));

/** The commands that draw a polynomial curve. A joint that is implied as a midpoint stays one. */
export function bezierCommands(curve: Curve, digits: Digits, id?: string): PathCommand[] {
  const spans = spansOf(curve, id);
  const knots = curveKnots(curve);
  const degree = spans[0].length - 1;
  const isContinuous = spans.every((span, i) => i === 0 || meets(last(spans[i - 1]), span[0]));
  if (digits.isExact && degree !== 2) return spans.map((points) => ({ points }));
  if (!isContinuous) return spans.map((points) => ({ points: digits.points(points) }));
  const exact = spans.flatMap((span, i) => span.slice(i && 1));
  const points = digits.points(exact);
  for (let i = 2, span = 2; degree === 2 && i < points.length - 1; i += 2) {
    while (knots[span] === knots[span + 1]) span++;
    const [before, after] = [knots[span + 1] - knots[span], knots[++span + 1] - knots[span]];
    if (Math.abs(before - after) <= 1e-9 * before)
      points[i] = points[i - 1].map((x, d) => tidy((x + points[i + 1][d]) / 2));
  }
  return spans.map((span, i) => {
    const own = points.slice(i * degree, (i + 1) * degree + 1);
    return { points: degree === 3 && isStraight(span) ? [own[0], last(own)] : own };
  });
}

/** The commands that draw lines and arcs of the plane. */
export function arcCommands(arcs: readonly Bulged[], digits: Digits): PathCommand[] {
  // Near a half turn the radius says too little about an arc, unless it is too short and so gets scaled up.
  const steady = arcs.flatMap((arc) => {
    const { from, to, bulge } = arc;
    if (Math.abs(Math.abs(bulge) - 1) > 0.02 || Math.abs(bulge) === 1) return arc;
    const middle = [
      (from[0] + to[0] + bulge * (to[1] - from[1])) / 2,
      (from[1] + to[1] - bulge * (to[0] - from[0])) / 2,
    ];
    const half = Math.tan(Math.atan(bulge) / 2);
    return [
      { from, to: middle, bulge: half },
      { from: middle, to, bulge: half },
    ];
  });
  return digits.arcs(steady).map(({ from, to }, i) => {
    const { bulge } = steady[i];
    if (bulge === 0) return { points: [from, to] };
    const exact = circleOf({ from, to, bulge }).radius;
    const cos = Math.abs(1 - bulge * bulge) / (1 + bulge * bulge);
    const short = tidy(digits.number(exact, cos === 0 ? 1 : 1 + 1 / cos), exact + length(from));
    const radius = cos === 0 && short > exact ? Number((0.99 * exact).toPrecision(3)) : short;
    return {
      points: [from, to],
      arc: { radii: [radius, radius], angle: 0, isLarge: Math.abs(bulge) > 1, turnsForward: bulge > 0 },
    };
  });
}

/** A number without the rounding that adding relative commands up has left in it. */
export function tidy(value: number, scale = Math.abs(value)): number {
  const short = rounded(value, 11 - Math.floor(Math.log10(scale || 1)));
  return Math.abs(short - value) <= (ROUNDING / 4) * scale ? short : value;
}

/** The arguments of an arc before its end. */
export const arcNumbers = ({ arc }: PathCommand): number[] =>
  arc ? [...arc.radii, arc.angle, Number(arc.isLarge), Number(arc.turnsForward)] : [];

/** A command in absolute coordinates. */
export const plainText = (command: PathCommand): string =>
  (command.arc ? "A" : "LQC"[command.points.length - 2]) +
  [...arcNumbers(command), ...command.points.slice(1).flat()].join(" ");
