import type { Request } from "../../shared/geometry-file.js";
import type { Job } from "../../shared/job.js";
import { inPlace } from "./in-place.js";
import { onGrid, type Picture, suitsGrid } from "./on-grid.js";
import { forPathData, type Rewrite } from "./rewrite.js";
import type { PaintedPath } from "./subpaths.js";

/** The rewrite of some paths for a request. Only a job refines, so without one each tract is fitted by itself. */
export function rewriteOf(paths: readonly PaintedPath[], picture: () => Picture, given: Request, job?: Job): Rewrite {
  const request = forPathData(given);
  return job?.fit && suitsGrid(request)
    ? onGrid(paths, picture(), request, job.fit)
    : inPlace(paths, request, job !== undefined);
}
