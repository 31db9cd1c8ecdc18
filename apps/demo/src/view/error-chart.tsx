import type { Metric } from "@lowerdeg/core";
import { formatBound } from "@lowerdeg/formats";
import { formatNumber } from "../ui/format.js";

interface Props {
  /** At even steps along the original. */
  readonly errors: readonly number[];
  readonly bound: number;
  readonly metric: Metric | "points";
  readonly tolerance?: number;
  /** The largest bound among the charts that share a scale. */
  readonly ceiling?: number;
}

const MEASURES = { parametric: "at equal parameter", shape: "to the nearest point", points: "at the points" };

/** The sampled error under the proven bound. */
export function ErrorChart({ errors, bound, metric, tolerance, ceiling = bound }: Props) {
  // A tolerance far above the bound would flatten the chart.
  const nearTolerance = tolerance !== undefined && tolerance <= 3 * ceiling ? tolerance : undefined;
  const top = Math.max(ceiling, nearTolerance ?? 0) || 1;
  const y = (error: number) => Math.round(1000 * (1 - error / top)) / 10;
  const steps = errors.length - 1;
  const line = errors.map((error, i) => `${i} ${y(error)}`).join("L");
  const worst = formatNumber(Math.max(...errors));
  return (
    <figure class="chart">
      <figcaption>
        <span class="key bound">Proven bound</span>
        {nearTolerance && <span class="key tolerance">Tolerance</span>}
        <span class="key error" title={`The largest sample is ${worst}`}>
          Error, sampled {MEASURES[metric]}
        </span>
      </figcaption>
      <svg
        viewBox={`0 0 ${steps} 100`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`The sampled error reaches ${worst}, and the proven bound is ${formatBound(bound)}`}
      >
        <path class="area" d={`M0 100L${line}V100Z`} />
        <path class="error" d={`M${line}`} />
        {nearTolerance && <path class="tolerance" d={`M0 ${y(nearTolerance)}H${steps}`} />}
        <path class="bound" d={`M0 ${y(bound)}H${steps}`} />
      </svg>
    </figure>
  );
}
