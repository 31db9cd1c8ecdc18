import { failLimit } from "../shared/fail.js";
import type { Drawing, DrawnCurve } from "../shared/geometry-file.js";
import { type Affine, compose, IDENTITY, mapCurve, scaling } from "../shared/placement/affine.js";
import { isDrawable } from "../shared/placement/chain.js";
import { MOST_COPIED } from "../shared/placement/limits.js";
import { Tally } from "../shared/tally.js";
import { type Blocks, copyMap, type Insert, readInsert } from "./blocks.js";
import type { Entity } from "./entity.js";
import type { SplineItem } from "./items.js";
import { isHatch, outlineOf, type Stroke } from "./outline.js";
import { CONTINUOUS, MODEL_SPACE, ownData, PAPER_SPACE, type Sections } from "./sections.js";
import { hasWidth } from "./shapes.js";

/** An entity, ready to be placed. */
interface Member {
  readonly type: string;
  readonly id: string;
  readonly layer: string;
  readonly colour: number;
  readonly lineType: string;
  readonly trueColour?: number;
  readonly isMalformed: boolean;
  readonly invisible: boolean;
  readonly strokes: readonly Stroke[];
  readonly firstItem: number;
  readonly insert?: Insert;
  /** What it has beside its curves. */
  readonly loses?: string;
}

const lossOf = (entity: Entity): string | undefined =>
  isHatch(entity) ? `${entity.type} fill` : hasWidth(entity) ? "polyline width" : undefined;

function readMembers(sections: Sections, items: readonly SplineItem[]): Map<string, Member[]> {
  const firstItems = new Map(items.map(({ holder }) => [holder.position.end, holder.firstItem]));
  const blocks = new Map<string, Member[]>();
  for (const owned of sections.entities()) {
    const { entity } = owned;
    const members = blocks.get(owned.block) ?? [];
    blocks.set(owned.block, members);
    const goesOn = ownData(entity).number(1070) === 1;
    const { strokes, fault } = outlineOf(entity);
    const insert = entity.type === "INSERT" ? readInsert(sections, entity) : undefined;
    members.push({
      type: entity.type,
      id: sections.nameOf(owned),
      ...sections.styleOf(entity),
      isMalformed: fault !== undefined || (entity.type === "INSERT" && !insert),
      invisible: sections.whole(entity, 60) === 1,
      strokes: strokes.map((stroke) => (goesOn ? { ...stroke, continues: true } : stroke)),
      firstItem: firstItems.get(entity.position.end) ?? 0,
      insert,
      loses: fault ? undefined : lossOf(entity),
    });
  }
  return blocks;
}

/** Throws if the copies that inserts make are past the limit. It counts them without making them. */
function checkCopies(blocks: Map<string, Member[]>, root: string): void {
  const weights = new Map<string, number>();
  const copied = ({ insert }: Member): number => (insert ? insert.grid[0] * insert.grid[1] * weigh(insert.block) : 0);
  const own = ({ strokes }: Member): number => strokes.reduce((sum, { curve }) => sum + curve.points.length, 0) || 1;
  const weigh = (name: string): number => {
    const weight =
      weights.get(name) ?? (blocks.get(name) ?? []).reduce((sum, member) => sum + own(member) + copied(member), 1);
    weights.set(name, weight);
    return weight;
  };
  let total = 0;
  for (const member of blocks.get(root) ?? []) {
    total += copied(member);
    if (total <= MOST_COPIED) continue;
    const cause = `the inserts up to here draw more than the limit of ${MOST_COPIED} points`;
    failLimit(`${member.insert?.place}`, `${cause}; convert a part, or keep it as DXF`);
  }
}

/** The curves of model space with its blocks in place; or those of the first layout, if model space is empty. */
export function drawDxf(sections: Sections, items: readonly SplineItem[], stretches: Blocks, undrawn = false): Drawing {
  const blocks = readMembers(sections, items);
  const root = blocks.has(MODEL_SPACE) ? MODEL_SPACE : PAPER_SPACE;
  checkCopies(blocks, root);
  const curves: DrawnCurve[] = [];
  const omitted = new Tally();
  const visited = new Set<string>();
  const drawnMembers = new Set<Member>();

  function drawStrokes(member: Member, map: Affine, layer: string, colour = member.colour): void {
    const { type, id, strokes, firstItem, loses } = member;
    // A boundary is no part of the outline that it runs along.
    const style = loses?.endsWith("fill") ? `fill ${id}` : [member.lineType, member.trueColour].join(" ").trim();
    const placed = strokes.map(({ curve, continues, part }) => ({
      curve: mapCurve(map, curve),
      id,
      layer,
      ...(style !== CONTINUOUS && { style }),
      ...(colour % 256 !== 0 && colour !== 7 && { colour }),
      ...(part !== undefined && { item: firstItem + part }),
      ...(continues && { continues }),
    }));
    drawnMembers.add(member);
    if (placed.length === 0) omitted.add(member.isMalformed ? `malformed ${type}` : type);
    else if (!placed.every(({ curve }) => isDrawable(curve))) omitted.add(`malformed ${type}`);
    else {
      for (const drawn of placed) curves.push(drawn);
      if (loses) omitted.add(loses);
    }
  }

  function drawBlock(name: string, map: Affine, outerLayer: string, outerColour = 7): void {
    visited.add(name);
    for (const member of blocks.get(name) ?? []) {
      const { insert } = member;
      // Inside a block, layer 0 stands for the layer of the insert.
      const layer = member.layer === "0" ? outerLayer : member.layer;
      const colour = member.colour || outerColour;
      const layerHides = sections.hiddenLayers.get(layer.toUpperCase());
      if (member.invisible || layerHides === "frozen" || (layerHides && !insert)) {
        if (!(undrawn && (insert || member.strokes.length > 0))) omitted.add(`hidden ${member.type}`);
      } else if (!insert) drawStrokes(member, map, layer, colour);
      else if (!blocks.has(insert.block)) omitted.add("INSERT of an empty or external block");
      else {
        for (let cell = 0, [columns, rows] = insert.grid; cell < columns * rows; cell++) {
          const copy = copyMap(sections, insert, cell % columns, Math.floor(cell / columns));
          drawBlock(insert.block, compose(map, copy), layer, colour);
        }
      }
    }
  }

  drawBlock(root, IDENTITY, "0");
  for (const [name, members] of blocks) {
    if (visited.has(name)) continue;
    for (const { type, strokes } of members) {
      if (type === "VIEWPORT" || (undrawn && strokes.length > 0)) continue;
      if (name.startsWith(PAPER_SPACE)) omitted.add(`${type} in paper space`);
      else if (strokes.some(({ part }) => part !== undefined)) omitted.add(`${type} in a block that is not drawn`);
    }
  }
  for (const [name, members] of undrawn ? blocks : []) {
    const { plane } = stretches.named(name).stretch;
    for (const member of members) {
      if (member.strokes.length > 0 && !drawnMembers.has(member))
        drawStrokes(member, scaling(plane, plane, plane), member.layer);
    }
  }
  return { curves, unit: sections.header.unit, omitted: Object.fromEntries(omitted) };
}
