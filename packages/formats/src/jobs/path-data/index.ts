import { LowerdegError } from "@lowerdeg/core";
import {
  checkChoice,
  checkOptions,
  failOption,
  failOptions,
  OPTIONS,
  show,
  type TargetOptions,
} from "@lowerdeg/core/kit";
import { reduce } from "@lowerdeg/reduce";
import { reduceToGrid } from "@lowerdeg/reducers-geometric/grid";
import type { Request } from "../../shared/request.js";
import { Tally } from "../../shared/tally.js";
import { rewriteOf } from "../../svg/rewrite/index.js";
import { lonePath } from "../../svg/rewrite/lone-path.js";
import { changedData } from "../../svg/rewrite/subpaths.js";
import { runTasksNow } from "../reduce/run-tasks.js";
import { DEFAULT_TOLERANCE } from "../settings.js";

/** Options of {@link reducePathData}: those of `reduce()` that name no method, and the stroke. */
export interface PathDataOptions extends Omit<TargetOptions, "degree"> {
  /** The highest degree allowed. Default: 3, which is the highest that path data has. */
  readonly degree?: number;
  /** The stroke that it is drawn with, so that the tolerance holds at mitres and caps too. The defaults are SVG's. */
  readonly stroke?: {
    readonly width: number;
    readonly join?: "miter" | "round" | "bevel";
    readonly cap?: "butt" | "round" | "square";
    readonly miterLimit?: number;
  };
}

/** Path data, reduced. */
export interface PathDataReduction {
  readonly d: string;
  /** On the Fréchet distance of each subpath from what it was, as written. It is 0 if nothing changed. */
  readonly errorBound: number;
  /** What else changed. One sentence each. */
  readonly notes: readonly string[];
}

function strokeOf({ width, join = "miter", cap = "butt", miterLimit = 4 }: NonNullable<PathDataOptions["stroke"]>) {
  if (!(Number.isFinite(width) && width >= 0)) failOption("stroke.width", width, "a number from 0 on");
  if (!(Number.isFinite(miterLimit) && miterLimit >= 1))
    failOption("stroke.miterLimit", miterLimit, "a number from 1 on");
  checkChoice("stroke.join", join, ["miter", "round", "bevel"]);
  checkChoice("stroke.cap", cap, ["butt", "round", "square"]);
  return { reach: width / 2, join, cap, limit: miterLimit };
}

/**
 * Reduces SVG path data, as canvas, d3 and paper.js take it, to any target: a degree, `arcs`, `truetype`, or with
 * `simplify` fewer bytes. The tolerance is in the path's own coordinates, and by default 1e-5 of its size. It knows of no
 * transform, marker or dash; for those give the whole file to `reduceFile`.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` if the data is malformed, `INVALID_OPTION` for a bad option, or
 * `TOLERANCE_UNREACHABLE` or `ENDS_UNREACHABLE` if a segment that has to change cannot meet the options.
 * @example
 * ```js
 * import { reducePathData } from "@lowerdeg/formats/path-data";
 *
 * const { d, errorBound } = reducePathData("M0.001,0 L5,0.002 L10.003,0 L10,10 Z", { simplify: true, tolerance: 0.1 });
 * console.log(d, errorBound <= 0.1); // => M0 0h10v10z true
 * ```
 * @see `docs/guides/svg.md#path-data-alone`
 * @group Reducing
 */
export function reducePathData(d: string, options: PathDataOptions = {}): PathDataReduction {
  if (typeof d !== "string") throw new LowerdegError("INVALID_GEOMETRY", `path data is text, not ${show(d)}`);
  if (typeof options !== "object" || options === null)
    failOption("options", options, "an object such as { simplify: true }");
  const { stroke, ...asked } = options;
  const unknown = Object.keys(asked).find((name) => !Object.hasOwn(OPTIONS, name));
  if (unknown)
    failOptions(`there is no option ${show(unknown)}; the options are ${Object.keys(OPTIONS).join(", ")}, stroke`);
  const { path, size } = lonePath(d, stroke && strokeOf(stroke));
  const usual = DEFAULT_TOLERANCE * (asked.relative ? 1 : size || 1);
  const given = {
    ...asked,
    degree: asked.arcs ? 2 : (asked.degree ?? (asked.truetype ? 2 : 3)),
    tolerance: asked.tolerance ?? usual,
  };
  checkOptions(given);
  const request: Request = { ...given, degree: Math.min(3, given.degree) };
  const rewrite = rewriteOf([path], () => ({ size, fixed: [] }), request, { fit: reduceToGrid });
  const { replacements, reports } = runTasksNow(rewrite, request, reduce);
  let errorBound = 0;
  for (const { id = "", code, reason, errorBound: own = 0 } of reports.values()) {
    if (code) throw new LowerdegError(code, `command ${id.slice(1)} of the path data: ${reason}`);
    errorBound = Math.max(errorBound, own);
  }
  const notes = new Tally();
  const changes = rewrite.changes(replacements, notes).get(path) ?? [];
  return { d: changedData(d, changes), errorBound, notes: [...notes.keys()].map((note) => `${note}.`) };
}
