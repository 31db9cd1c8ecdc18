// What a file draws, in terms that share no code with the packages. A piece is a rational Bézier curve, a list of
// [x, y, z, weight], and a path is a list of pieces. A map is a function from one [x, y, z] to another.

export const plus = (a, b, times = 1) => [0, 1, 2].map((d) => (a[d] ?? 0) + times * (b[d] ?? 0));
export const minus = (a, b) => plus(a, b, -1);
export const scaled = (a, times) => plus([], a, times);
export const lengthOf = ([x, y, z = 0]) => Math.hypot(x, y, z);
export const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];
export const unit = (a) => scaled(a, 1 / lengthOf(a));
export const turned = ([x, y, z = 0], angle) => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
  z,
];

export const bezier = (...points) => points.map(([x, y, z = 0]) => [x, y, z, 1]);

export const mapped = (paths, map) =>
  paths.map((path) => path.map((piece) => piece.map((point) => [...map(point.slice(0, 3)), point[3]])));

/** The weighted point at a share of the way from one to another. */
export function between(a, b, share, rest = 1 - share) {
  const weight = rest * a[3] + share * b[3];
  const own = (share * b[3]) / weight;
  return [a[0] + own * (b[0] - a[0]), a[1] + own * (b[1] - a[1]), a[2] + own * (b[2] - a[2]), weight];
}

/** An arc of an ellipse, from its point at each share of its sweep. */
function conic(at, sweep) {
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / 1.6));
  const weight = Math.cos(sweep / count / 2);
  return Array.from({ length: count }, (_, i) => {
    const [from, top, to] = [0, 0.5, 1].map((share) => at((i + share) / count));
    const middle = plus(from, minus(to, from), 0.5);
    return [
      [...from, 1],
      [...plus(middle, minus(top, middle), 1 + 1 / weight), weight],
      [...to, 1],
    ];
  });
}

/** The arc centre + u cos t + v sin t. */
export const aroundCentre = (centre, u, v, start = 0, sweep = 2 * Math.PI) =>
  conic(
    (share) => plus(centre, plus(scaled(u, Math.cos(start + share * sweep)), v, Math.sin(start + share * sweep))),
    sweep,
  );

/** An arc by its ends, which stays exact however flat it is. `left` is its chord, turned by a quarter of its ellipse. */
export function overChord(from, to, sweep, left = [from[1] - to[1], to[0] - from[0]]) {
  if (Math.abs(sweep) < 1e-100) return [bezier(from, to)];
  const half = sweep / 2;
  return conic((share) => {
    if (share === 1) return plus(to, []);
    const [reach, turn] = [Math.sin(half * share) / Math.sin(half), half * (share - 1)];
    return plus(from, plus(scaled(minus(to, from), Math.cos(turn)), left, Math.sin(turn)), reach);
  }, sweep);
}

/** The spans of a spline, as blossoms. */
export function spline({ degree, knots, points, weights }) {
  if (knots.length !== points.length + degree + 1 || knots.some((knot, i) => knot < knots[i - 1]))
    throw new Error("a spline's knots are malformed");
  const weighted = points.map(([x, y, z = 0], i) => [x, y, z, weights?.[i] ?? 1]);
  const spans = [...points.keys()].filter((span) => span >= degree && knots[span] < knots[span + 1]);
  return spans.map((span) => {
    const own = weighted.slice(span - degree, span + 1);
    return own.map((_, k) => {
      let row = own;
      for (let level = degree; level > 0; level--) {
        const t = knots[level <= k ? span + 1 : span];
        row = row.slice(1).map((right, i) => {
          const [low, high] = [knots[span + 1 - level + i], knots[span + 1 + i]];
          return between(row[i], right, (t - low) / (high - low), (high - t) / (high - low));
        });
      }
      return row[0];
    });
  });
}
