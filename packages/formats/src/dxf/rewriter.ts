import type { Curve } from "@lowerdeg/core";
import { curveDegree, validateCurve } from "@lowerdeg/core/kit";
import { Digits } from "../shared/digits.js";
import { applyEdits, type Edit, joinBytes } from "../shared/edits.js";
import type { Replacement, Request, Written } from "../shared/geometry-file.js";
import type { BulgedPath } from "../shared/placement/bulges.js";
import { continuousParts, last } from "../shared/placement/chain.js";
import { times } from "../shared/placement/space.js";
import { Tally } from "../shared/tally.js";
import { type Entity, type Fields, lastRecordOf } from "./entity.js";
import { linesOf, planePairs, splineEdgePairs, withinKnotLimit } from "./geometry-pairs.js";
import { Handles } from "./handles.js";
import { EDGE, type Loop } from "./hatch.js";
import { isLevel } from "./items.js";
import { pathEdges, pathShapes, splineShape } from "./path-entities.js";
import { type NewContent, type Piece, rewriteEntity } from "./rewrite-entity.js";
import { CONTINUOUS, type Sections } from "./sections.js";
import { normalOf } from "./shapes.js";
import type { Spline } from "./spline.js";
import type { Tag } from "./tags.js";

/** New geometry for an entity or an edge, and the digits to write it in. */
export interface Result {
  readonly curve: Curve;
  readonly path?: BulgedPath;
  readonly digits: Digits;
}

/** A level curve stays exactly level. That moves the result towards the original, so its bound still holds. */
function keepLevel(original: Curve, curve: Curve): Curve {
  const z = original.points[0][2];
  return z !== undefined && isLevel(original) ? { ...curve, points: curve.points.map(([x, y]) => [x, y, z]) } : curve;
}

/** The result that a replacement of some curve stands for. */
export function resultOf(
  original: Curve,
  { geometry, arcs, normal, slack }: Omit<Replacement, "item" | "errorBound">,
  { ends }: Request,
): Result {
  if (!arcs) validateCurve(geometry);
  const curve = arcs ? (geometry as Curve) : keepLevel(original, geometry as Curve);
  return { curve, path: arcs && { arcs, normal }, digits: new Digits(slack, original.points, ends) };
}

/** A result as runs of lines and arcs, and splines without jumps. */
function partsOf({ curve, path, digits }: Result): (BulgedPath | Curve)[] {
  // A curve that is one point still needs its entity.
  if (path) return [path.arcs.length > 0 ? path : linesOf({ points: [curve.points[0], last(curve.points)] })];
  return continuousParts(curve).map((part) => (curveDegree(part) === 1 ? linesOf(part) : digits.curve(part)));
}

/** Collects the changes to a file's entities. */
export class Rewriter {
  readonly notes = new Tally();
  readonly #sections: Sections;
  readonly #request: Request;
  readonly #handles: Handles;
  readonly #edits: Edit[] = [];
  /** By the place of a loop's count of edges: that tag, and the new count. */
  readonly #edgeCounts = new Map<number, { tag: Tag; count: number }>();

  constructor(sections: Sections, request: Request) {
    this.#sections = sections;
    this.#request = request;
    this.#handles = new Handles(sections);
  }

  #replace(first: Tag, end: Tag, pieces: readonly Piece[]): void {
    const { tags } = this.#sections;
    const runs: Uint8Array[] = [];
    for (let i = 0; i < pieces.length; i++) {
      const piece = pieces[i];
      if ("code" in piece) {
        let { end } = piece;
        for (let next = pieces[i + 1]; next && "code" in next && next.start === end; next = pieces[++i + 1])
          end = next.end;
        runs.push(tags.bytes.subarray(piece.start, end));
      } else if (piece.length > 0) runs.push(tags.encode(piece));
    }
    this.#edits.push({ start: first.start, end: end.end, bytes: joinBytes(runs) });
  }

  /** Takes the bytes of an entity out. */
  remove(start: number, end: number): void {
    this.#edits.push({ start, end, bytes: NOTHING });
  }

  /** Puts one or more entities in the place of one. `spline` is its own, if it has one that may stay a SPLINE. */
  replaceEntity(entity: Entity, results: readonly Result[], spline?: Spline): void {
    const sections = this.#sections;
    const { arcs, explode } = this.#request;
    const thickness = sections.whole(entity, 39);
    const style = {
      light: sections.header.version >= "AC1014" && entity.has(100),
      form: explode ? "exploded" : arcs ? "single" : "polyline",
      isPatterned: sections.styleOf(entity).lineType !== CONTINUOUS,
      thickness: thickness ? times(normalOf(entity), thickness) : undefined,
    } as const;
    const contents = results.flatMap((result) =>
      partsOf(result).flatMap((part): NewContent[] => {
        if ("arcs" in part) return pathShapes(part, { ...style, digits: result.digits });
        const curves = withinKnotLimit(part);
        if (curves.length > 1) this.notes.add("A spline with more knots than DXF can count is written as several");
        return curves.map((curve) => (spline ? { spline, curve } : splineShape(curve)));
      }),
    );
    const each = contents.map((content, i) => rewriteEntity(entity, content, i > 0, this.#handles));
    const pieces = each.length === 1 ? each[0] : each.flat();
    this.#replace(entity.all[0], last(lastRecordOf(entity).all), pieces);
  }

  /** Puts one or more edges in the place of one of a hatch. */
  replaceEdge({ fields, edges = [] }: Loop, edge: Fields, results: readonly Result[], flags = 0): void {
    // From R2010 on a spline edge counts its fit points.
    const countsFitPoints = edge.number(72) === EDGE.spline ? edge.has(97) : this.#sections.header.version >= "AC1024";
    const pieces = results.flatMap((result) =>
      partsOf(result).flatMap((part) =>
        "arcs" in part ? pathEdges(part, result.digits) : [splineEdgePairs(part, flags, countsFitPoints)],
      ),
    );
    this.#replace(edge.tags[0], last(edge.tags), pieces);
    const tag = fields.slice(0, fields.tags.indexOf(edges[0].tags[0])).find(93);
    if (!tag || pieces.length === 1) return;
    const count = (this.#edgeCounts.get(tag.start)?.count ?? edges.length) + pieces.length - 1;
    this.#edgeCounts.set(tag.start, { tag, count });
  }

  /** Puts another closed run of lines and arcs in the place of a hatch's loop that is a polyline. */
  replaceLoop({ fields }: Loop, { arcs }: BulgedPath, digits: Digits): void {
    const own = fields.tags.filter(({ code }) => [72, 73, 93, 10, 20, 42].includes(code));
    const corners = digits.arcs(arcs).flatMap(({ from }) => planePairs(10, from));
    this.#replace(own[0], last(own), [[[72, 0], [73, 1], [93, arcs.length], ...corners]]);
  }

  finish(): Written {
    for (const { tag, count } of this.#edgeCounts.values()) this.#replace(tag, tag, [[[93, count]]]);
    const bytes = applyEdits(this.#sections.tags.bytes, this.#edits.concat(this.#handles.seedEdits()));
    return { bytes, notes: this.notes.sentences("curve") };
  }
}

const NOTHING = new Uint8Array();
