// The patches of `npm run mutate`. Each drops one term or one check that a bound rests on.

const FILES = "formats/test/hard-files";

/**
 * Paths are below `packages/`, without their endings. `tests` are tried in order, so the quickest comes first. A patch is
 * a text that stands once in the file, and what takes its place.
 * @type {{ file: string, tests: string[], patches: [from: string, to: string][] }[]}
 */
export const MUTATIONS = [
  {
    file: "bernstein/src/certify/certify",
    tests: ["bernstein/test/certify-guards", "bernstein/test/certify"],
    patches: [
      ["roundingTerm(a, b);", "0;"],
      ["roundingTerm(a, b, true)", "0"],
      ["if (!(bound < Infinity)) return Infinity;", ""],
      [" + Number.MIN_VALUE", ""],
      ["a.breaks[0] !== b.breaks[0] || ", ""],
      [" || a.breaks[a.count] !== b.breaks[b.count]", ""],
      ["worst = Math.max(worst, bound);", "worst = bound;"],
      ["Math.max(pieceBounds[j], ", "Math.max(0, "],
      ["witness[0] !== a.breaks[0] || ", ""],
      [" || witness[last] !== a.breaks[a.count]", ""],
      ["witness[1] !== b.breaks[0] || ", ""],
      [" || witness[last + 1] !== b.breaks[b.count]", ""],
      ["t0 <= t1 && ", ""],
      ["t1 <= a.breaks[i + 1] && ", ""],
      ["s0 <= s1 && ", ""],
      [" && s1 <= b.breaks[j + 1]", ""],
      [" && bend >= 0", ""],
      [" && bend <= 1", ""],
    ],
  },
  {
    file: "bernstein/src/certify/norm-bound",
    tests: ["bernstein/test/certify-guards", "bernstein/test/certify"],
    patches: [
      ["if (!(whole < Infinity)) return Infinity;", ""],
      ["1 + (dimension + 8) * UNIT_ROUNDOFF", "1"],
      ["hopeless * hopeless) return Math.sqrt(whole)", "hopeless * hopeless) return Math.sqrt(Math.max(first, last))"],
      ["upper = Math.max(upper, hull);", "upper = Math.max(upper, first, last);"],
      ["larger.set(stack);", ""],
      [" + c[i + 2] * c[i + 2]", ""],
    ],
  },
  {
    file: "bernstein/src/certify/rounding",
    tests: ["bernstein/test/certify-guards"],
    patches: [
      ["(rational ? 2 : 1) * ", ""],
      ["(composed ? 2 : 1) * ", ""],
      ["(a.radius + b.radius)", "a.radius"],
    ],
  },
  {
    file: "bernstein/src/batch/bounds",
    tests: ["bernstein/test/certify-guards", "bernstein/test/batch/reduce-batch"],
    patches: [["piece.radius = Math.sqrt(largest);", ""]],
  },
  {
    file: "bernstein/src/reduce-pieces",
    tests: ["bernstein/test/certify-guards", "bernstein/test/reduce-l2"],
    patches: [
      ["errorBound = (errorBound + moved)", "errorBound = errorBound"],
      ["errorBound = Math.max(errorBound, best.bound);", "errorBound = best.bound;"],
    ],
  },
  {
    file: "bspline/src/surface/certify/certify",
    tests: ["bspline/test/certify-guards", "bspline/test/surface/distance", "bspline/test/surface/reduce-surface"],
    patches: [
      ["const bound = worst + rounding;", "const bound = worst;"],
      ["enough - rest) + rest;", "enough - rest);"],
      [" - middle[d] * apart", ""],
      ["worst = Math.max(worst, bound);", "worst = bound;"],
      ["const inner = [a, b]", "const inner = [a]"],
    ],
  },
  {
    file: "bspline/src/surface/certify/patch-bound",
    tests: ["bspline/test/certify-guards", "bspline/test/surface/distance"],
    patches: [
      ["if (!(whole < Infinity)) return Infinity;", ""],
      ["1 + (dimension + 8) * UNIT_ROUNDOFF", "1"],
      ["hopeless * hopeless) return Math.sqrt(whole)", "hopeless * hopeless) return Math.sqrt(corner)"],
      ["upper = Math.max(upper, hull);", "upper = Math.max(upper, corner);"],
      ["larger.set(stack);", ""],
    ],
  },
  {
    file: "bspline/src/points/certify",
    tests: ["bspline/test/certify-guards"],
    patches: [
      ["if (points.length !== parameters.length * dimension) return Infinity;", ""],
      ["previous = t;", ""],
      [" && t <= breaks[count]", ""],
      ["(Math.sqrt(worst) + rounding)", "Math.sqrt(worst)"],
      ["value[d] / weight", "value[d]"],
    ],
  },
  {
    file: "interval/src/prove-above",
    tests: ["interval/test/guards"],
    patches: [
      ["depth === MAX_DEPTH) return false;", "depth === MAX_DEPTH) return depth === MAX_DEPTH;"],
      ["depth + 1) && isNonNegative", "depth + 1) || isNonNegative"],
    ],
  },
  {
    file: "interval/src/dyadic",
    tests: ["interval/test/dyadic"],
    patches: [[" + (above % below > 0n ? 1n : 0n)", ""]],
  },
  {
    file: "interval/src/source",
    tests: ["interval/test/guards", "interval/test/reduce-interval"],
    patches: [
      ["x + margin", "x"],
      [" + (tidy?.moved ?? 0)", ""],
    ],
  },
  {
    file: "interval/src/subdivide",
    tests: ["interval/test/guards", "interval/test/reduce-interval"],
    patches: [
      [" + 2 * excess[d]", ""],
      ["shiftOf(old[d].lower, lower), ", ""],
      ["Math.hypot(length, shift)", "Math.max(length, shift)"],
      ["Math.min(low[d], band.lower[0])", "low[d]"],
    ],
  },
  {
    file: "interval/src/tighten",
    tests: ["interval/test/guards", "interval/test/reduce-interval"],
    patches: [["isProven ? best : start", "best"]],
  },
  {
    file: "reducers-geometric/src/path/certify/arc-bound",
    tests: ["reducers-geometric/test/certify-guards"],
    patches: [
      ["if (!(this.facing(p[0], p[1], p[at], p[at + 1]) > 0.25)) return Infinity;", ""],
      ["this.slip += retreat + ", "this.slip += "],
      [" : Math.abs(jump)", " : 0"],
      ["Math.max(this.offset, this.boundOffset(p))", "this.boundOffset(p)"],
      ["bend * Math.abs(walk.travelled - beyond - length) < 1 && ", ""],
      ["(2 * walk.offset) / (1 + Math.sqrt(1 - 2 * bend * walk.offset))", "walk.offset"],
      ["distanceToEnd(part, 0, from), ", ""],
      [", distanceToEnd(part, 1, to)", ""],
      ["to)) + rounding", "to))"],
    ],
  },
  {
    file: "reducers-geometric/src/path/certify/line-bound",
    tests: ["reducers-geometric/test/certify-guards"],
    patches: [
      ["furthest - along, ", ""],
      [", i === 0 && piece > 0 ? along - before : 0", ""],
      ["Math.hypot(slip, ", "Math.max(slip, "],
      ["Math.max(worst, ends)", "worst"],
      [" + 8 * (dimension + 4)", " + 0 * (dimension + 4)"],
    ],
  },
  {
    file: "reducers-geometric/src/path/arcs/arc",
    tests: ["reducers-geometric/test/certify-guards"],
    patches: [
      ["2 * lever * plane.height", "0"],
      ["lever * (plane.noise + CENTRE_ROUNDING * radius)", "0"],
    ],
  },
  {
    file: "reducers-geometric/src/truetype/cubic/certify",
    tests: ["reducers-geometric/test/truetype/cubic/certify", "reducers-geometric/test/certify-guards"],
    patches: [
      ["(8192 + 4 * count)", "0"],
      ["-q2 * m2 * m2", "0"],
      ["i < 9; i++) largest", "i < 8; i++) largest"],
      ["0.75 * handles", "0.5 * handles"],
      [" + 0.5 * offChord(cubic, quadratic[2], quadratic[3])", ""],
      ["Math.max(start, end)", "start"],
    ],
  },
  {
    file: "reducers-geometric/src/truetype/cubic/walk",
    tests: ["reducers-geometric/test/certify-guards", "reducers-geometric/test/truetype/cubic/certify"],
    patches: [
      ["const bound = Math.sqrt(squared[FOUND]) + rounding", "const bound = Math.sqrt(squared[FOUND])"],
      ["? Math.sqrt(squared[FOUND]) + rounding", "? Math.sqrt(squared[FOUND])"],
      ["if (bound > squared[FOUND]) squared", "squared"],
    ],
  },
  {
    file: "reducers-geometric/src/truetype/contour/reduce-contour",
    tests: ["reducers-geometric/test/truetype/contour/reduce-contour"],
    patches: [["bound + contour.slack", "bound"]],
  },
  {
    file: "reducers-geometric/src/truetype/contour/prove",
    tests: ["reducers-geometric/test/truetype/contour/reduce-contour", FILES],
    patches: [
      ["bound = Math.max(bound, boundWithin(cubic, quadratic, t, 1, s, next, tolerance));", ""],
      ["isWholeLine(flat, at) && ", ""],
      ["1.01 * (reach + ", "1.01 * ("],
    ],
  },
  {
    file: "reducers-geometric/src/grid/certify",
    tests: ["reducers-geometric/test/certify-guards"],
    patches: [
      ["0.75 * Math.sqrt(inner)", "0.5 * Math.sqrt(inner)"],
      ["Math.max(first, boundStep(", "Math.max(0, boundStep("],
      ["error += ROUNDING * largest;", ""],
      ["let error = pushCubics(", "let error = 0 * pushCubics("],
      [" + errors[piece]", ""],
      ["bound = Math.max(bound, own", "bound = Math.max(0, own"],
      ["piece === end - 1", "false"],
      ["* (count - s), s, count", "* (count - s), 0, count"],
    ],
  },
  {
    file: "formats/src/shared/budget",
    tests: ["formats/test/jobs/budget"],
    patches: [
      ["(earlier + distance) * (1 + Number.EPSILON)", "distance"],
      ["total + distance, 0", "Math.max(total, distance), 0"],
      ["sum * (1 + SUM_ERROR)", "sum"],
      ["SUM_ERROR) - total", "SUM_ERROR)"],
    ],
  },
  {
    file: "formats/src/jobs/reduce/run-tasks",
    tests: ["formats/test/jobs/budget"],
    patches: [
      ["[totalOf(budget), ", "[outcome.errorBound, "],
      ["errorBound <= (allowed ?? Infinity)", "true"],
    ],
  },
  {
    file: "formats/src/jobs/report/report",
    tests: [FILES],
    patches: [["bound * scale * (1 + Number.EPSILON)", "bound"]],
  },
  {
    file: "formats/src/jobs/reduce/convert",
    tests: ["formats/test/jobs/budget", "formats/test/jobs/cut/cut"],
    patches: [
      ['"joining", wholes[index].moved', '"joining", 0'],
      ["insists, splice", "splice"],
    ],
  },
  {
    file: "formats/src/dxf/work",
    tests: ["formats/test/dxf/bounds", FILES],
    patches: [['"joining", profile.moved', '"joining", 0']],
  },
  {
    file: "formats/src/shared/path-task",
    tests: ["formats/test/jobs/budget", "formats/test/shared/writing", "formats/test/dxf/bounds"],
    patches: [
      ["level.moved", "0"],
      ["slackOf(budget.allowed, isThrifty)", "0"],
      ["path?.moved ?? 0", "0"],
      ["bulges.moved", "0"],
    ],
  },
  {
    file: "formats/src/shared/placement/path",
    tests: ["formats/test/shared/placement/path"],
    patches: [
      ["Math.max(gap, seam)", "seam"],
      ["Math.max(gap, seam)", "gap"],
      ["shiftBound(curve, shifted, polygon) : 0", "0 : 0"],
    ],
  },
  {
    file: "formats/src/shared/placement/bulges",
    tests: ["formats/test/shared/writing", "formats/test/dxf/bounds"],
    patches: [
      ["gap * leverOf(arcs[mover])", "gap"],
      ["isLine ? sagitta : rounding", "rounding"],
      ["isLine ? sagitta : rounding", "isLine ? sagitta : 0"],
      ["2 * (lopsided + misweighted / Math.min(cos, weight))", "0"],
    ],
  },
  {
    file: "formats/src/shared/digits",
    tests: ["formats/test/shared/writing"],
    patches: [
      ["2 * degree * speed", "1"],
      ["arc.bulge, chords[i] / 2", "arc.bulge, 1"],
      ["Math.max(leverOf(arcs[i]), leverOf(arcs[i + 1]))", "1"],
      ["Math.min(this.#turn / 2, (2 * left) / chords[i])", "this.#turn / 2"],
    ],
  },
];
