import { pointCount, sizeOf } from "@lowerdeg/core";
import { useEffect, useMemo, useState } from "preact/hooks";
import { combScale } from "../drawing/comb.js";
import { figureOf } from "../drawing/figure.js";
import type { Store } from "../state/use-app-state.js";
import { Controls } from "./controls.js";
import { LanePanel } from "./lane-panel.js";

function useUndoKeys({ undo, redo }: Store): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const isTyping = event.target instanceof HTMLInputElement && event.target.type === "text";
      if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
      event.preventDefault();
      (event.shiftKey ? redo : undo)?.();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [undo, redo]);
}

/** One curve to edit, and a panel for each method that reduces it. */
export function Playground({ store }: { store: Store }) {
  const { curve, lanes } = store.state.setup;
  const [picked, select] = useState(1);
  const selection = { index: Math.min(picked, pointCount(curve) - 1), select };
  const original = useMemo(() => {
    const figure = figureOf(curve);
    return { figure, toothLength: combScale(figure.teeth, sizeOf(curve)) };
  }, [curve]);
  // The charts share one scale, so that their heights can be compared.
  const [bounds, setBounds] = useState<Readonly<Record<number, number>>>({});
  const ceiling = Math.max(...lanes.map((_, index) => bounds[index] ?? 0));
  const [isDrawing, setDrawing] = useState(false);
  useUndoKeys(store);
  return (
    <main class="workspace playground" onKeyDown={({ key }) => key === "Escape" && setDrawing(false)}>
      <Controls {...{ store, selection, isDrawing }} onDrawing={setDrawing} />
      <div class="lanes" data-count={lanes.length}>
        {[...lanes.keys()].map((index) => (
          <LanePanel
            key={index}
            {...{ store, index, original, selection, ceiling, isDrawing }}
            onBound={(bound) => setBounds((old) => ({ ...old, [index]: bound }))}
          />
        ))}
      </div>
    </main>
  );
}
