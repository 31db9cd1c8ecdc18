// The entities that a request joins into paths.
import type { Curve } from "@lowerdeg/core";
import type { Request } from "../shared/geometry-file.js";
import type { Affine } from "../shared/placement/affine.js";
import { isDrawable, last, polyline, samePoint } from "../shared/placement/chain.js";
import { type Chain, chainStrands, curvesAlong, PathTally, reachOf, type Strand } from "../shared/placement/join.js";
import { endOf } from "../shared/placement/path.js";
import { Tally } from "../shared/tally.js";
import type { Contents } from "./contents.js";
import { lastRecordOf } from "./entity.js";
import { type Absorbed, Figure } from "./figures.js";
import { originOf } from "./find-shapes.js";
import { isLevel } from "./items.js";
import type { StatedLook } from "./look.js";
import { hasForeignData, lostInRewrite } from "./losses.js";
import { isHatch } from "./outline.js";
import { handleOf } from "./references.js";
import { MODEL_SPACE, type Owned, PAPER_SPACE } from "./sections.js";
import { hasWidth } from "./shapes.js";

/** What the members of one block share, since there may be millions. */
interface Shared {
  readonly contents: Contents;
  readonly block: string;
  /** The ends of lines in the plane z = 0, as x, y, x, y. */
  readonly lines: number[];
}

/** What many members have in common. */
interface Kind {
  readonly shared: Shared;
  readonly type: string;
  readonly look: StatedLook;
  readonly key: string;
}

/** An entity, as much of it as a join has to remember. */
class Member implements Strand, Absorbed {
  readonly kind: Kind;
  /** Its place among the entities of its block. */
  readonly index: number;
  readonly end: number;
  readonly remark: Absorbed["remark"];
  /** Its curves, or where it stands among the shared lines. */
  readonly #curves: readonly Curve[] | number;

  constructor(kind: Kind, index: number, end: number, curves: readonly Curve[], remark: Absorbed["remark"]) {
    const [from, to, third] = curves[0].points;
    const isLine = curves.length === 1 && !third && from.length === 2 && !curves[0].knots;
    this.kind = kind;
    this.index = index;
    this.end = end;
    this.remark = remark;
    this.#curves = isLine ? kind.shared.lines.push(from[0], from[1], to[0], to[1]) - 4 : curves;
  }

  get curves(): readonly Curve[] {
    const [at, { lines }] = [this.#curves, this.kind.shared];
    return typeof at === "number" ? [polyline([lines.slice(at, at + 2), lines.slice(at + 2, at + 4)])] : at;
  }

  get key(): string {
    return this.kind.key;
  }

  get type(): string {
    return this.kind.type;
  }

  get start(): number {
    const { contents, block } = this.kind.shared;
    return contents.blocks.positionAt(block, this.index).end;
  }

  get id(): string {
    return this.kind.shared.contents.sections.nameOf(this.read());
  }

  read(): Owned {
    const { contents, block } = this.kind.shared;
    return contents.blocks.entityAt(block, this.index);
  }
}

/** The start of the key of an entity that is not joined. */
const ALONE = "#";

/** The entities of a block that have curves, up to the `sample`th of the file. */
function membersOf(contents: Contents, block: string, notes: Tally, sample: number): Member[] {
  const { sections, blocks, rereader } = contents;
  const { references, looks } = sections;
  const shared: Shared = { contents, block, lines: [] };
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
    const kind = alike.get(type) ?? { shared, type, look, key: keyOf() };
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

/** The path of a chain. It makes its curves when they are asked for, so that they need not be kept. */
class ChainPath {
  readonly joined: { readonly closed: boolean };
  readonly #links: readonly number[];
  readonly #members: readonly Member[];

  constructor({ links, closed }: Chain, members: readonly Member[]) {
    this.joined = closed ? CLOSED : OPEN;
    this.#links = links.map(({ index, isReversed, isBridged }) => 4 * index + (isBridged ? 2 : 0) + Number(isReversed));
    this.#members = members;
  }

  get curves(): Curve[] {
    const links = this.#links.map((link) => ({
      index: link >> 2,
      isBridged: (link & 2) > 0,
      isReversed: (link & 1) > 0,
    }));
    return curvesAlong({ links, closed: this.joined.closed }, this.#members);
  }
}

const [CLOSED, OPEN] = [{ closed: true }, { closed: false }];

/** The figure for a chain; none if there is nothing to join or to close. */
function figureOf(contents: Contents, chain: Chain, members: readonly Member[]): Figure | undefined {
  const [first, ...absorbed] = chain.links.map(({ index }) => members[index]).sort((a, b) => a.index - b.index);
  if (first.key.startsWith(ALONE)) return undefined;
  if (absorbed.length === 0 && !chain.links[0].isBridged) {
    // One arc cannot be closed.
    if (!chain.closed || first.type === "ARC") return undefined;
    if (samePoint(endOf(first.curves[0], 0), endOf(last(first.curves), 1))) return undefined;
  }
  return new Figure(new ChainPath(chain, members), originOf(contents, first.read(), "path", absorbed));
}

/** The blocks that hold the lines of dimensions, which their programs make anew. */
const DIMENSION_BLOCK = /^\*D\d*$/;

/** The paths that a request joins, and what it finds on the way. A `sample` looks at so many entities, and counts nothing. */
export function findPaths(contents: Contents, request: Request, sample = Infinity) {
  const { sections, blocks } = contents;
  const notes = new Tally();
  const paths = new PathTally(request.gap);
  const figures: Figure[] = [];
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
      if (figure) figures.push(figure);
    }
  }
  return { figures, paths, notes };
}
