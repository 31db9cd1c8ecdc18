import { applyEdits } from "../shared/edits.js";
import { failFile } from "../shared/fail.js";
import { checkFileSize } from "../shared/file-size.js";
import type { GeometryFile } from "../shared/geometry-file.js";
import { type Model, modelFile } from "../shared/model/model-file.js";
import type { TrialFit } from "../shared/registration.js";
import { readAssembly } from "./assembly.js";
import { Contents } from "./contents.js";
import { Entities } from "./entities.js";
import { sortFlaws } from "./flaws.js";
import { hiddenItems, staleNotes, visibilityNotes } from "./presentation.js";
import { readSplines } from "./read-spline.js";
import { cutTrimmedLoops } from "./seams.js";
import { splineEdits, uncertaintyEdits } from "./splice.js";

/** IFC has STEP's syntax and entities of its own, so its splines would go unseen. Its header may be missing or wrong. */
function refuseIfc(entities: Entities): void {
  const [first] = entities.ofType((name) => name.startsWith("IFC"));
  if (first === undefined) return;
  const cause = `this is an IFC file (${entities.type(first)[0]}), whose geometry lowerdeg does not read`;
  failFile(entities.line(first), `${cause}; export it as STEP or IGES`);
}

/** Reads a STEP file. `trialFit` finds the tolerance of a spline under an offset. */
export function readStep(bytes: Uint8Array, trialFit: TrialFit): GeometryFile {
  checkFileSize(bytes.length);
  const entities = new Entities(bytes);
  refuseIfc(entities);
  const splines = readSplines(entities);
  cutTrimmedLoops(entities, splines);
  const assembly = readAssembly(entities, new Contents(entities, splines, hiddenItems(entities)));
  const { root, unit, contexts } = assembly;

  const mixed = [...contexts.keys()].some(({ millimetres }) => millimetres && millimetres !== unit?.millimetres);
  const flaws = sortFlaws(entities, splines);
  const units = mixed ? [`Its parts have different units of length; sizes and tolerances are in ${unit?.name}.`] : [];
  const notes = [...units, ...visibilityNotes(entities), ...flaws.notes];

  const write: Model["write"] = (changes, growth) => {
    const replaced = [...splines].flatMap(([entity, spline]) => {
      const change = "geometry" in spline && changes.get(spline);
      return change ? { entity, geometry: change.geometry } : [];
    });
    const raised = uncertaintyEdits(assembly, growth);
    return {
      bytes: applyEdits(bytes, splineEdits(entities, replaced).concat(raised.edits)),
      notes: [...raised.notes, ...staleNotes(entities)],
    };
  };
  return modelFile(
    { format: "step", unit, notes, splines: [...splines.values(), ...flaws.failures], root, write },
    bytes,
    trialFit,
  );
}
