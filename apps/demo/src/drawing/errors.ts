import { type Geometry, type Metric, pointCount } from "@lowerdeg/core";
import { sampleError } from "@lowerdeg/formats/plot";

/** The error at even steps along the original: enough to show each span's swing, and few enough to follow a drag. */
export const sampleErrors = (before: Geometry, after: Geometry, metric: Metric | "points"): number[] =>
  sampleError(
    { before, after, ...(metric === "points" ? { atPoints: true } : { metric }) },
    Math.min(900, 300 + 8 * pointCount(after)),
  );
