import { UNITS } from "../state/state.js";

/** Asks for the unit of a file that states none. */
export function UnitQuestion({ onAnswer }: { onAnswer(unit: (typeof UNITS)[number]): void }) {
  return (
    <fieldset class="unit-question">
      <legend>The file states no unit. What is it drawn in?</legend>
      {UNITS.map((unit) => (
        <button key={unit} type="button" onClick={() => onAnswer(unit)}>
          {unit}
        </button>
      ))}
    </fieldset>
  );
}
