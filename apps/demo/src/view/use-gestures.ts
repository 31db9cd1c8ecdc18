import type { Point } from "@lowerdeg/core";
import { useRef } from "preact/hooks";

/** Magnifies by `factor`, and brings what is at one pixel to another. */
export type Move = (from: Point, to: Point, factor?: number) => void;

/** The direction of each arrow key, in pixels. */
export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Whether a key is meant for the browser or the system. */
export const isShortcut = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey || event.altKey;

/** Where an event happened, in pixels of the element that handles it. */
export function pixelOf(event: MouseEvent): Point {
  const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/** The middle of one or two fingers, and how far apart they are. */
function gripOf(pointers: ReadonlyMap<number, Point>): { middle: Point; spread: number } {
  const [a, b = a] = pointers.values();
  return { middle: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], spread: Math.hypot(a[0] - b[0], a[1] - b[1]) || 1 };
}

/** Handlers that pan an element by a drag, and zoom it by a pinch or the wheel. With `turn`, a plain drag turns it. */
export function useGestures(move: Move, turn?: (drag: Point) => void) {
  const pointers = useRef(new Map<number, Point>()).current;
  return {
    onPointerDown(event: PointerEvent) {
      if (event.button > 1 || (event.target as Element).closest("button")) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, pixelOf(event));
    },
    onPointerMove(event: PointerEvent) {
      if (!pointers.has(event.pointerId)) return;
      const before = gripOf(pointers);
      const after = gripOf(pointers.set(event.pointerId, pixelOf(event)));
      const turns = turn && pointers.size === 1 && event.buttons === 1 && !event.shiftKey;
      if (turns) turn(after.middle.map((x, k) => x - before.middle[k]));
      else move(before.middle, after.middle, after.spread / before.spread);
    },
    onPointerUp: (event: PointerEvent) => pointers.delete(event.pointerId),
    onPointerCancel: (event: PointerEvent) => pointers.delete(event.pointerId),
    onWheel(event: WheelEvent) {
      event.preventDefault();
      // A pinch on a touchpad arrives as a fine wheel with the control key.
      const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 5 : 1);
      move(pixelOf(event), pixelOf(event), Math.exp(-Math.max(-200, Math.min(200, pixels)) / 400));
    },
  };
}
