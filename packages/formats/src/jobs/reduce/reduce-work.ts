// The job for any file but a font that stays one: plan, run, splice.
import { isIntervalCurve, isSurface, LowerdegError } from "@lowerdeg/core";
import { targetOf } from "@lowerdeg/core/kit";
import { FORMATS, REGISTRY } from "../../registry.js";
import type { Format, GeometryFile, Request, Work } from "../../shared/geometry-file.js";
import { type ReportItem, reportItem, reportSkipped } from "../report/report.js";
import { tally } from "../report/summary.js";
import { requestOf, type Settings } from "../settings.js";
import { convert } from "./convert.js";
import { type Done, type Runner, runTasks } from "./run-tasks.js";
import { describeLeft, suggestionsFor } from "./suggest.js";

/** Throws for an option that only another format has. */
function checkFormat(format: Format, { explode, dxfVersion }: Request): void {
  if (!(explode || dxfVersion) || REGISTRY[format].wantsNewFile) return;
  const name = explode ? "explode" : "dxfVersion";
  throw new LowerdegError(
    "INVALID_OPTION",
    `${name} is for writing DXF, and this is ${FORMATS[format].title}; name a .dxf output`,
  );
}

/** Reduces the items of a file, and writes it back or in another format. */
export async function reduceWork(
  input: GeometryFile,
  settings: Settings & { format: Format },
  run: Runner,
): Promise<Done> {
  const { format } = settings;
  const request = requestOf(input, settings);
  checkFormat(format, request);
  const isInPlace = format === input.format && !REGISTRY[format].wantsNewFile?.(request, input);
  const work: Work = isInPlace ? (input.workFor?.(request) ?? input) : await convert(input, format, request);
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
    outputFormat: format,
    target: kind === "arcs" ? kind : kind === "beziers" || !FORMATS[format].holds.knots ? "pieces" : undefined,
    ...counts,
    paths: work.paths && { closed: work.paths.closed, open: work.paths.open, openEnds: work.paths.openEnds },
    notes: [...work.notes, ...fitNotes, ...notes, ...(isInPlace ? describeLeft(input, request, work) : [])],
    suggestions: isDeadEnd ? suggestionsFor(input, request) : undefined,
  };
}
