// The corners of a curve where no angle is given. A turn is measured over arms that outreach the tolerance and the noise.
// It is a corner if it is the sharpest nearby, and the turns at the ends of those arms do not make it part of a bend.
import { JOINTS } from "@lowerdeg/core/kit";
import { allocate } from "../flat/memory.js";
import { dot } from "../vector.js";
import { placeOf, START } from "./arms.js";
import { type Bends, LOUDEST_NOISE } from "./bends.js";
import { type Pacer, Posts } from "./posts.js";

const DEGREE = Math.PI / 180;
/** An arm reaches this many tolerances, and this many heights of a zigzag. */
const REACH = { tolerances: 3, zigzags: 8.5 };
/** No bend that was sampled has a leg whose length times its turn is more tolerances than this, if straight or if curved. */
const COARSEST = { straight: 32, curved: 12 };
/** Turns that are blunt, sharp, and about square. A vertex of the last kind is a corner unless it is quiet enough for noise. */
const [BLUNT, SHARP, SQUARE] = [JOINTS.corner, 52, 75].map((degrees) => degrees * DEGREE);
/** An arm that is this many times as long as the next is an edge, and what follows it is another bend. */
const EDGE = 6;
/** Noise turns an arm by up to this many of its heights over the arm's length. */
const WOBBLE = 1.35;
/** A blunt corner in noise shows over arms this many times as long. */
const LONG = 2.5;
/** Such a turn is no bend if it has this share of itself over the short arms already. */
const ABRUPT = 0.8;
/** Turns that are nearer together than this share of the reach are one. */
const NEAR = 0.6;

/** The length over which turns are measured. */
export const reachOf = (tolerance: number, zigzag: number): number =>
  Math.max(REACH.tolerances * tolerance, REACH.zigzags * zigzag);

/** Whether a bend is too coarse to be a sample of a round one. */
export const isCoarse = (bends: Bends, bend: number, tolerance: number): boolean =>
  bends.angles[bend] * bends.room(bend) >
  (bends.isCurved(bend, 0) || bends.isCurved(bend, 1) ? COARSEST.curved : COARSEST.straight) * tolerance;

const between = (from: ArrayLike<number>, to: ArrayLike<number>): number[] => Array.from(to, (x, d) => x - from[d]);

/** Whether a post turns further than all others near it, and is clear of the corners that are known. */
function isSharpest(posts: Posts, post: number, reach: number, turns: Float64Array): boolean {
  for (let way = -1; way <= 1; way += 2) {
    for (let other = posts.beside(post, way); other !== post; other = posts.beside(other, way)) {
      if (posts.distance(post, other) >= NEAR * reach) break;
      if (posts.stops[other] || turns[other] > turns[post]) return false;
    }
  }
  return true;
}

/** Whether the turn at a post stands out from noise, and from the turns at the ends of its arms. */
function standsOut(posts: Posts, post: number, reach: number, noise: number): boolean {
  const { back, ahead } = posts;
  const turn = posts.measure(post, reach);
  const change = between(back.direction, ahead.direction);
  const shorter = Math.min(back.length, ahead.length);
  if (turn < BLUNT + Math.min(WOBBLE * noise * (1 / back.length + 1 / ahead.length), SHARP)) return false;
  const outerTurn = (pacer: Pacer): number => {
    if (pacer.isOnPost && posts.stops[pacer.post]) return 0;
    const [inner, length] = [pacer.direction.slice(), pacer.length];
    posts.stride(pacer, reach);
    if (length > EDGE * pacer.length) return 0;
    const own = between(inner, pacer.direction);
    // The same curvature turns less between shorter arms.
    const share = Math.min(1, (2 * Math.min(length, 2 * shorter)) / (length + pacer.length));
    const angle = share * 2 * Math.asin(Math.min(1, Math.hypot(...own) / 2));
    return (pacer.way * dot(own, change) < 0 ? -angle : angle) / turn;
  };
  // Both are 1 on a circle. The sharper a turn, the more the curve beside it may turn too.
  const [first, second] = [outerTurn(back), outerTurn(ahead)];
  const [less, more] = [Math.max(0, Math.min(first, second)), Math.max(0, first, second)];
  if (turn > SQUARE) return less < 0.5;
  // The two corners of a narrow end match each other, but each has one straight side.
  if (turn > SHARP) return less + more < 0.4 || (less < 0.15 && more > 0.6);
  // Beside a blunt turn, one the other way tells of a wave.
  return Math.abs(first) + Math.abs(second) < 0.25;
}

/** The bend near a post that is nearest to where the lines along its arms cross. Noise blunts a corner, but not those. */
function apexOf(bends: Bends, posts: Posts, post: number, reach: number): number {
  const { arms, starts } = bends;
  const bend = posts.bends[post];
  const [a, b] = [posts.back, posts.ahead].map((pacer) => {
    posts.begin(pacer, post);
    posts.stride(pacer, reach / 3);
    if (!(pacer.isOnPost && posts.stops[pacer.post]) && pacer.length < reach) posts.stride(pacer, reach);
    return pacer;
  });
  const [offset, cos] = [between(a.point, b.point), dot(a.direction, b.direction)];
  const along = (dot(offset, a.direction) - cos * dot(offset, b.direction)) / (1 - cos * cos);
  const squareTo = (other: number): number => {
    const at = placeOf(arms, starts[other], START);
    return a.point.reduce((sum, x, d) => sum + (x + along * a.direction[d] - arms.vectors[at + d]) ** 2, 0);
  };
  let apex = bend;
  for (const way of [-1, 1]) {
    for (
      let other = bends.after(bend, way), passed = 0;
      other >= 0 && other !== bend;
      other = bends.after(other, way)
    ) {
      passed += bends.legs[way > 0 ? other : other + 1];
      if (passed > reach / 2) break;
      if (squareTo(other) < squareTo(apex)) apex = other;
    }
  }
  return apex;
}

/**
 * For each bend, 1 if it is a corner.
 *
 * @param zigzag The height of the curve's zigzags.
 * @param grain How far its digits may have moved a point.
 */
export function judgeCorners(bends: Bends, tolerance: number, zigzag: number, grain: number): Uint8Array {
  const { count, angles } = bends;
  const corners = new Uint8Array(count);
  for (let i = 0; i < count; i++) {
    const isLoud = angles[i] >= SQUARE && bends.loudness(i) > LOUDEST_NOISE * tolerance;
    // Sampling makes lines, so a sharp turn beside a curve was drawn.
    const isDrawn = angles[i] > SHARP && (bends.isCurved(i, 0) || bends.isCurved(i, 1));
    if (isLoud || isDrawn || (angles[i] > BLUNT && isCoarse(bends, i, tolerance))) corners[i] = 1;
  }
  if (!corners.includes(0)) return corners;
  const reach = reachOf(tolerance, zigzag);
  const noise = Math.max(zigzag, grain);
  const posts = new Posts(bends, corners, reach, zigzag);
  const { stops } = posts;
  const turns = allocate(stops.length);
  for (let post = 0; post < stops.length; post++) if (!stops[post]) turns[post] = posts.measure(post, reach);
  const peaks: number[] = [];
  for (let post = 0; post < stops.length; post++)
    if (
      turns[post] > BLUNT &&
      (zigzag > 0 || angles[posts.bends[post]] > BLUNT) &&
      isSharpest(posts, post, reach, turns)
    )
      peaks.push(post);
  // A corner cuts its neighbours' arms short, so the sharpest go first.
  peaks.sort((a, b) => turns[b] - turns[a]);
  const isBlunt = (post: number): boolean =>
    noise > tolerance / 8 &&
    turns[post] > ABRUPT * posts.measure(post, LONG * reach) &&
    standsOut(posts, post, LONG * reach, noise);
  const found = peaks.filter((post) => {
    stops[post] = Number(
      isSharpest(posts, post, reach, turns) && (standsOut(posts, post, reach, noise) || isBlunt(post)),
    );
    return stops[post];
  });
  for (const post of found) corners[zigzag > 0 ? apexOf(bends, posts, post, reach) : posts.bends[post]] = 1;
  return corners;
}
