// The entities that a request joins into paths.
import type { Curve, Point } from "@lowerdeg/core";
import type { Request } from "../shared/geometry-file.js";
import type { Path } from "../shared/path-task.js";
import type { Affine } from "../shared/placement/affine.js";
import { isDrawable, last, samePoint } from "../shared/placement/chain.js";
import { type Chain, chainStrands, curvesAlong, PathTally, reachOf, type Strand } from "../shared/placement/join.js";
import { endOf } from "../shared/placement/path.js";
import { apart } from "../shared/placement/space.js";
import { Tally } from "../shared/tally.js";
import type { Contents } from "./contents.js";
import { lastRecordOf } from "./entity.js";
import { Figure, type Remark } from "./figures.js";
import { originOf } from "./find-shapes.js";
import { isLevel } from "./items.js";
import type { StatedLook } from "./look.js";
import { hasForeignData, lostInRewrite } from "./losses.js";
import { isHatch } from "./outline.js";
import { handleOf } from "./references.js";
import { MODEL_SPACE, type Owned, PAPER_SPACE } from "./sections.js";
import { hasWidth } from "./shapes.js";

/** What many members have in common. There may be millions, so each keeps as little as it can. */
interface Kind {
  readonly contents: Contents;
  readonly block: string;
  /** Four numbers for each entity of the block: its ends, if it is a line in the plane z = 0. */
  readonly lines: Float64Array;
  readonly type: string;
  readonly look: StatedLook;
  readonly key: string;
}

/** An entity, as much of it as a join has to remember. */
class Member implements Strand {
  readonly kind: Kind;
  /** Its place among the entities of its block. */
  readonly index: number;
  /** The byte after it. */
  readonly end: number;
  readonly remark?: Remark;
  readonly #curves?: readonly Curve[];

  constructor(kind: Kind, index: number, end: number, curves: readonly Curve[], remark?: Remark) {
    const [from, to, third] = curves[0].points;
    this.kind = kind;
    this.index = index;
    this.end = end;
    this.remark = remark;
    if (curves.length === 1 && !third && from.length === 2 && !curves[0].knots)
      kind.lines.set([from[0], from[1], to[0], to[1]], 4 * index);
    else this.#curves = curves;
  }

  get curves(): readonly Curve[] {
    const [{ lines }, at] = [this.kind, 4 * this.index];
    return (
      this.#curves ?? [
        {
          degree: 1,
          points: [
            [lines[at], lines[at + 1]],
            [lines[at + 2], lines[at + 3]],
          ],
        },
      ]
    );
  }

  get key(): string {
    return this.kind.key;
  }

  get type(): string {
    return this.kind.type;
  }

  get start(): number {
    return this.kind.contents.blocks.positionAt(this.kind.block, this.index).end;
  }

  get id(): string {
    return this.kind.contents.sections.nameOf(this.read());
  }

  read(): Owned {
    return this.kind.contents.blocks.entityAt(this.kind.block, this.index);
  }
}

/** The start of the key of an entity that is not joined. */
const ALONE = "#";

/** The entities of a block that have curves, up to the `sample`th of the file. */
function membersOf(contents: Contents, block: string, notes: Tally, sample: number): Member[] {
  const { sections, blocks, rereader } = contents;
  const { references, looks } = sections;
  const lines = new Float64Array(4 * Math.min(sample, blocks.countOf(block)));
  const isSpace = block === MODEL_SPACE || block.startsWith(PAPER_SPACE);
  const kinds = new Map<StatedLook, Map<string, Kind>>();
  const members: Member[] = [];
  let index = -1;
  for (const { entity, ordinal } of blocks.entitiesOf(block)) {
    if (ordinal > sample) break;
    index++;
    const outline = isHatch(entity) ? [] : rereader.outline(entity).curves;
    const curves = outline.map(({ curve }) => curve);
    if (curves.length === 0 || !curves.every(isDrawable)) continue;
    const [{ type }, handle, look] = [entity, handleOf(entity), looks.stated(entity)];
    const [isHeld, isWide] = [handle !== undefined && references.held.has(handle), hasWidth(entity)];
    if (isHeld) notes.add("An entity that something else refers to is not joined");
    if (isWide) notes.add("A polyline with a width is not joined");
    const alike = kinds.get(look) ?? new Map<string, Kind>();
    // What an entity in a block inherits depends on the insert, so there they have to state the same.
    const keyOf = (): string =>
      isSpace ? looks.resolve(look).key : JSON.stringify({ ...look, layer: look.layer.toUpperCase() });
    const kind = alike.get(type) ?? { contents, block, lines, type, look, key: keyOf() };
    kinds.set(look, alike.set(type, kind));
    // A spline that jumps is no single strand.
    const staysAlone = isHeld || isWide || outline.some(({ continues }, i) => i > 0 && !continues);
    const losses = lostInRewrite(sections, entity);
    if (hasForeignData(entity)) losses.push("A joined path keeps the XDATA of its first entity only");
    const remark = losses.length > 0 || references.listNames(entity).length > 0 ? { handle, losses } : undefined;
    const { end } = last(lastRecordOf(entity).all);
    members.push(new Member(staysAlone ? { ...kind, key: ALONE + index } : kind, index, end, curves, remark));
  }
  return members;
}

/** So many links of a chain are made into curves at a time. */
const BATCH = 1024;

/** The path of a chain, with lines that follow each other as one polyline, whose parameter is its length. */
function pathOf({ links, closed }: Chain, members: readonly Member[]): Path {
  let moved = 0;
  const curves: Curve[] = [];
  let open: { degree: number; points: Point[]; knots: number[] } | undefined;
  // A bridge needs the link that it leads to.
  const batch = links.some(({ isBridged }) => isBridged) ? links.length : BATCH;
  for (let first = 0; first < links.length; first += batch) {
    for (const curve of curvesAlong({ links: links.slice(first, first + batch), closed }, members)) {
      const [from, to] = curve.points;
      if (curve.points.length > 2 || curve.knots) {
        open = undefined;
        curves.push(curve);
      } else if (open?.points[0].length === to.length) {
        moved = Math.max(moved, apart(last(open.points), from));
        const knot = last(open.knots) + Math.max(apart(from, to), 1e-9 * last(open.knots));
        open.points.push(to);
        open.knots.splice(-1, 1, knot, knot);
      } else {
        const knot = apart(from, to) || 1;
        open = { degree: 1, points: [from, to], knots: [0, 0, knot, knot] };
        curves.push(open);
      }
    }
  }
  // A copy has no room to grow, which in a small array is most of it.
  const tight = curves.map(({ degree, points, knots, weights }) => ({
    degree,
    points: points.slice(),
    knots: knots?.slice(),
    weights,
  }));
  return { curves: tight, joined: closed ? CLOSED : OPEN, moved };
}

const [CLOSED, OPEN] = [{ closed: true }, { closed: false }];
const NO_REMARKS: readonly Remark[] = [];

/** The figure for a chain; none if there is nothing to join or to close. */
function figureOf(contents: Contents, chain: Chain, members: readonly Member[]): Figure | undefined {
  const all = chain.links.map(({ index }) => members[index]).sort((a, b) => a.index - b.index);
  const [first, others] = [all[0], all.slice(1)];
  if (first.key.startsWith(ALONE)) return undefined;
  if (others.length === 0 && !chain.links[0].isBridged) {
    // One arc cannot be closed.
    if (!chain.closed || first.type === "ARC") return undefined;
    if (samePoint(endOf(first.curves[0], 0), endOf(last(first.curves), 1))) return undefined;
  }
  const ranges: number[] = [];
  for (const { start, end } of others) {
    if (ranges.at(-1) === start) ranges[ranges.length - 1] = end;
    else ranges.push(start, end);
  }
  const remarks = others.flatMap(({ remark }) => remark ?? []);
  const absorbed = { ranges: ranges.slice(), remarks: remarks.length > 0 ? remarks : NO_REMARKS };
  const origin = originOf(contents, first.read(), "path", [...new Set(all.map(({ type }) => type))], absorbed);
  return new Figure(pathOf(chain, members), origin);
}

/** The blocks that hold the lines of dimensions, which their programs make anew. */
const DIMENSION_BLOCK = /^\*D\d*$/;

/** The paths that a request joins, and what it finds on the way. A `sample` looks at so many entities, and counts nothing. */
export function findPaths(contents: Contents, request: Request, sample = Infinity) {
  const { sections, blocks } = contents;
  const notes = new Tally();
  const paths = new PathTally(request.gap);
  const figures: Figure[] = [];
  /** The first byte of each entity that is joined, but for lines, which are no items and may be millions. */
  const taken = new Set<number>();
  const follows = sample === Infinity && !blocks.excessOfCopies();
  const placements = blocks.placements(follows);
  for (const block of blocks.names) {
    if (DIMENSION_BLOCK.test(block)) continue;
    const members = membersOf(contents, block, notes, sample);
    if (!follows && block !== blocks.root && members.length > 0)
      notes.add(
        "The inserts draw too many copies to follow, so what blocks hold is joined but not counted",
        members.length,
      );
    const { plane, space } = blocks.named(block).magnification;
    const scale = plane === space || members.every(({ curves }) => curves.every(isLevel)) ? plane : space;
    const shown = new Map<StatedLook, Affine[]>();
    const mapsOf = (look: StatedLook): Affine[] =>
      (placements.get(block) ?? [])
        .filter(({ outer }) => !sections.looks.resolve(look, outer).hidden)
        .map(({ map }) => map);
    for (const found of chainStrands(members, reachOf(request, members, scale), request.gap && request.gap / scale)) {
      const [{ index, isBridged }] = found.links;
      const { look, key } = members[index].kind;
      // What stays as it is gets no bridge to itself.
      const chain =
        isBridged && key.startsWith(ALONE) ? { links: [{ index, isReversed: false }], closed: false } : found;
      const maps = shown.get(look) ?? mapsOf(look);
      shown.set(look, maps);
      paths.add(chain, members, maps);
      const figure = figureOf(contents, chain, members);
      if (!figure) continue;
      figures.push(figure);
      for (const link of chain.links) if (members[link.index].type !== "LINE") taken.add(members[link.index].start);
    }
  }
  return { figures, taken, paths, notes };
}
