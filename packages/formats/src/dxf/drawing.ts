import type { Drawing, DrawnCurve } from "../shared/drawing.js";
import { failLimit } from "../shared/fail.js";
import { type Affine, IDENTITY, mapCurve, scaling } from "../shared/placement/affine.js";
import { isDrawable } from "../shared/placement/chain.js";
import { MOST_COPIED } from "../shared/placement/limits.js";
import { Tally } from "../shared/tally.js";
import type { Contents } from "./contents.js";
import type { Entity } from "./entity.js";
import { copyMaps, type Insert, readInsert } from "./inserts.js";
import { type Look, OUTERMOST, type StatedLook } from "./look.js";
import { lostInConversion } from "./losses.js";
import { isHatch, type OutlineCurve } from "./outline.js";
import { type Owned, ownData, PAPER_SPACE } from "./sections.js";

/** An entity, ready to be placed. */
interface Placeable {
  readonly type: string;
  readonly id: string;
  readonly look: StatedLook;
  readonly isMalformed: boolean;
  readonly isHatch: boolean;
  readonly isText: boolean;
  /** Whether it goes on from the entity before it. */
  readonly goesOn: boolean;
  readonly curves: readonly OutlineCurve[];
  readonly firstItem: number;
  readonly insert?: Insert;
  readonly losses: readonly string[];
  isDrawn?: boolean;
}

/** Where a block is drawn, and the number of that copy. */
interface Copy {
  readonly map: Affine;
  readonly copy?: number;
}

const TEXTS = new Set(["TEXT", "MTEXT", "ATTRIB", "ATTDEF", "RTEXT", "ARCALIGNEDTEXT"]);
const ATTRIBUTE = { invisible: 1, constant: 2 };

/** Whether an entity is text that shows. In a block, the definition of an attribute shows only if it is constant. */
function showsText({ sections }: Contents, entity: Entity, isInBlock: boolean): boolean {
  if (!entity.type.startsWith("ATT")) return TEXTS.has(entity.type);
  const flags = sections.whole(entity, 70) ?? 0;
  return !(flags & ATTRIBUTE.invisible) && (entity.type === "ATTRIB" || !isInBlock || (flags & ATTRIBUTE.constant) > 0);
}

/** The curves of model space with its blocks in place; or those of the first layout, if model space is empty. */
export function drawDxf(contents: Contents, undrawn = false): Drawing {
  const { sections, blocks, rereader, items } = contents;
  const { root } = blocks;
  const excess = blocks.excessOfCopies();
  if (excess) {
    const cause = `the inserts up to here draw more than the limit of ${MOST_COPIED} points`;
    failLimit(excess, `${cause}; convert a part, or keep it as DXF`);
  }
  const firstItems = new Map(items.map(({ holder }) => [holder.position.end, holder.firstItem]));
  const curves: DrawnCurve[] = [];
  const omitted = new Tally();
  let [texts, copies] = [0, 0];

  function read(owned: Owned): Placeable {
    const { entity } = owned;
    const { curves, fault } = rereader.outline(entity);
    const insert = entity.type === "INSERT" ? readInsert(sections, entity) : undefined;
    return {
      type: entity.type,
      id: sections.nameOf(owned),
      look: sections.looks.stated(entity),
      isMalformed:
        entity.type === "INSERT" ? !insert : fault !== undefined || !curves.every(({ curve }) => isDrawable(curve)),
      isHatch: isHatch(entity),
      isText: showsText(contents, entity, owned.block !== root),
      goesOn: ownData(entity)?.number(1070) === 1,
      curves,
      firstItem: firstItems.get(entity.all[0].start) ?? 0,
      insert,
      losses: lostInConversion(sections, entity),
    };
  }

  /** The entities of the blocks that were read; of the root, which may have millions, only those that are not drawn. */
  const kept = new Map<string, Placeable[]>();
  const placeablesOf = (name: string): Placeable[] => kept.get(name) ?? Array.from(blocks.entitiesOf(name), read);

  function drawCurves(entity: Placeable, { map, copy }: Copy, look: Look): void {
    const { type, id, firstItem } = entity;
    entity.isDrawn = true;
    if (entity.isText) texts++;
    if (entity.isMalformed) omitted.add(`malformed ${type}`);
    else if (entity.curves.length === 0) omitted.add(type);
    else {
      for (const { curve, continues, item } of entity.curves) {
        const drawn: { -readonly [Key in keyof DrawnCurve]: DrawnCurve[Key] } = {
          curve: mapCurve(map, curve),
          id,
          ...look.drawn,
        };
        if (copy !== undefined) drawn.copy = copy;
        if (entity.isHatch) drawn.hatch = true;
        if (item !== undefined) drawn.item = firstItem + item;
        if (continues || entity.goesOn) drawn.continues = true;
        curves.push(drawn);
      }
      for (const loss of entity.losses) omitted.add(loss);
      for (const loss of look.losses) omitted.add(loss);
    }
  }

  function draw(entity: Placeable, place: Copy, outer: Look): void {
    const { insert } = entity;
    const look = sections.looks.resolve(entity.look, outer);
    if (look.hidden === "frozen" || (look.hidden && !insert)) {
      if (!(undrawn && (insert || entity.curves.length > 0))) omitted.add(`hidden ${entity.type}`);
    } else if (!insert) drawCurves(entity, place, look);
    else if (blocks.named(insert.block).weight === 0) omitted.add("INSERT of an empty or external block");
    else {
      const inner = placeablesOf(insert.block);
      kept.set(insert.block, inner);
      for (const loss of entity.losses) omitted.add(loss);
      for (const map of copyMaps(sections, insert, place.map)) {
        const copy = { map, copy: copies++ };
        for (const each of inner) draw(each, copy, look);
      }
    }
  }

  const hidden: Placeable[] = [];
  for (const owned of blocks.entitiesOf(root)) {
    const entity = read(owned);
    draw(entity, { map: IDENTITY }, OUTERMOST);
    if (undrawn && !entity.isDrawn) hidden.push(entity);
  }
  kept.set(root, hidden);
  for (const name of blocks.names) {
    const { plane } = blocks.named(name).magnification;
    const place = { map: scaling(plane, plane, plane), copy: name === root ? undefined : copies++ };
    for (const entity of undrawn || !kept.has(name) ? placeablesOf(name) : []) {
      const { type, curves, look } = entity;
      if (undrawn && curves.length > 0) {
        if (!entity.isDrawn) drawCurves(entity, place, sections.looks.resolve(look));
      } else if (kept.has(name) || type === "VIEWPORT") continue;
      else if (name.startsWith(PAPER_SPACE)) omitted.add(`${type} in paper space`);
      else if (curves.some(({ item }) => item !== undefined)) omitted.add(`${type} in a block that is not drawn`);
    }
  }
  const { header, clipsInserts } = sections;
  return {
    curves,
    unit: header.unit,
    omitted: Object.fromEntries(omitted),
    ...(texts > 0 && { texts }),
    ...(clipsInserts && { notes: ["An insert that is clipped is drawn whole."] }),
  };
}
