import { targetOf } from "@lowerdeg/core/kit";
import type { ReduceOptions } from "@lowerdeg/reduce";

interface Method {
  readonly group: string;
  readonly label: string;
  readonly options: Partial<ReduceOptions>;
}

const inGroup =
  (group: string) =>
  (label: string, options: Method["options"]): Method => ({ group, label, options });

const engine = inGroup("Fewest points for a tolerance");
const path = inGroup("Fewest segments for a tolerance");
const points = inGroup("Through points");
const bezier = inGroup("Piece by piece");
const rational = inGroup("Rational result");
const spline = inGroup("On the input's knots");
const interval = inGroup("Enclosing band");

/** The methods on offer. Links store these keys, so none may be renamed or removed. */
export const METHODS = {
  default: engine("Default engine", {}),
  best: engine("Default engine, best effort", { effort: "best" }),
  shape: engine("Shape metric", { metric: "shape" }),
  "shape-best": engine("Shape metric, best effort", { metric: "shape", effort: "best" }),
  truetype: engine("TrueType quadratics", { truetype: true }),
  simplify: engine("Simplified spline", { simplify: true, metric: "shape" }),
  arcs: path("Lines and arcs", { arcs: true, degree: 2 }),
  lines: path("Lines", { degree: 1, metric: "shape" }),
  beziers: path("Bézier pieces", { beziers: true }),
  "simplify-arcs": path("Simplified to arcs", { arcs: true, degree: 2, simplify: true }),
  "simplify-beziers": path("Simplified to Bézier pieces", { beziers: true, simplify: true }),
  points: points("Spline through points", { points: true }),
  "points-beziers": points("Bézier pieces through points", { points: true, beziers: true }),
  "points-arcs": points("Arcs through points", { points: true, arcs: true, degree: 2 }),
  l2: bezier("l2: least squares", { method: "l2" }),
  g1: bezier("g1: Lu and Wang", { method: "g1" }),
  "g1-l2": bezier("g1 in the L2 norm", { method: "g1", norm: "l2" }),
  c1g2: bezier("c1g2: Rababah and Ibrahim", { method: "c1g2" }),
  "c1g2-unweighted": bezier("c1g2 without the weight", { method: "c1g2", jacobi: [0, 0] }),
  g2: bezier("g2: end curvature kept", { method: "g2" }),
  rational: rational("rational: Cai and Wang", { method: "rational" }),
  "rational-none": rational("rational, same parameter", { method: "rational", reparameterize: "none" }),
  "rational-ratio": rational("rational, least weight ratio", { method: "rational", reparameterize: "ratio" }),
  "rational-refine": rational("rational, refined", { method: "rational", refine: true }),
  "spline-l2": spline("spline-l2: Zhang et al.", { method: "spline-l2" }),
  "spline-l2-plain": spline("spline-l2, not reweighted", { method: "spline-l2", reweight: false }),
  interval: interval("interval: Lou et al.", { method: "interval" }),
  "interval-proper": interval("interval, points not crossed", { method: "interval", proper: true }),
  "interval-stepwise": interval("interval, stepwise", { method: "interval", stepwise: true }),
};

/** The name of a method on offer. */
export type MethodId = keyof typeof METHODS;

/** Whether a method's result is measured in segments, and not in control points. */
export const countsSegments = (id: MethodId): boolean =>
  targetOf(METHODS[id].options).isPath || METHODS[id].options.degree === 1;

/** Whether a method takes the curve's control points for points on it. */
export const fitsPoints = (id: MethodId): boolean => METHODS[id].options.points === true;

/** Every method's name. */
export const METHOD_IDS = Object.keys(METHODS) as MethodId[];
