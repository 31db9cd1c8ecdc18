import { degreeOf, isIntervalCurve, isSurface } from "@lowerdeg/core";
import type { Change, Summary } from "@lowerdeg/formats";
import { useMemo } from "preact/hooks";
import type { MethodId } from "../state/methods.js";
import type { PlaneCurve } from "../state/plane-curve.js";
import { playable } from "../state/read-state.js";
import type { Setup } from "../state/state.js";
import { formatNumber } from "../ui/format.js";
import { Icon } from "../ui/icon.js";
import { JobStatus } from "../ui/job-status.js";
import { ErrorChart } from "../view/error-chart.js";
import { useJob } from "../work/use-job.js";
import { Picture } from "./picture.js";

function withoutConstantZ(curve: PlaneCurve): PlaneCurve {
  if (isIntervalCurve(curve)) return curve;
  const isLevel = curve.points.every((point) => point.length === 3 && point[2] === curve.points[0][2]);
  return isLevel ? { ...curve, points: curve.points.map(([x, y]) => [x, y]) } : curve;
}

function methodOf({ target, simplify }: Summary, { metric }: Change["item"]): MethodId {
  if (target === "arcs") return simplify ? "simplify-arcs" : "arcs";
  if (target === "pieces") return simplify ? "simplify-beziers" : "beziers";
  if (simplify) return "simplify";
  return metric === "shape" ? "shape" : "default";
}

/** The playground's setup for a change, if its curve is small enough and lies in a plane of constant z. */
function playableSetup({ before, after, item, scale }: Change, summary: Summary): Setup | undefined {
  const curve = isSurface(before) ? undefined : playable(withoutConstantZ(before));
  if (!curve) return undefined;
  return {
    curve,
    degree: degreeOf(after),
    tolerance: Number(formatNumber((item.tolerance ?? 0) / scale)) || undefined,
    lanes: [{ method: methodOf(summary, item) }],
  };
}

interface Props {
  readonly change: Change;
  readonly summary: Summary;
  onClose(): void;
  onPlay(setup: Setup): void;
}

/** One reduced curve or surface on its own, with its control points and its error. */
export function ChangeDetail({ change, summary, onClose, onPlay }: Props) {
  const job = useJob(
    "inspectChange",
    useMemo(() => ({ ...change, isArcs: summary.target === "arcs" }), [change]),
  );
  const output = job.status === "ended" ? job.output : undefined;
  const { errorBound = 0, metric = "parametric", tolerance } = change.item;
  const setup = playableSetup(change, summary);
  return (
    <>
      <div class="row toolbar">
        <button type="button" onClick={onClose}>
          <Icon name="previous" />
          Whole file
        </button>
        {setup && (
          <button type="button" onClick={() => onPlay(setup)}>
            Open in the playground
          </button>
        )}
      </div>
      {job.fault && (
        <p class="fault" role="alert">
          {job.fault}
        </p>
      )}
      {output && (
        <>
          <Picture layers={output.layers} unit={change.scale === 1 ? summary.unit?.name : undefined} />
          <ErrorChart errors={output.errors} bound={errorBound} metric={metric} tolerance={tolerance} />
        </>
      )}
      <JobStatus job={job} />
    </>
  );
}
