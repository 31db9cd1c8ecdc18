import { type Figures, formatBound, formatCount, type Summary } from "@lowerdeg/formats";
import type { Store } from "../state/use-app-state.js";
import { formatNumber } from "../ui/format.js";
import { BoundStat, ChangeStat } from "../ui/stats.js";
import type { Output } from "../work/jobs.js";
import type { Row } from "../work/reduce-upload.js";
import { PathReport } from "./path-report.js";

interface Selecting {
  isSelected(row: Row): boolean;
  onSelect(row: Row): void;
}

/** Whether a file's results are measured in segments, and not in control points. */
const countsSegments = ({ target, degree, surfaces }: Summary): boolean =>
  surfaces === 0 && (target === "arcs" || target === "pieces" || degree === 1);

function ItemRow({ row, summary, isSelected, onSelect }: Selecting & { row: Row; summary: Summary }) {
  const { id, kind, line, status, before, after, errorBound = 0 } = row.item;
  const name = id ?? (line ? `${kind}, line ${line}` : kind);
  const both = (show: (figures: Figures) => string) =>
    [before, after].flatMap((each) => (each ? show(each) : [])).join(" → ");
  return (
    <tr class={status}>
      <th scope="row" title={`${kind} ${id ?? ""}`}>
        {row.change || summary.target === "truetype" ? (
          <button type="button" aria-pressed={isSelected(row)} onClick={() => onSelect(row)}>
            {name}
          </button>
        ) : (
          name
        )}
      </th>
      <td>{both((each) => (each === after && summary.target === "arcs" ? "arcs" : [each.degree].flat().join("×")))}</td>
      <td>{both(({ points, segments = 0 }) => formatCount(countsSegments(summary) ? segments : points))}</td>
      <td>{status === "reduced" ? formatBound(errorBound) : status}</td>
    </tr>
  );
}

function Totals({ summary }: { summary: Summary }) {
  const { tolerance = 0, relative, metrics, target, unit } = summary;
  return (
    <>
      <dl class="stats">
        <BoundStat label="Proven error" bound={summary.worstBound} unit={unit?.name} />
        {countsSegments(summary) ? (
          <ChangeStat label="Segments" before={summary.segmentsBefore} after={summary.segmentsAfter} />
        ) : (
          <ChangeStat label="Control points" before={summary.pointsBefore} after={summary.pointsAfter} />
        )}
      </dl>
      <p class="hint">
        Tolerance {[formatNumber(tolerance), relative ? "of each one's size" : unit?.name].join(" ").trim()}, in the{" "}
        {metrics.join(" and ")} metric. {summary.simplify && summary.defaultTolerance && "A larger one saves more. "}
        Pick a row to see its {target === "truetype" ? "points" : "error"}.
      </p>
    </>
  );
}

/** The way on from a request that changes nothing. */
function WayOn({ summary, store: { state, set } }: { summary: Summary; store: Store }) {
  const { fileOptions } = state;
  if (summary.target === "truetype") return <p class="hint">Its outlines are TrueType already.</p>;
  if (fileOptions.purpose === "auto")
    return <p class="hint">Pick a lower degree or a larger tolerance to see a change.</p>;
  return (
    <button type="button" class="way-on" onClick={() => set({ fileOptions: { ...fileOptions, purpose: "auto" } })}>
      Find a choice that changes this file
    </button>
  );
}

/** What became of a file, and of each of its curves and surfaces. */
export function FileReport({
  output: { summary, failures, rows },
  store,
  ...selecting
}: Selecting & { output: Output<"reduceUpload">; store: Store }) {
  const { reduced, curves, surfaces, notes, paths } = summary;
  const unlisted = curves + surfaces - rows.length;
  return (
    <div class="report">
      {reduced > 0 && <Totals summary={summary} />}
      {reduced + summary.failed === 0 && !summary.cut && summary.outputFormat === summary.inputFormat && (
        <WayOn summary={summary} store={store} />
      )}
      {paths && <PathReport paths={paths} summary={summary} />}
      {failures.length > 0 && (
        <ul class="fault" aria-label="What could not be reduced">
          {failures.map((failure, i) => (
            <li key={i}>{failure}</li>
          ))}
        </ul>
      )}
      {notes.map((note) => (
        <p key={note} class="hint note">
          {note}
        </p>
      ))}
      <table hidden={rows.length === 0}>
        <thead>
          <tr>
            {["Name", "Degree", countsSegments(summary) ? "Segments" : "Points", "Bound"].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <ItemRow key={i} row={row} summary={summary} {...selecting} />
          ))}
        </tbody>
      </table>
      {unlisted > 0 && <p class="hint">And {formatCount(unlisted)} more.</p>}
    </div>
  );
}
