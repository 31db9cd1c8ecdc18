// What tolerance sharing and drawing need to know of a curve or surface, whatever format it came from.
// A malformed number is NaN. It spreads to whatever rests on it, which is then neither reduced nor drawn.
import type { Curve, Point, Surface } from "@lowerdeg/core";
import { once } from "./memo.js";

/** A valid B-spline entity of a file. */
export interface Spline<Kind extends Curve | Surface = Curve | Surface> {
  readonly id: string;
  readonly kind: string;
  readonly line: number;
  readonly geometry: Kind;
}

/** How a locus follows one spline: if that moves by e and turns by an angle θ, it moves by gain·e + lever·θ. */
export interface Term {
  readonly spline: Spline;
  readonly gain: number;
  /** The distance of an offset; otherwise 0. */
  readonly lever: number;
  /** Whether the spline lies in the parameter space of a surface. */
  readonly inParameters: boolean;
}

/** A curve or surface of any kind. `reach` holds the largest magnitude of each parameter; unbounded loci need it. */
export interface Locus {
  /** It moves by at most the largest term in model space plus the largest term in parameter space. */
  readonly terms: readonly Term[];
  /** A bound on how far a point moves for a step of length 1 in the parameters; Infinity if none is known. */
  speed(reach: Point): number;
  /** The same for its unit tangent or normal. For a spline it is sampled. Only offsets ask. */
  turning(): number;
  /** Points whose convex hull holds it; none for a surface that only its edges delimit. */
  hull(reach?: Point): readonly Point[];
}

/** One piece of a drawn curve. It lacks `curve` if its kind cannot be drawn. */
export interface Trail {
  readonly kind: string;
  readonly curve?: Curve;
  /** The spline that it is, or is a part of. */
  readonly spline?: Spline;
}

/** A curve of any kind. */
export interface Path extends Locus {
  readonly kind: string;
  /** About how many trails it has. */
  readonly count: number;
  /** Other descriptions of the same curve, and the surfaces it lies on. */
  readonly companions: readonly Locus[];
  /** Whether it runs against its parameter, as a curve does that was trimmed in the opposite sense. */
  readonly opposed?: boolean;
  domain(): readonly [number, number];
  /** Whether it ends where its splines end, so that its ends stay where they are. */
  pinned(): boolean;
  /** The parameter of a point on it; NaN if that cannot be told. */
  locate(point: Point): number;
  /** The part from one parameter to another. If `to` is not the larger, the part runs over the seam. */
  draw(from: number, to: number): Trail[];
}

/** A curve or surface of which nothing is known but its kind. */
export const unknownLocus = (kind: string): Path => ({
  kind,
  count: 1,
  terms: [],
  companions: [],
  speed: () => Infinity,
  turning: () => Infinity,
  hull: () => [],
  domain: () => [Number.NaN, Number.NaN],
  pinned: () => false,
  locate: () => Number.NaN,
  draw: () => [{ kind }],
});

/** All of a curve. */
export const drawWhole = (path: Path): Trail[] => path.draw(...path.domain());

/** The terms of a locus that is magnified. */
export const magnified = (terms: readonly Term[], factor: number): Term[] =>
  terms.map((term) => ({ ...term, gain: term.gain * factor, lever: term.lever && term.lever * factor }));

/** The terms of a locus that moves no further than the furthest of some others: one for each spline. */
export function mergedTerms(loci: readonly Pick<Locus, "terms">[]): Term[] {
  const merged = new Map<Spline, Term>();
  for (const term of loci.flatMap((locus) => locus.terms)) {
    const { gain, lever, inParameters } = merged.get(term.spline) ?? term;
    merged.set(term.spline, {
      spline: term.spline,
      gain: Math.max(gain, term.gain),
      lever: Math.max(lever, term.lever),
      inParameters: inParameters || term.inParameters,
    });
  }
  return [...merged.values()];
}

/** A single curve or surface that rests on no spline, and is read only once it is asked for more than that. */
export function deferred(kind: string, read: () => Path): Path {
  const path = once(read);
  return {
    kind,
    count: 1,
    terms: [],
    companions: [],
    speed: (reach) => path().speed(reach),
    turning: () => path().turning(),
    hull: (reach) => path().hull(reach),
    domain: () => path().domain(),
    pinned: () => path().pinned(),
    locate: (point) => path().locate(point),
    draw: (from, to) => path().draw(from, to),
  };
}
