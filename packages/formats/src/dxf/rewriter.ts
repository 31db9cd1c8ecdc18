import type { Curve } from "@lowerdeg/core";
import { curveDegree, validateCurve } from "@lowerdeg/core/kit";
import { Digits } from "../shared/digits.js";
import { applyEdits } from "../shared/edits.js";
import type { Replacement, Request, Written } from "../shared/geometry-file.js";
import type { BulgedPath } from "../shared/placement/bulges.js";
import { continuousParts, last } from "../shared/placement/chain.js";
import { Tally } from "../shared/tally.js";
import { ByteList } from "./byte-list.js";
import { type Entity, type Fields, lastRecordOf } from "./entity.js";
import { linesOf, planePairs, splineEdgePairs, withinKnotLimit } from "./geometry-pairs.js";
import { Handles } from "./handles.js";
import { EDGE, type Loop } from "./hatch.js";
import { isLevel } from "./items.js";
import { lostInRewrite } from "./losses.js";
import { pathEdges, pathEntities, splineEntity } from "./path-entities.js";
import type { Absorbed } from "./profiles.js";
import { handleOf } from "./references.js";
import { type Fragment, type NewContent, rewriteEntity } from "./rewrite-entity.js";
import type { Sections } from "./sections.js";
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

/** A result as paths of lines and arcs, and splines without jumps. */
function contentsOf({ curve, path, digits }: Result): (BulgedPath | Curve)[] {
  // A curve that is one point still needs its entity.
  if (path) return [path.arcs.length > 0 ? path : linesOf({ points: [curve.points[0], last(curve.points)] })];
  return continuousParts(curve).map((each) => (curveDegree(each) === 1 ? linesOf(each) : digits.curve(each)));
}

/** Collects the changes to a file's entities. */
export class Rewriter {
  readonly notes = new Tally();
  readonly #sections: Sections;
  readonly #request: Request;
  readonly #handles: Handles;
  /** All new bytes, and for each edit its start, its end, and where its own new bytes end. */
  readonly #bytes = new ByteList();
  readonly #cuts: number[] = [];
  /** By the place of a loop's count of edges: that tag, and the new count. */
  readonly #edgeCounts = new Map<number, { tag: Tag; count: number }>();
  /** By the handle of each entity that was joined or split: those of the entities that stand for it. */
  readonly #heirs = new Map<string, readonly string[]>();

  constructor(sections: Sections, request: Request) {
    this.#sections = sections;
    this.#request = request;
    this.#handles = new Handles(sections);
  }

  #add(fragments: Iterable<Fragment>): void {
    const { tags } = this.#sections;
    for (const fragment of fragments) {
      if ("code" in fragment) this.#bytes.add(tags.bytes, fragment.start, fragment.end);
      else tags.encode(fragment, this.#bytes);
    }
  }

  /** The bytes of the file from `start` up to `end` give way to what was added since the last cut. */
  #cut(start: number, end: number): void {
    this.#cuts.push(start, end, this.#bytes.length);
  }

  #replace(first: Tag, end: Tag, fragments: Iterable<Fragment>): void {
    this.#add(fragments);
    this.#cut(first.start, end.end);
  }

  #newContents(entity: Entity, results: readonly Result[], spline?: Spline): NewContent[] {
    const { header, looks } = this.#sections;
    const { arcs, explode } = this.#request;
    const style = {
      light: header.version >= "AC1014" && entity.has(100),
      form: explode ? "exploded" : arcs ? "single" : "polyline",
      isPatterned: looks.isPatterned(entity),
      thickness: looks.thicknessOf(entity),
    } as const;
    const contents = results.flatMap((result) =>
      contentsOf(result).flatMap((content): NewContent[] => {
        if ("arcs" in content) return pathEntities(content, { ...style, digits: result.digits });
        const curves = withinKnotLimit(content);
        if (curves.length > 1) this.notes.add("A spline with more knots than DXF can count is written as several");
        return curves.map((curve) => (spline ? { spline, curve } : splineEntity(curve)));
      }),
    );
    if (style.thickness && contents.some((content) => "pairs" in content && !content.isThick))
      this.notes.add("A thickness is left out where the new curve does not lie at right angles to it");
    if (style.isPatterned && contents.length > 1)
      this.notes.add("The dashes of a curve that is split start anew in each entity");
    return contents;
  }

  /**
   * Puts one or more entities in the place of one, and of those that it has `absorbed`. `spline` is its own, if it has one
   * that may stay a SPLINE.
   */
  replaceEntity(
    entity: Entity,
    results: readonly Result[],
    { spline, absorbed }: { readonly spline?: Spline; readonly absorbed?: Absorbed },
  ): void {
    const { references } = this.#sections;
    const contents = this.#newContents(entity, results, spline);
    const own = handleOf(entity);
    const handles = contents.map((_, i) => (i > 0 && own !== undefined ? this.#handles.take() : own));
    const { ranges = [], remarks = [] } = absorbed ?? {};
    const forebears = [own, ...remarks.map(({ handle }) => handle)];
    const [groups, ownGroups] = [references.groupsOf(forebears), references.groupsOf([own])];
    for (const [i, content] of contents.entries()) {
      const joins = i > 0 ? groups : groups.filter((group) => !ownGroups.includes(group));
      this.#add(rewriteEntity(entity, content, { handle: handles[i], isCopy: i > 0, joins }, this.#handles));
    }
    this.#cut(entity.all[0].start, last(lastRecordOf(entity).all).end);
    for (let i = 0; i < ranges.length; i += 2) this.#cut(ranges[i], ranges[i + 1]);

    const heirs = handles.filter((handle) => handle !== undefined);
    for (const handle of forebears.slice(heirs.length > 1 ? 0 : 1))
      if (handle !== undefined) this.#heirs.set(handle, heirs);
    for (const loss of [lostInRewrite(this.#sections, entity), ...remarks.map(({ losses }) => losses)].flat())
      this.notes.add(loss);
    if (heirs.length > 1 && references.held.has(heirs[0]))
      this.notes.add("What refers to an entity that is split now refers to the first of the new ones");
  }

  /** Puts one or more edges in the place of one of a hatch. */
  replaceEdge({ fields, edges = [] }: Loop, edge: Fields, results: readonly Result[], flags = 0): void {
    // From R2010 on a spline edge counts its fit points.
    const countsFitPoints = edge.number(72) === EDGE.spline ? edge.has(97) : this.#sections.header.version >= "AC1024";
    const fragments = results.flatMap((result) =>
      contentsOf(result).flatMap((content) =>
        "arcs" in content ? pathEdges(content, result.digits) : [splineEdgePairs(content, flags, countsFitPoints)],
      ),
    );
    this.#replace(edge.tags[0], last(edge.tags), fragments);
    const tag = fields.slice(0, fields.tags.indexOf(edges[0].tags[0])).find(93);
    if (!tag || fragments.length === 1) return;
    const count = (this.#edgeCounts.get(tag.start)?.count ?? edges.length) + fragments.length - 1;
    this.#edgeCounts.set(tag.start, { tag, count });
  }

  /** Puts another closed path of lines and arcs in the place of a hatch's loop that is a polyline. */
  replaceLoop({ fields }: Loop, { arcs }: BulgedPath, digits: Digits): void {
    const own = fields.tags.filter(({ code }) => [72, 73, 93, 10, 20, 42].includes(code));
    const corners = digits.arcs(arcs).flatMap(({ from }) => planePairs(10, from));
    this.#replace(own[0], last(own), [[[72, 0], [73, 1], [93, arcs.length], ...corners]]);
  }

  finish(): Written {
    for (const { tag, count } of this.#edgeCounts.values()) this.#replace(tag, tag, [[[93, count]]]);
    for (const [first, end, pairs] of this.#sections.references.mends(this.#heirs)) this.#replace(first, end, [pairs]);
    const [cuts, edits] = [this.#cuts, this.#handles.seedEdits()];
    for (let i = 0; i < cuts.length; i += 3) {
      const [from, to] = [cuts[i - 1] ?? 0, cuts[i + 2]];
      edits.push({ start: cuts[i], end: cuts[i + 1], bytes: from < to ? this.#bytes.view(from, to) : NOTHING });
    }
    const bytes = applyEdits(this.#sections.tags.bytes, edits);
    return { bytes, notes: this.notes.sentences("curve") };
  }
}

const NOTHING = new Uint8Array();
