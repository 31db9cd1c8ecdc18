// The run that is being fitted, and its distance from its cubics at some samples. All is measured from the run's start.
// A parameter of the source counts cubics: 1.5 is the middle of the second.

/** The most cubics and off-curve points in one run. */
export const MOST = { cubics: 24, points: 64 };
/** Samples on each quadratic. */
export const SAMPLES = 4;
const MOST_SAMPLES = SAMPLES * MOST.points + 1;
const MAX_PROJECTIONS = 5;

/** The three B-splines at each sample of a quadratic: an inner one, the first, the last, and an only one. */
export const BASIS = Float64Array.from({ length: 4 * SAMPLES * 3 }, (_, i) => {
  const [kind, u] = [Math.floor(i / (3 * SAMPLES)), (Math.floor(i / 3) % SAMPLES) / SAMPLES];
  const [before, after] = [(1 - u) ** 2 * (kind & 1 ? 1 : 0.5), u * u * (kind & 2 ? 1 : 0.5)];
  return [before, 1 - before - after, after][i % 3];
});

/** Where the B-splines of the first sample of one of `count` quadratics stand in {@link BASIS}. */
export const basisOf = (index: number, count: number): number =>
  3 * SAMPLES * ((index === 0 ? 1 : 0) + (index === count - 1 ? 2 : 0));

/** Room for one run at a time. Each step of a fit reads what the step before it left here. */
export class Workspace {
  /** How many cubics and off-curve points the run has. */
  cubics = 0;
  count = 0;
  tolerance = 0.5;
  /** The run's start, on the grid. */
  readonly origin = new Float64Array(2);
  /** The cubics, as points that share their ends, and in powers of t. */
  readonly source = new Float64Array(6 * MOST.cubics + 2);
  private readonly powers = new Float64Array(8 * MOST.cubics);
  /** The start, the off-curve points and the end, and the range of each coordinate. */
  readonly control = new Float64Array(2 * MOST.points + 4);
  readonly low = new Float64Array(this.control.length);
  readonly high = new Float64Array(this.control.length);
  /** For the start and the end: the unit tangent into the run, and the slope by which the handle may miss it. */
  readonly aims = new Float64Array(6);
  /** For each sample: its foot on the source, the unit vector towards that, and how far it is. */
  readonly feet = new Float64Array(MOST_SAMPLES);
  readonly normals = new Float64Array(2 * MOST_SAMPLES);
  readonly gaps = new Float64Array(MOST_SAMPLES);

  /** Readies the cubics in `source` for measuring. */
  loadPowers(): void {
    const { source, powers } = this;
    for (let i = 0; i < 2 * this.cubics; i++) {
      const at = 6 * (i >> 1) + (i & 1);
      powers[4 * i] = source[at];
      powers[4 * i + 1] = 3 * (source[at + 2] - source[at]);
      powers[4 * i + 2] = 3 * (source[at + 4] - 2 * source[at + 2] + source[at]);
      powers[4 * i + 3] = source[at + 6] - source[at] + 3 * (source[at + 2] - source[at + 4]);
    }
  }

  /** The source's x or y at a parameter. */
  coordinate(parameter: number, axis: number): number {
    const { powers } = this;
    const cubic = Math.min(parameter | 0, this.cubics - 1);
    const t = parameter - cubic;
    const at = 8 * cubic + 4 * axis;
    return ((powers[at + 3] * t + powers[at + 2]) * t + powers[at + 1]) * t + powers[at];
  }

  /** Moves a sample's foot to where the source is nearest, and notes the gap. */
  private match(sample: number, basis: number, at: number): void {
    const { control, feet, powers, normals, gaps, cubics } = this;
    const x = BASIS[basis] * control[at] + BASIS[basis + 1] * control[at + 2] + BASIS[basis + 2] * control[at + 4];
    const y = BASIS[basis] * control[at + 1] + BASIS[basis + 1] * control[at + 3] + BASIS[basis + 2] * control[at + 5];
    const first = feet[sample - 1];
    const near = this.tolerance * this.tolerance;
    let t = Math.max(first, feet[sample]);
    for (let i = 0; ; i++) {
      const cubic = Math.min(t | 0, cubics - 1);
      const u = t - cubic;
      const p = 8 * cubic;
      const gapX = ((powers[p + 3] * u + powers[p + 2]) * u + powers[p + 1]) * u + powers[p] - x;
      const gapY = ((powers[p + 7] * u + powers[p + 6]) * u + powers[p + 5]) * u + powers[p + 4] - y;
      const dx = (3 * powers[p + 3] * u + 2 * powers[p + 2]) * u + powers[p + 1];
      const dy = (3 * powers[p + 7] * u + 2 * powers[p + 6]) * u + powers[p + 5];
      const inverse = 1 / (dx * dx + dy * dy + 1e-30);
      const along = gapX * dx + gapY * dy;
      const wanted = t - along * inverse;
      if (along * along * inverse < near && wanted >= first && wanted <= cubics && inverse < 1e20) {
        const scale = Math.sqrt(inverse);
        normals[2 * sample] = -dy * scale;
        normals[2 * sample + 1] = dx * scale;
        gaps[sample] = (gapY * dx - gapX * dy) * scale;
        feet[sample] = wanted;
        return;
      }
      if (i === MAX_PROJECTIONS) {
        // There is no foot in order, so the whole gap counts.
        const gap = Math.sqrt(gapX * gapX + gapY * gapY) + 1e-30;
        normals[2 * sample] = gapX / gap;
        normals[2 * sample + 1] = gapY / gap;
        gaps[sample] = gap;
        feet[sample] = t;
        return;
      }
      // Halfway to a limit at most, and only just into the next cubic, whose speed may be quite another.
      const whole = Math.floor(t);
      t = Math.min(Math.max(wanted, (t + first) / 2, whole - 0.05), (t + cubics) / 2, whole + 1.05);
    }
  }

  /** Matches every sample but the run's ends, and returns the largest gap. */
  measure(): number {
    const { count, gaps } = this;
    let largest = 0;
    for (let index = 0; index < count; index++) {
      const basis = basisOf(index, count);
      for (let k = index === 0 ? 1 : 0; k < SAMPLES; k++) {
        this.match(SAMPLES * index + k, basis + 3 * k, 2 * index);
        largest = Math.max(largest, Math.abs(gaps[SAMPLES * index + k]));
      }
    }
    return largest;
  }
}
