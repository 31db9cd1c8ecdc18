// The work on a file: which of its paths and shapes a request rewrites, and what lies around them.
import type { Curve } from "@lowerdeg/core";
import type { GeometryFile, Request, Skipped, Work } from "../shared/geometry-file.js";
import type { Job } from "../shared/job.js";
import { IDENTITY } from "../shared/placement/affine.js";
import { asBulges } from "../shared/placement/bulges.js";
import { isDrawable, polyline } from "../shared/placement/chain.js";
import { Tally } from "../shared/tally.js";
import type { SvgDocument } from "./document.js";
import { type Canvas, FilePath, SIZES } from "./items.js";

import { plainFill } from "./rewrite/holds.js";
import { rewriteOf } from "./rewrite/index.js";
import { forPathData, isAbove } from "./rewrite/rewrite.js";
import type { PaintedPath } from "./rewrite/subpaths.js";
import { spliceSvg } from "./splice.js";
import { innerExtent, rootExtent, viewBoxOf } from "./viewport.js";
import type { Element } from "./xml.js";

/** No screen shows a change below this share of a picture's longer side. */
const SCREEN_SHARE = 1e-3;
/** A saving below this share of the file is little. */
const LITTLE = 0.15;

/** The kind under which a basic shape is counted, if it is round. */
export function roundKind({ name }: Element, curves: readonly Curve[]): string | undefined {
  if (!curves.some(({ weights }) => weights)) return undefined;
  return curves.every(asBulges) ? (name === "rect" ? "rounded rect" : "circle") : "ellipse";
}

/** Why a basic shape would not look the same as a path, if it would not. */
function obstacleTo({ element, paint }: FilePath, document: SvgDocument): string | undefined {
  if (document.styles.words.has(element.name) || document.styles.words.has("path"))
    return "a style rule tells paths from such elements";
  if (document.animatedOf(element).some((name) => SIZES.test(name))) return "its size is animated";
  return Object.keys(paint.markers).length > 0 && !element.name.startsWith("poly")
    ? "as a path it would carry markers"
    : undefined;
}

/** The basic shapes that a request makes into paths. Those that it has to and cannot are added to `skipped`. */
function shapesFor(canvas: Canvas, request: Request, skipped: Skipped[]): FilePath[] {
  const { document, layout } = canvas;
  const { shapes, simplify, points } = request;
  return [...(shapes || points ? layout.basicShapes : [])].flatMap(([element, curves]) => {
    const isPolyline = element.name.startsWith("poly") && curves.length > 0;
    const mustChange =
      (shapes && curves.some((curve) => isAbove({ curve }, request))) ||
      (points && isPolyline && curves[0].points.length > 2);
    if (!(mustChange || (shapes && simplify && isPolyline)) || !curves.every(isDrawable)) return [];
    const path = new FilePath(canvas, element, document.names.get(element));
    const obstacle = obstacleTo(path, document);
    if (obstacle && mustChange)
      skipped.push({
        id: path.name,
        kind: path.kind,
        line: path.lineOf(),
        reason: `it cannot become a path, since ${obstacle}`,
      });
    return obstacle ? [] : path;
  });
}

/** The edge of the page, as a shape that stays. */
function pageOf({ root }: SvgDocument): PaintedPath & { readonly side: number } {
  const [x, y] = viewBoxOf(root) ?? [0, 0];
  const [width, height] = innerExtent(root, rootExtent(root));
  const corners = [0, 1, 2, 3, 0].map((i) => [x + (i % 3 ? width : 0), y + (i > 1 ? height : 0)]);
  const place = { name: "", kind: "rect", scale: 1, places: [{ map: IDENTITY }], lineOf: () => undefined };
  return {
    ...place,
    paint: plainFill(),
    data: "",
    instructions: [],
    curves: [polyline(corners)],
    side: Math.max(width, height),
  };
}

/** The work of a request on a file. */
export function pathWork(
  canvas: Canvas,
  usable: readonly FilePath[],
  file: Pick<GeometryFile, "skipped" | "notes" | "size">,
  request: Request,
  job?: Job,
): Work {
  const { document, layout } = canvas;
  // Without a degree, what is kept is named: it might have become smaller, whatever its commands.
  const skipped: Skipped[] = file.skipped.map((entry) => (request.simplify ? { ...entry, degree: undefined } : entry));
  const paths = [...usable, ...shapesFor(canvas, forPathData(request), skipped)];
  const page = pageOf(document);
  const side = viewBoxOf(document.root) || document.root.attributes.has("width") ? page.side : file.size;
  const picture = () => {
    const rewritten = new Set(paths.map(({ element }) => element));
    const others = [...layout.stretches.keys()].filter((element) => !rewritten.has(element));
    return {
      size: side,
      fixed: [page, ...others.map((element) => new FilePath(canvas, element))],
    };
  };
  const { changes, ...rewrite } = rewriteOf(paths, picture, request, job);
  return {
    ...rewrite,
    skipped,
    notes: file.notes,
    splice(replacements) {
      const notes = new Tally();
      const bytes = spliceSvg(document, changes(replacements, notes), notes);
      const screen = Number((SCREEN_SHARE * side).toPrecision(2));
      const savesLittle =
        request.simplify && !request.arcs && bytes.length > (1 - LITTLE) * document.source.bytes.length;
      const isFine =
        job?.isDefaultTolerance && !request.relative && paths.length > 0 && screen > 2 * (request.tolerance ?? 0);
      const advice = `The default tolerance suits a machine, and saves little here. For a screen, try -t ${screen}.`;
      return { bytes, notes: [...notes.sentences("element"), ...(savesLittle && isFine ? [advice] : [])] };
    },
  };
}
