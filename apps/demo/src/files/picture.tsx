import type { Point } from "@lowerdeg/core";
import { useMemo, useState } from "preact/hooks";
import { bestView, centreOf, project, turned, VIEWS, type View } from "../drawing/project.js";
import { eachPoint, type Strokes } from "../drawing/strokes.js";
import { circleMark, traceMarks } from "../drawing/trace.js";
import { type Frame, frameAround, type Screen } from "../view/frame.js";
import { Viewport } from "../view/viewport.js";
import { Wire } from "../view/wire.js";

const LEGEND = {
  original: "Original",
  result: "Reduced",
  kept: "Unchanged",
  "open-ends": "Open end",
  bridges: "Bridge",
};
/** The layers that are points: each one's mark, and how many may be in view before they hide the curves. */
const MARKS: Partial<Record<string, readonly [mark: string, most: number]>> = {
  joints: [circleMark(2.5), 1000],
  "open-ends": [circleMark(9), Infinity],
  bridges: [circleMark(6), Infinity],
};

function Layer({ name, strokes, screen }: { name: string; strokes: Strokes; screen: Screen }) {
  if (!MARKS[name]) return <Wire look={`wire ${name}`} strokes={strokes} screen={screen} />;
  const [mark, most] = MARKS[name];
  const path = traceMarks([...eachPoint([strokes])], mark, screen);
  return <path class={`marks ${name}`} d={path.split("M").length > most ? "" : path} />;
}

interface Props {
  /** From the back to the front, by the name of their style. */
  readonly layers: Readonly<Record<string, Strokes>>;
  readonly unit?: string;
  readonly note?: string;
}

/** Geometry in two or three dimensions. In three, a drag turns it. */
export function Picture({ layers, unit, note }: Props) {
  const [suited, centre] = useMemo(() => [bestView(Object.values(layers)), centreOf(Object.values(layers))], [layers]);
  const [chosen, choose] = useState<{ view?: View; frame?: Frame }>({});
  const view = chosen.view ?? suited;
  const wires = useMemo(
    () => Object.entries(layers).map(([name, strokes]) => ({ name, strokes: project(strokes, view, centre) })),
    [layers, view],
  );
  const frame = useMemo(
    () => chosen.frame ?? frameAround(eachPoint(wires.map(({ strokes }) => strokes))),
    [chosen.frame, wires],
  );
  const turns = suited !== VIEWS.Top;
  // The frame is held, or it would fit itself anew at every step of a turn.
  const turn = (drag: Point) => choose((old) => ({ view: turned(old.view ?? suited, drag), frame }));
  const overlay = () => (
    <>
      <p class="legend">
        {Object.entries(LEGEND).map(
          ([name, label]) =>
            layers[name]?.length > 0 && (
              <span key={name} class={`key ${name}`}>
                {label}
              </span>
            ),
        )}
        {note && <span>{note}</span>}
      </p>
      {turns && (
        <>
          <div class="segments views">
            {Object.entries(VIEWS).map(([name, each]) => (
              <button key={name} type="button" aria-pressed={each === view} onClick={() => choose({ view: each })}>
                {name}
              </button>
            ))}
          </div>
          <p class="legend gesture">
            Drag to turn<span class="wide-only">, with Shift to pan</span>
          </p>
        </>
      )}
    </>
  );
  return (
    <Viewport
      label="The file's geometry"
      unit={unit}
      frame={frame}
      onFrame={(next) => choose((old) => ({ ...old, frame: next }))}
      onFit={() => choose({ view: chosen.view })}
      onTurn={turns ? turn : undefined}
      draw={(screen) => wires.map((wire) => <Layer key={wire.name} {...wire} screen={screen} />)}
      overlay={overlay}
    />
  );
}
