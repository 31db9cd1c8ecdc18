import { frameOf, noiseOf, smallestTolerance, weldOf } from "@lowerdeg/bernstein/kit";
import { type Effort, type Ends, isRational, type Surface, type SurfaceReduction } from "@lowerdeg/core";
import {
  checkChoice,
  checkDegree,
  checkResultSize,
  checkSimplify,
  checkTolerance,
  cornerAngle,
  failOption,
  failTolerance,
  parseEnds,
  smallestOf,
  surfaceDegrees,
  validateSurface,
} from "@lowerdeg/core/kit";
import { failRival } from "../engine/knots/room.js";
import { Meter } from "../engine/meter.js";
import { asCurve, certifyNets } from "./certify/certify.js";
import { applyPlans, applyPlansDividing, joinedBasis } from "./fit/apply.js";
import { toSurface, weightsVary } from "./fit/borders.js";
import type { Direction } from "./fit/plan.js";
import { Probes } from "./fit/probes.js";
import { stripsOf } from "./fit/strips.js";
import { countOf, flip, toNet } from "./net.js";
import { type Problem, type Solver, sizeOf, solveOnSpans, solverOf } from "./solve.js";

/** Options of {@link reduceSurface}. */
export interface SurfaceOptions {
  /** The highest degree allowed, in both directions or in each. */
  readonly degree: number | readonly [u: number, v: number];
  /** The largest distance allowed; spans are added as needed. Without it the spans are kept. */
  readonly tolerance?: number;
  /** The derivatives across the borders to keep. Default: `C1`, or as much of it as the degree allows. */
  readonly ends?: Ends;
  /** Default: `fast`. */
  readonly effort?: Effort;
  /** Give a result without weights, even if the degree is already low enough. */
  readonly polynomial?: boolean;
  /** Also refit a direction that is within the degree. It needs a tolerance; the direction stays unless that stores less. */
  readonly simplify?: boolean;
  /** With `simplify`: a crease of more degrees than this stays exactly where it is. Default: 10. */
  readonly corner?: number;
}

function checkOptions(options: SurfaceOptions): readonly number[] {
  if (typeof options !== "object" || options === null)
    failOption("options", options, "an object such as { degree: 3 }");
  const { degree } = options;
  const degrees: readonly unknown[] = Array.isArray(degree) && degree.length === 2 ? degree : [degree, degree];
  const [u, v] = degrees;
  checkDegree(u);
  checkDegree(v);
  checkTolerance(options.tolerance);
  checkChoice("effort", options.effort, ["fast", "best"]);
  checkChoice("polynomial", options.polynomial, [true, false]);
  checkSimplify(options);
  return [u, v];
}

/** What a request may spend, and what fitting and certifying cost for each old and new point. */
const ALLOWANCE = 30e6;
const POINT_COST = { polynomial: 60, rational: 130 };

/** The degree to fit in each direction; absent for one that is not touched. */
type Targets = readonly (number | undefined)[];

/**
 * The ways to simplify: each direction that need not be fitted may be, if its degree can keep derivatives up to `order`,
 * or be left alone so that the other has the tolerance.
 */
function refitsOf(needed: Targets, degrees: readonly number[], counts: readonly number[], order: number): Targets[] {
  const [us, vs] = needed.map((target, axis) =>
    target === undefined && order <= degrees[axis] && counts[axis] > degrees[axis] + 1
      ? [degrees[axis], undefined]
      : [target],
  );
  return us.flatMap((u) => vs.map((v) => [u, v])).filter(([u, v]) => (u ?? v) !== undefined);
}

function poseProblem(
  input: Surface,
  options: SurfaceOptions,
  targets: Targets,
  meter: Meter,
  corner?: number,
): Problem {
  const { tolerance = Infinity } = options;
  const source = toNet(input, frameOf(input.points.flat()));
  const dividing = options.polynomial === true && isRational(input);
  const [rounding, { scale }] = [asCurve(source), source.frame];
  const smallest = 2 * smallestTolerance(rounding, (targets[0] ?? 0) + (targets[1] ?? 0));
  if (tolerance < smallest) failTolerance(tolerance, smallest);
  const noise = noiseOf(rounding);
  // No fit is off by more than the surface's size, and a finite cap keeps Infinity to mean "none".
  const budget = tolerance < Infinity ? Math.min((tolerance - smallest / 4) * scale, 0.5) : Infinity;
  const weld = weldOf(rounding, budget / 2);
  const ends = options.ends === undefined ? undefined : parseEnds(options.ends);
  const directions = targets.map((degree, axis): Direction | undefined => {
    if (degree === undefined) return undefined;
    const probes = new Probes(axis ? flip(source) : source, dividing);
    const goal = { degree, ends, tolerance: budget, noise, weld, best: options.effort === "best", meter, corner };
    return { probes, goal, strips: stripsOf(probes, goal) };
  });

  return {
    source,
    directions,
    budget,
    meter,
    realise({ plans, errors }, hopeless = Infinity) {
      const [rows, columns] = plans.map((plan, axis) => countOf(plan ? joinedBasis(plan) : source.bases[axis]));
      checkResultSize(rows * columns, options.tolerance);
      const cost = POINT_COST[source.width > source.dimension ? "rational" : "polynomial"];
      meter.spend(cost * (rows * columns + source.c.length / source.width));
      const fitted = (dividing ? applyPlansDividing : applyPlans)(source, plans);
      const surface = toSurface(input, source, fitted, noise, weld);
      if (surface.weights?.some((row) => row.some((weight) => !(weight > 0)))) return undefined;
      // The error is at least about what the samples showed, so no effort goes into proving less.
      const errorBound = certifyNets(source, toNet(surface, source.frame), Math.max(...errors), hopeless * scale);
      return errorBound < Infinity ? { surface, errorBound, metric: "parametric" } : undefined;
    },
  };
}

/**
 * A surface of a lower degree on the same domain, within a proven distance at equal parameters over the whole patch. A
 * direction that is low enough is not touched. Corners stay exact, seams closed, and collapsed edges collapsed. A
 * rational surface stays rational unless `polynomial` is asked for.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed surface, `UNSUPPORTED` for weights too
 * uneven to keep the spans, `INVALID_OPTION` for a bad option, `ENDS_UNREACHABLE` if the degree or the spans cannot
 * keep the ends, `TOLERANCE_UNREACHABLE` for a tolerance that doubles cannot prove, or `LIMIT_EXCEEDED` past degree 64
 * or a million control points.
 * @example
 * ```js
 * import { reduceSurface } from "@lowerdeg/bspline/surface";
 *
 * const points = [0, 5, -4, 8, 1, 0].map((z, i) => [[i, 0, z], [i, 9, 2 * z]]);
 * const { surface, errorBound } = reduceSurface({ points }, { degree: 3, tolerance: 0.01 });
 * console.log(surface.degree, errorBound <= 0.01); // => [ 3, 1 ] true
 * ```
 * @see `docs/surfaces.md`
 * @group Reducing
 */
export function reduceSurface(surface: Surface, options: SurfaceOptions): SurfaceReduction {
  validateSurface(surface);
  const degrees = checkOptions(options);
  const targets = surfaceDegrees(surface).map((own, axis) =>
    own > degrees[axis] || (options.polynomial && weightsVary(surface, axis)) ? degrees[axis] : undefined,
  );
  const { tolerance, effort, simplify } = options;
  if (options.ends !== undefined) parseEnds(options.ends);
  const kept = targets.every((target) => target === undefined) && {
    surface,
    errorBound: 0,
    metric: "parametric" as const,
  };
  const meter = new Meter(ALLOWANCE);
  if (tolerance === undefined) return kept || solveOnSpans(poseProblem(surface, options, targets, meter));

  const corner = simplify ? cornerAngle(options.corner) : undefined;
  const counts = [surface.points.length, surface.points[0].length];
  const solverFor = (own: Targets, corner?: number, isVital = false): Solver => {
    const [rows, columns] = own.map((degree, axis) => (degree === undefined ? counts[axis] : degree + 1));
    let solver: Solver | undefined;
    return (toBeat, best) => {
      if (rows * columns >= toBeat || (meter.isSpent && (best || !isVital))) return undefined;
      solver ??= solverOf(poseProblem(surface, options, own, meter, corner), tolerance);
      return solver(toBeat, best);
    };
  };
  const order = Math.max(...parseEnds(options.ends ?? "C0").map((end) => end.order));
  const refits = simplify ? refitsOf(targets, degrees, counts, order) : [];
  const solvers = [
    kept ? () => kept : solverFor(targets),
    // A direction that nothing has fitted yet may shrink a thousandfold.
    ...refits.map((own, i) => solverFor(own, corner, i === 0 && `${own}` !== `${targets}`)),
  ];
  // All of `fast` comes first, so that `best` never has more points.
  const [first, ...others] = (effort === "best" ? [false, true] : [false]).flatMap((best) =>
    solvers.map((solver) => (toBeat: number) => solver(toBeat, best)),
  );
  return smallestOf(sizeOf, [(toBeat) => first(toBeat) ?? failRival(toBeat), ...others]);
}
