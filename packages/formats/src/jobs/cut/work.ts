import type { Drawing } from "../../shared/drawing.js";
import type { GeometryFile, Request, Work } from "../../shared/geometry-file.js";
import { JOIN_SHARE } from "../../shared/placement/join.js";
import type { Traced } from "../reduce/drawn-paths.js";
import { traceCut } from "./cut.js";
import { finishedBytes, seal, stampOf } from "./stamp.js";

const FINISHED = "The file was cut like this before, and is left as it is.";

/** The work of making a file for a cutter. `convert` fits and writes its paths. One that is cut already `mayStay`. */
export function cutWork(
  file: GeometryFile,
  drawing: Drawing,
  mayStay: boolean,
  request: Request,
  convert: (traced: Traced) => Work,
): Work {
  const bytes = mayStay ? finishedBytes(file, request) : undefined;
  const { cut, ...traced } = traceCut({ ...drawing, stamp: stampOf(request, file.unit) }, request, bytes !== undefined);
  const work = { ...convert(traced), cut };
  if (bytes) return { ...work, plan: () => [], splice: () => ({ bytes, notes: [FINISHED] }) };
  return {
    ...work,
    isGain({ item, arcs = [], errorBound }) {
      const { worthAtMost = Infinity } = traced.paths[item];
      return arcs.length <= worthAtMost || errorBound <= JOIN_SHARE * (request.tolerance ?? 0);
    },
    splice(replacements) {
      const written = work.splice(replacements, request);
      return { ...written, bytes: seal(written.bytes) };
    },
  };
}
