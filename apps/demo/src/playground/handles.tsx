import { isIntervalCurve, type Point } from "@lowerdeg/core";
import { useRef } from "preact/hooks";
import { handlesOf, placePoint, weightOf, withWeight } from "../state/edit-curve.js";
import type { PlaneCurve } from "../state/plane-curve.js";
import { MOST } from "../state/state.js";
import { formatNumber } from "../ui/format.js";
import { type Screen, snap } from "../view/frame.js";
import { ARROWS, isShortcut } from "../view/use-gestures.js";

const NEIGHBOURS: Partial<Record<string, number>> = { ",": -1, ".": 1 };
const WEIGHT_STEPS: Partial<Record<string, number>> = { "[": 0.8, "]": 1.25 };
/** A press that moves fewer pixels than this only selects. */
const SLACK = 3;

/** Which control point is being edited. */
export interface Selection {
  readonly index: number;
  select(index: number): void;
}

interface Props {
  readonly curve: PlaneCurve;
  readonly screen: Screen;
  readonly selection: Selection;
  onEdit(curve: PlaneCurve, gesture: string): void;
}

/** The original's control points, as buttons to drag or to move by key. */
export function Handles({ curve, screen, selection, onEdit }: Props) {
  const pixels = handlesOf(curve).map(screen.toPixel);
  const drag = useRef({ pointer: [0, 0], handle: [0, 0], moving: false });

  function place(index: number, [x, y]: Point, [dx, dy]: Point) {
    const to = snap(screen.toPlane([x + dx, y + dy]), screen);
    if (Math.hypot(...to) < MOST.coordinate) onEdit(placePoint(curve, index, to), `point ${index}`);
  }

  function onPointerDown(event: PointerEvent, index: number) {
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    drag.current = { pointer: [event.clientX, event.clientY], handle: pixels[index], moving: false };
    selection.select(index);
  }

  function onPointerMove(event: PointerEvent, index: number) {
    if (!(event.currentTarget as Element).hasPointerCapture(event.pointerId)) return;
    const { pointer, handle } = drag.current;
    const offset = [event.clientX - pointer[0], event.clientY - pointer[1]];
    drag.current.moving ||= Math.hypot(...offset) >= SLACK;
    if (drag.current.moving) place(index, handle, offset);
  }

  function onKeyDown(event: KeyboardEvent, index: number) {
    if (isShortcut(event)) return;
    const [arrow, neighbour, factor] = [ARROWS[event.key], NEIGHBOURS[event.key], WEIGHT_STEPS[event.key]];
    if (arrow)
      place(
        index,
        pixels[index],
        arrow.map((x) => x * (event.shiftKey ? 20 : 2)),
      );
    else if (neighbour) {
      const buttons = (event.currentTarget as Element).parentElement?.querySelectorAll("button");
      buttons?.[(index + neighbour + pixels.length) % pixels.length].focus({ preventScroll: true });
    } else if (factor && !isIntervalCurve(curve)) {
      onEdit(withWeight(curve, index, Number((weightOf(curve, index) * factor).toPrecision(3))), `weight ${index}`);
    } else return;
    event.preventDefault();
  }

  const weights = isIntervalCurve(curve) ? undefined : curve.weights;
  return (
    <div class="handles">
      {[...pixels.keys()].map((index) => (
        <button
          key={index}
          type="button"
          class="handle"
          style={{ left: `${pixels[index][0]}px`, top: `${pixels[index][1]}px` }}
          aria-label={`Control point ${index + 1}`}
          aria-pressed={index === selection.index}
          tabIndex={index === selection.index ? 0 : -1}
          onFocus={() => selection.select(index)}
          onPointerDown={(event) => onPointerDown(event, index)}
          onPointerMove={(event) => onPointerMove(event, index)}
          onKeyDown={(event) => onKeyDown(event, index)}
        >
          {weights && <span>{formatNumber(weights[index])}</span>}
        </button>
      ))}
    </div>
  );
}
