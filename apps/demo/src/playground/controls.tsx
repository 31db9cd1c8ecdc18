import { LIMITS } from "@lowerdeg/core";
import { fractionOfSize, highestTarget, withAnotherLane } from "../state/edit-setup.js";
import { fitsPoints, METHODS } from "../state/methods.js";
import { LAYERS, type Layer, MOST } from "../state/state.js";
import type { Store } from "../state/use-app-state.js";
import { Icon } from "../ui/icon.js";
import { Slider, Toggle } from "../ui/inputs.js";
import type { Selection } from "./handles.js";
import { PointEditor } from "./point-editor.js";
import { PresetPicker } from "./preset-picker.js";

const LAYER_LABELS: Record<Layer, string> = { polygons: "Polygons", knots: "Knots ◇", comb: "Curvature comb" };

function Target({ store: { state, edit } }: { store: Store }) {
  const { curve, degree, tolerance, lanes } = state.setup;
  return (
    <section>
      <h2>Target degree</h2>
      <Slider
        label="Degree"
        whole
        value={degree}
        least={1}
        most={LIMITS.degree}
        range={[1, highestTarget(state.setup)]}
        onChange={(next) => edit({ degree: next }, "degree")}
      />
      {lanes.some(({ method }) => METHODS[method].options.degree) && (
        <p class="hint">Lines and arcs have a degree of their own.</p>
      )}
      <Toggle
        label="Meet a tolerance"
        on={tolerance !== undefined}
        onChange={(on) => edit({ tolerance: on ? fractionOfSize(curve, -3) : undefined })}
      />
      {tolerance === undefined ? (
        <p class="hint">
          Without one,{" "}
          {lanes.every(({ method }) => fitsPoints(method))
            ? "the curve passes through every point"
            : "the spans are kept and the bound is reported"}
          .
        </p>
      ) : (
        <Slider
          label="Tolerance"
          value={tolerance}
          least={1 / LIMITS.magnitude}
          most={LIMITS.magnitude}
          range={[fractionOfSize(curve, -7), fractionOfSize(curve, -1)]}
          onChange={(next) => edit({ tolerance: next }, "tolerance")}
        />
      )}
      <button type="button" disabled={lanes.length >= MOST.lanes} onClick={() => edit(withAnotherLane(state.setup))}>
        <Icon name="columns" />
        Compare another method
      </button>
    </section>
  );
}

function Layers({ store: { state, set } }: { store: Store }) {
  const show = (layer: Layer, on: boolean) =>
    set({ layers: LAYERS.filter((each) => (each === layer ? on : state.layers.includes(each))) });
  return (
    <section>
      <h2>Show</h2>
      <div class="row wrapping">
        {LAYERS.map((layer) => (
          <Toggle
            key={layer}
            label={LAYER_LABELS[layer]}
            on={state.layers.includes(layer)}
            onChange={(on) => show(layer, on)}
          />
        ))}
      </div>
    </section>
  );
}

const Keys = () => (
  <section>
    <details>
      <summary>Keys</summary>
      <dl class="keys">
        {[
          ["← ↑ ↓ →", "Move the point in focus, or pan"],
          ["Shift", "Move ten times as far"],
          [", .", "Previous and next point"],
          ["[ ]", "Less and more weight"],
          ["+ − 0", "Zoom in, zoom out, fit"],
          ["Ctrl+Z", "Undo; with Shift, redo"],
        ].map(([keys, action]) => (
          <div key={keys}>
            <dt>{keys}</dt>
            <dd>{action}</dd>
          </div>
        ))}
      </dl>
    </details>
  </section>
);

interface PenProps {
  readonly isDrawing: boolean;
  onDrawing(isDrawing: boolean): void;
}

const PenSwitch = ({ isDrawing, onDrawing }: PenProps) => (
  <section>
    <button type="button" class="pen-switch" aria-pressed={isDrawing} onClick={() => onDrawing(!isDrawing)}>
      <Icon name="pen" />
      Draw a stroke
    </button>
    {isDrawing && (
      <p class="hint">
        Draw in the picture, and end at the start for a loop. A long stroke is thinned to {MOST.points} points. Escape
        puts the pen down.
      </p>
    )}
  </section>
);

/** The playground's sidebar. */
export const Controls = ({ store, selection, ...pen }: { store: Store; selection: Selection } & PenProps) => (
  <aside class="sidebar">
    <PresetPicker store={store} />
    <PenSwitch {...pen} />
    <Target store={store} />
    <PointEditor store={store} selection={selection} />
    <Layers store={store} />
    <Keys />
  </aside>
);
