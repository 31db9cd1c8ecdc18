// The job for any file but a font that stays one: plan, run, splice.
import { isIntervalCurve, isSurface, LowerdegError } from "@lowerdeg/core";
import { failOptions, targetOf } from "@lowerdeg/core/kit";
import { FORMATS, REGISTRY } from "../../registry.js";
import type { Format, GeometryFile, LengthUnit, Request, Work } from "../../shared/geometry-file.js";
import { drawnIn, holdsUnit, parseUnit, unitOfLength, withUnit } from "../../shared/units.js";
import { type ReportItem, reportItem, reportSkipped } from "../report/report.js";
import { tally } from "../report/summary.js";
import { needsUnit, requestOf, type Settings } from "../settings.js";
import { convert } from "./convert.js";
import { type Done, jobFor, type Runner, runTasks } from "./run-tasks.js";
import { describeLeft, suggestionsFor } from "./suggest.js";

/** Throws for an option that only another format has. */
function checkFormat(
  input: GeometryFile,
  { format, explode, dxfVersion, points, glyphNames }: Settings & { format: Format },
): void {
  const { title, content } = FORMATS[input.format];
  if (points && (content === "model" || content === "font"))
    failOptions(`points is for tables, JSON and polylines of drawings, and this is ${title}; leave it out`);
  if (glyphNames === false)
    failOptions(`glyphNames is for writing fonts, and this is ${FORMATS[format].title}; leave it out`);
  if (!(explode || dxfVersion) || REGISTRY[format].wantsNewFile) return;
  const name = explode ? "explode" : "dxfVersion";
  throw new LowerdegError(
    "INVALID_OPTION",
    `${name} is for writing DXF, and this is ${FORMATS[format].title}; name a .dxf output`,
  );
}

/** Whether a new drawing is written in millimetres. A cutter knows only those and inches. */
function isRescaled(unit: LengthUnit, format: Format, { cut }: Request): boolean {
  if (FORMATS[format].content !== "drawing" || unit.millimetres === 1) return false;
  return cut ? unit.name !== "in" : !holdsUnit(format, unit);
}

/** The file and the request in the unit that is worked in. */
function inWorkingUnit(file: GeometryFile, settings: Settings & { format: Format }) {
  const { format, cut, dxfVersion } = settings;
  const isNewDrawing = FORMATS[format].content === "drawing" && (format !== file.format || !!cut || !!dxfVersion);
  const input = withUnit(file, settings.unit, isNewDrawing || needsUnit(settings));
  const request = requestOf(input, settings);
  const isInPlace = format === input.format && !cut && !REGISTRY[format].wantsNewFile?.(request, input);
  const { unit } = input;
  // A tolerance that is a plain number is in the file's units, and so is all that is reported beside it.
  const mayRescale = !isInPlace && (cut || needsUnit({ tolerance: settings.tolerance }));
  if (!mayRescale || !unit || !isRescaled(unit, format, request)) return { input, request, isInPlace };
  // A tolerance that was given in millimetres comes back as it was.
  const scale = (length?: number) => length && Number((length * unit.millimetres).toPrecision(15));
  const tolerance = request.relative ? request.tolerance : scale(request.tolerance);
  return {
    input: drawnIn(input, unitOfLength(1)),
    request: { ...request, tolerance, gap: scale(request.gap) },
    isInPlace,
  };
}

/** Reduces the items of a file, and writes it back or in another format. */
export async function reduceWork(
  file: GeometryFile,
  settings: Settings & { format: Format },
  run: Runner,
): Promise<Done & { source: GeometryFile }> {
  const { format } = settings;
  checkFormat(file, settings);
  const { input, request, isInPlace } = inWorkingUnit(file, settings);
  const hasNewUnit = settings.unit !== undefined && parseUnit(settings.unit).millimetres !== file.unit?.millimetres;
  const work: Work = isInPlace
    ? (input.workFor?.(request, await jobFor(settings)) ?? input)
    : await convert(input, format, request, hasNewUnit);
  const { replacements, changes, reports, notes: fitNotes } = await runTasks(work, request, settings, run);
  const keepsIntervals = [input.format, format].every((each) => FORMATS[each].holds.intervals);
  if (!keepsIntervals && changes.some(({ after }) => isIntervalCurve(after))) {
    throw new LowerdegError("UNSUPPORTED", "interval curves go only from JSON to JSON; convert the file to JSON first");
  }
  if (FORMATS[format].content === "entries") {
    // What stays is given a bound too, so that only a failure has none.
    for (const [item, { geometry }] of work.items.entries()) {
      if (!reports.has(item)) replacements.push({ item, geometry, errorBound: 0 });
    }
  }
  const { bytes, notes } = work.splice(replacements, request);
  const skipped = work.skipped.map((entry) => reportSkipped(entry, request.arcs ? 1 : request.degree));
  const surfaces = FORMATS[format].holds.surfaces
    ? work.items.filter(({ geometry }) => isSurface(geometry)).length +
      work.skipped.filter(({ surface }) => surface).length
    : 0;
  const counts = tally([...reports.values(), ...skipped], work.items.length + skipped.length, surfaces);
  const isDeadEnd = isInPlace && counts.reduced + counts.failed === 0;
  const { kind } = targetOf(request);
  // Made on demand, because a large drawing would have to read again each spline that it keeps.
  function items(): ReportItem[] {
    const all = [...work.items.map((item, index) => reports.get(index) ?? reportItem(item)), ...skipped];
    return skipped.length > 0 ? all.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) : all;
  }
  return {
    bytes,
    changes,
    items,
    request,
    source: input,
    outputFormat: format,
    target: kind === "arcs" ? kind : kind === "beziers" || !FORMATS[format].holds.knots ? "pieces" : undefined,
    ...counts,
    paths: work.paths && { ...work.paths },
    ...(work.cut && { cut: work.cut }),
    notes: [...work.notes, ...fitNotes, ...notes, ...(isInPlace ? describeLeft(input, request, work) : [])],
    suggestions: isDeadEnd ? suggestionsFor(input, request) : undefined,
  };
}
