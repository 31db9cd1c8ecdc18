import { degreeOf, pointCount } from "@lowerdeg/core";
import { targetOf } from "@lowerdeg/core/kit";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { MOST_DRAWN, POINTS_FIGURE, segmentCount } from "../drawing/figure.js";
import { withLane } from "../state/edit-setup.js";
import { countsSegments, fitsPoints, METHOD_IDS, METHODS } from "../state/methods.js";
import { optionsOf } from "../state/state.js";
import { strokeChange } from "../state/stroke.js";
import type { Store } from "../state/use-app-state.js";
import { IconButton } from "../ui/icon.js";
import { JobStatus } from "../ui/job-status.js";
import { EndsSelect, Select } from "../ui/select.js";
import { BoundStat, ChangeStat } from "../ui/stats.js";
import { ErrorChart } from "../view/error-chart.js";
import { frameAround } from "../view/frame.js";
import { Viewport } from "../view/viewport.js";
import { type JobState, useJob } from "../work/use-job.js";
import { Figures, type Original } from "./figures.js";
import { Handles, type Selection } from "./handles.js";
import { Pen } from "./pen.js";

const METHOD_CHOICES = METHOD_IDS.map((value) => ({ value, ...METHODS[value] }));

function LaneHeader({ store: { state, edit }, index }: { store: Store; index: number }) {
  const { setup } = state;
  const lane = setup.lanes[index];
  return (
    <header>
      <Select
        label="Method"
        value={lane.method}
        choices={METHOD_CHOICES}
        onChange={(method = lane.method) =>
          edit(withLane(setup, index, fitsPoints(method) ? { method } : { ...lane, method }))
        }
      />
      {!fitsPoints(lane.method) && (
        <EndsSelect value={lane.ends} onChange={(ends) => edit(withLane(setup, index, { ...lane, ends }))} />
      )}
      {setup.lanes.length > 1 && (
        <IconButton
          icon="close"
          label="Remove this method"
          onClick={() => edit({ lanes: setup.lanes.toSpliced(index, 1) })}
        />
      )}
    </header>
  );
}

interface VerdictProps {
  readonly job: JobState<"reduceCurve">;
  readonly ceiling: number;
  readonly inSegments: boolean;
}

function Verdict({ job: { input, output, fault }, ceiling, inSegments }: VerdictProps) {
  if (fault)
    return (
      <p class="fault" role="alert">
        {fault}
      </p>
    );
  if (!input || !output) return null;
  const { errors, errorBound, metric } = output;
  return (
    <>
      <dl class="stats">
        <BoundStat label={input.options.points ? "Proven at the points" : "Proven error"} bound={errorBound} />
        {inSegments ? (
          <ChangeStat label="Segments" before={segmentCount(input.curve)} after={output.segments} />
        ) : (
          <ChangeStat label="Control points" before={pointCount(input.curve)} after={output.points} />
        )}
        {targetOf(input.options).kind !== "arcs" && !input.options.points && (
          <ChangeStat label="Degree" before={degreeOf(input.curve)} after={output.degree} />
        )}
      </dl>
      <ErrorChart
        {...{ errors, metric }}
        bound={errorBound}
        tolerance={input.options.tolerance}
        ceiling={Math.max(ceiling, errorBound)}
      />
    </>
  );
}

interface Props {
  readonly store: Store;
  readonly index: number;
  readonly original: Original;
  readonly selection: Selection;
  /** The largest bound of all lanes. */
  readonly ceiling: number;
  /** Whether the picture takes a stroke, and not a drag. */
  readonly isDrawing: boolean;
  onBound(bound: number): void;
}

/** One method at work: its picture, its figures and its error. */
export function LanePanel({ store, index, original, selection, ceiling, isDrawing, onBound }: Props) {
  const { setup, layers, frame } = store.state;
  const { curve, degree, tolerance } = setup;
  const lane = setup.lanes[index];
  const input = useMemo(() => ({ curve, options: optionsOf(setup, lane) }), [curve, degree, tolerance, lane]);
  const job = useJob("reduceCurve", input);
  const { output } = job;
  const isPoints = fitsPoints(lane.method);
  const shown = isPoints ? { ...original, figure: POINTS_FIGURE } : original;
  useLayoutEffect(() => onBound(output?.errorBound ?? 0), [output]);
  return (
    <section
      class="panel lane"
      aria-label={METHODS[lane.method].label}
      data-stale={job.isSlow}
      aria-busy={job.status === "working"}
    >
      <LaneHeader store={store} index={index} />
      <Viewport
        label="The original and the reduced curve"
        frame={frame}
        onFrame={(next) => store.set({ frame: next })}
        onFit={() => store.set({ frame: frameAround(original.figure.points) })}
        draw={(screen) => <Figures {...{ layers, screen }} original={shown} result={output?.figure} />}
        overlay={(screen) => (
          <>
            <p class="legend">
              {!isPoints && <span class="key original">Original</span>}
              <span class="key result">{isPoints ? "Fitted" : "Reduced"}</span>
              {output && output.points > MOST_DRAWN && <span>Too many points to draw its polygon</span>}
            </p>
            <Handles
              {...{ curve, screen, selection }}
              onEdit={(next, gesture) => store.edit({ curve: next }, gesture)}
            />
            {isDrawing && (
              <Pen
                onStroke={(pixels) => {
                  const change = strokeChange(setup, pixels, screen);
                  if (change) store.edit(change);
                }}
              />
            )}
            <JobStatus job={job} />
          </>
        )}
      />
      <footer>
        <Verdict job={job} ceiling={ceiling} inSegments={countsSegments(lane.method)} />
      </footer>
    </section>
  );
}
