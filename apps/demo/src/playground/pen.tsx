import type { Point } from "@lowerdeg/core";
import { useRef, useState } from "preact/hooks";
import { pixelOf } from "../view/use-gestures.js";

/** A sheet over a picture that takes a stroke of the pointer, and shows it while it is drawn. */
export function Pen({ onStroke }: { onStroke(pixels: readonly Point[]): void }) {
  const stroke = useRef<{ pointer: number; pixels: Point[] }>();
  const [ink, setInk] = useState("");
  const isOwn = ({ pointerId }: PointerEvent) => stroke.current?.pointer === pointerId;

  function onPointerDown(event: PointerEvent) {
    // The middle button still pans.
    if (event.button !== 0) return;
    event.stopPropagation();
    if (stroke.current) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    stroke.current = { pointer: event.pointerId, pixels: [pixelOf(event)] };
  }

  function onPointerMove(event: PointerEvent) {
    if (!stroke.current || !isOwn(event)) return;
    stroke.current.pixels.push(pixelOf(event));
    setInk(stroke.current.pixels.join(" "));
  }

  function lift(event: PointerEvent) {
    if (!stroke.current || !isOwn(event)) return;
    if (event.type === "pointerup") onStroke(stroke.current.pixels);
    stroke.current = undefined;
    setInk("");
  }

  return (
    <div class="pen" {...{ onPointerDown, onPointerMove }} onPointerUp={lift} onPointerCancel={lift}>
      <svg aria-hidden="true">
        <polyline points={ink} />
      </svg>
    </div>
  );
}
