// One seeded case: a reducer, a hard input and a request, and all that the result must hold to.
import { reduceFamily } from "@lowerdeg/bspline";
import { surfaceEvaluator } from "@lowerdeg/bspline/surface";
import { degreeOf, LowerdegError, pointCount, validate } from "@lowerdeg/core";
import { reduce } from "@lowerdeg/reduce";
import { pick } from "#test/hard-curves";
import { randomInteger, seeded } from "#test/random";
import { distance, domainOf, pointAt } from "#test/sample";
import { hardInput, hardSurface, onEm, tilted } from "./inputs.js";
import {
  beyondAtEqualParameter,
  beyondInShape,
  derivativesAt,
  normalised,
  someParameters,
  unevennessOf,
} from "./measure.js";

const ANY_ENDS = ["free", "C0", "G1", "C1", "C2"];
const PATH_ENDS = ["C0", "G1"];
const TRUETYPE = { truetype: true };
const shape = { metric: "shape" };

/** Each reducer: its options, the target degrees and the ends that it is asked for, and how many of 200 cases it gets. */
const REDUCERS = {
  engine: { share: 48, options: {}, degrees: [1, 2, 3, 3, 5] },
  shape: { share: 20, options: shape, degrees: [2, 3, 3, 4] },
  family: { share: 12, options: {}, degrees: [2, 3] },
  simplify: { share: 14, options: { simplify: true }, degrees: [1, 2, 3], within: true },
  "simplify, shape": {
    share: 6,
    options: { simplify: true, ...shape },
    degrees: [1, 2, 3],
    within: true,
    ends: PATH_ENDS,
  },
  lines: { share: 18, options: shape, degrees: [1], ends: ["C0"] },
  arcs: { share: 6, options: { arcs: true }, degrees: [2], within: true, ends: PATH_ENDS },
  "kinked arcs": { share: 4, options: { arcs: true, smooth: false }, degrees: [2], within: true, ends: ["C0"] },
  beziers: { share: 2, options: { beziers: true }, degrees: [2, 3, 3], ends: PATH_ENDS },
  "arcs in space": { share: 3, options: { arcs: true }, degrees: [2], within: true, ends: PATH_ENDS, place: tilted },
  truetype: { share: 1, options: TRUETYPE, degrees: [2], ends: [...PATH_ENDS, "C1"] },
  "truetype, shape": { share: 1, options: { ...TRUETYPE, ...shape }, degrees: [2], ends: [...PATH_ENDS, "C1"] },
  "truetype, simplify": {
    share: 2,
    options: { ...TRUETYPE, ...shape, simplify: true },
    degrees: [2],
    within: true,
    ends: PATH_ENDS,
  },
  "truetype, round": { share: 1, options: { ...TRUETYPE, round: true }, degrees: [2], ends: PATH_ENDS, place: onEm },
  "truetype, round, shape": {
    share: 2,
    options: { ...TRUETYPE, ...shape, round: true },
    degrees: [2],
    ends: PATH_ENDS,
    place: onEm,
  },
  l2: { share: 18, options: { method: "l2" }, degrees: [3, 5], ends: ["free", "C0", "C1"] },
  g1: { share: 12, options: { method: "g1" }, degrees: [3, 4], ends: ["C0", "G1", "C1"] },
  c1g2: { share: 8, options: { method: "c1g2" }, degrees: [5], ends: ["C1", "C2"] },
  g2: { share: 1, options: { method: "g2" }, degrees: [4, 5], ends: ["G1"] },
  rational: { share: 2, options: { method: "rational" }, degrees: [3, 4], ends: PATH_ENDS, takesWeights: true },
  "spline-l2": { share: 14, options: { method: "spline-l2" }, degrees: [2, 3, 5] },
  interval: { share: 1, options: { method: "interval" }, degrees: [2, 4], ends: ["free", "C0"] },
  surface: { share: 3, options: {}, degrees: [2, 3, 3], ends: ["C0", "C1"] },
  "simplify, surface": { share: 1, options: { simplify: true }, degrees: [2, 3], within: true, ends: ["C0", "C1"] },
};
const DRAWS = Object.entries(REDUCERS).flatMap(([name, { share }]) => Array(share).fill(name));

/** The case that a seed stands for, of a reducer that it draws unless one is named. */
export function caseOf(seed, name = DRAWS[seed % DRAWS.length]) {
  const random = seeded(seed);
  const { options: own, degrees, ends = ANY_ENDS, within, takesWeights, place = (made) => made } = REDUCERS[name];
  const degree = pick(random, degrees);
  const inputDegree = Math.max(2, degree + randomInteger(random, within ? 0 : 1, 2));
  const draw = () => place(hardInput(random, inputDegree, own.arcs || own.round ? 2 : pick(random, [2, 2, 3])), random);
  let made = name.includes("surface") ? hardSurface(random, inputDegree) : draw();
  // Equal spans follow a parameter that hurries only in their millions, which is refused.
  const isEven = own.truetype && !own.metric;
  while (isEven && made.flaw === "hurriedSpan") made = draw();
  const { weights: _, ...polynomial } = made.curve ?? {};
  const input = made.surface ?? ((own.method && !takesWeights) || isEven ? polynomial : made.curve);
  const mayKeepSpans = !within && !made.twin && random() < 0.1;
  const wanted = made.size * 10 ** (-0.7 - Math.min(4, degree + 1) * random() ** 6);
  // Whole numbers alone may be off by 0.71.
  const tolerance = mayKeepSpans ? undefined : Math.max(wanted, own.round ? 0.75 : 0);
  const asked = ends.filter((end) => !(Number(end[1]) >= degree));
  const options = { ...own, degree, tolerance, ends: random() < 0.5 ? pick(random, asked) : undefined };
  return { ...made, name, input, options, triesBest: random() < 0.1, random };
}

function run({ name, size }, input, options) {
  try {
    if (name !== "family") return reduce(input, options);
    const giant = { ...input, points: input.points.map((point) => [1e100 * (point[0] - input.points[0][0])]) };
    const { tolerance } = options;
    // Beside a far larger member the tolerance says nothing of this one, and its bound must hold all the same.
    return size === 1e-9
      ? reduceFamily([input, giant], { ...options, tolerance: tolerance && 1e100 * tolerance })[0]
      : reduceFamily([input, { ...input, points: input.points.map(([x, y]) => [y, x / 2]) }], options)[0];
  } catch (error) {
    if (error instanceof LowerdegError) return { error };
    throw error;
  }
}

function* boundFaults({ input, size, random }, { curve, surface, errorBound, metric }) {
  if (surface) {
    const [a, b] = [input, surface].map((each) => {
      const points = each.points.map((row) => normalised({ points: row }, input.points[0][0], size).points);
      return surfaceEvaluator({ ...each, points });
    });
    const [us, vs] = [surface.points, surface.points[0]].map((points, axis) =>
      someParameters({ points, degree: surface.degree[axis], knots: surface.knots[axis] }, random, 24),
    );
    const at = us.findIndex((u, i) => !(distance(a(u, vs.at(-i)), b(u, vs.at(-i))) <= errorBound / size + 1e-12));
    if (at >= 0) yield `the bound is too low at u = ${us[at]}`;
    return;
  }
  const beyond = metric === "shape" ? beyondInShape : beyondAtEqualParameter;
  for (const points of curve.points ? [curve.points] : [curve.lower, curve.upper]) {
    const place = beyond(input, { ...curve, points }, errorBound, size, random);
    if (place !== undefined) yield `the bound is too low at ${place}`;
  }
}

function* endFaults(
  { input, size, options: { ends, tolerance = 0, method, truetype, round, arcs, beziers }, isClosed },
  { curve },
) {
  if (round) {
    if (!curve.points.flat().every(Number.isInteger)) yield "a point is off the grid";
    for (const side of ends === "free" ? [] : [0, 1]) {
      const [was, is] = [input, curve].map((each) => pointAt(each, domainOf(each)[side]));
      if (!was.every((x, d) => Math.abs(x - is[d]) <= 0.5 + 1e-6)) yield `end ${side} is ${is}, not ${was} rounded`;
    }
    return;
  }
  const [a, b] = [input, curve].map((each) => normalised(each, input.points[0], size));
  const closes = curve.points[0].every((x, d) => x === curve.points.at(-1)[d]);
  if (isClosed && !closes && ends !== "free" && method !== "spline-l2" && !truetype && curve !== input)
    yield "a closed curve has opened";
  if (ends === undefined || ends === "free") return;
  const order = Number(ends[1]);
  const noise = 1e-13 + (1e-14 * Math.max(...input.points[0].map(Math.abs))) / size;
  // Uneven weights turn a curve away from its handle that much sooner.
  const unevenness = unevennessOf(a);
  const gap = distance(...domainOf(a).map((t) => pointAt(a, t)));
  // Closing a curve moves its end, and its derivatives with it, by up to what the file's digits hid.
  const snap = closes && gap < (tolerance / size || 1e-3) ? 4 * gap : 0;
  for (const side of [0, 1]) {
    const [from, to] = domainOf(a);
    const sliver = Math.min(...a.knots.map((knot) => Math.abs(knot - [from, to][side]) || Infinity));
    const [old, fresh] = [a, b].map((each) => derivativesAt(each, side, order));
    for (let k = 0; k <= order; k++) {
      const doubt = (noise + snap) * (old[k].gain + fresh[k].gain);
      const [was, is] = [old[k].vector, fresh[k].vector];
      const stretch = k === 1 && ends[0] === "G" ? Math.hypot(...is) / Math.hypot(...was) : 1;
      // A handle that is lost in the noise, or far below the tolerance, has no direction to keep.
      const handle = Math.hypot(...was) * Math.min(1 / old[k].gain, arcs || beziers ? sliver : Infinity);
      const isDead =
        k === 1 &&
        ends[0] === "G" &&
        handle / (arcs || beziers ? unevenness : 1) < noise + ((arcs || beziers ? 1e-2 : 1e-3) * tolerance) / size;
      const off = distance(
        was.map((x) => x * stretch),
        is,
      );
      if (!isDead && !(off <= doubt * Math.max(1, stretch) + 1e-6 * Math.hypot(...is)))
        yield `derivative ${k} at end ${side} is ${is}, not ${was}`;
    }
  }
}

/** What is wrong with the results for a case, and whether the reducer refused it. */
export function judge(made) {
  const { name, input, twin, shapeOnly, options, triesBest, size } = made;
  const faults = [];
  const countOf = (result) => result.arcs?.length ?? pointCount(result.curve ?? result.surface);
  const checked = (effort) => {
    const result = run(made, input, { ...options, effort });
    if (result.error) return result;
    const geometry = result.curve ?? result.surface;
    validate(geometry);
    const allowed = (options.tolerance ?? Number.MAX_VALUE) * (name === "family" && size === 1e-9 ? 1e100 : 1);
    if (degreeOf(geometry) > options.degree) faults.push("the degree is too high");
    if (!(result.errorBound <= allowed)) faults.push(`the bound is ${result.errorBound}`);
    faults.push(...boundFaults(made, result), ...(result.curve?.points ? endFaults(made, result) : []));
    return result;
  };
  const fast = checked("fast");
  const best = triesBest && !fast.error ? checked("best") : fast;
  if (!fast.error && (best.error || countOf(best) > countOf(fast)))
    faults.push(`best gives ${best.error?.message ?? countOf(best)}, and fast ${countOf(fast)}`);
  const followsShape = options.metric === "shape" || options.arcs || options.beziers;
  const keepsSpeed = /C[12]/.test(options.ends);
  // To keep the speed of a curve that stands still at its end is to ask for more than its twin does.
  const isAlike = keepsSpeed ? !shapeOnly && made.flaw !== "spanOfNoLength" : !shapeOnly || followsShape;
  const clean = twin && isAlike ? run(made, twin, options) : undefined;
  if (clean && !clean.error) {
    // Searches are heuristic, so like inputs give counts that are only alike.
    const columns = fast.surface ? Math.min(fast.surface.points.length, fast.surface.points[0].length) : 1;
    if (fast.error || countOf(fast) > 2 * countOf(clean) + 2 * options.degree * columns)
      faults.push(`it gives ${fast.error?.message ?? countOf(fast)}, and its twin ${countOf(clean)}`);
  }
  return {
    faults,
    refusal: fast.error,
    counts: clean && !clean.error && !fast.error && [countOf(fast), countOf(clean)],
  };
}
