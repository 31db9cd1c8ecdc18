import type { Curve } from "@lowerdeg/core";
import { last } from "../shared/placement/chain.js";
import type { Entity } from "./entity.js";
import { splineCounts, splineData, trueFlags } from "./geometry-pairs.js";
import type { Handles } from "./handles.js";
import type { NewEntity } from "./path-entities.js";
import type { Spline } from "./spline.js";
import { keyword, type Pair, styled, type Tag } from "./tags.js";

/** A tag of the file to keep byte for byte, or new tags. */
export type Fragment = Tag | Iterable<Pair>;

/** Flags, counts, knots, weights, control points, fit points, their tolerance and the end tangents. */
const CURVE_CODES = new Set([70, 71, 72, 73, 74, 40, 41, 44, 10, 20, 30, 11, 21, 31, 12, 22, 32, 13, 23, 33]);
/** What every entity may have: its name, owner, place and style (DXF reference, "Common group codes for entities"). */
const COMMON_CODES = new Set([5, 330, 360, 67, 410, 8, 6, 347, 62, 370, 48, 60, 420, 430, 440, 390, 380, 284]);
/** A stored picture of the entity, which would show the old curve. */
const PICTURE_CODES = new Set([92, 160, 310]);
/** The space, the layout and the layer, which a polyline's vertices repeat. */
const PLACE_CODES = new Set([67, 410, 8]);

/** The tags of an entity that give way to something else; a tag that is not listed stays. */
type Changes = Map<Tag, readonly Fragment[]>;

const REACTORS = "{ACAD_REACTORS";
const NOTHING: readonly Fragment[] = [];

function toSpline(changes: Changes, entity: Entity, { fields, flags }: Spline, curve: Curve): void {
  const old = fields.tags.filter(({ code }) => CURVE_CODES.has(code));
  for (const tag of old) changes.set(tag, NOTHING);
  changes.set(old[0], [splineCounts(curve, trueFlags(curve, flags))]);
  changes.set(last(old), [splineData(curve)]);
  if (entity.type !== "SPLINE") changes.set(entity.all[0], [[[0, "SPLINE"]]]);
}

function toOther(changes: Changes, entity: Entity, { type, pairs }: NewEntity): void {
  const base = entity.tags[entity.marker("ACDBENTITY")];
  for (const tag of entity.tags) if (tag !== base && !COMMON_CODES.has(tag.code)) changes.set(tag, NOTHING);
  const own = styled(pairs, entity.has(100));
  const end = last(entity.tags);
  changes.set(end, [...(changes.get(end) ?? [end]), own]);
  changes.set(entity.all[0], [[[0, type]]]);
}

function* vertexFragments(
  entity: Entity,
  vertices: Iterable<readonly Pair[]>,
  owner: string | undefined,
  handles: Handles,
): Generator<Fragment> {
  const place = entity.tags.filter(({ code }) => PLACE_CODES.has(code));
  const [markers, owned] = [entity.has(100), entity.has(330)];
  const head = (type: string): Fragment => {
    const pairs: Pair[] = [[0, type]];
    if (owner) pairs.push([5, handles.take()]);
    if (owner && owned) pairs.push([330, owner]);
    return markers ? [...pairs, [100, "AcDbEntity"]] : pairs;
  };
  for (const vertex of vertices) yield* [head("VERTEX"), ...place, styled(vertex, markers)];
  // FreeCAD 0.20 takes the layer 0 of a SEQEND for a group code, and loses the next entity.
  yield* [head("SEQEND"), ...place.filter(({ code }) => code !== 8 || markers)];
}

/** What an entity becomes: its own spline with another curve, or any other shape. */
export type NewContent = NewEntity | { readonly spline: Spline; readonly curve: Curve };

/** Who a rewritten entity is. */
interface Identity {
  readonly handle?: string;
  /** Whether it is a further entity for one that is split. The reactors and dictionaries belong to the first. */
  readonly isCopy: boolean;
  /** The handles of the groups that it newly belongs to. A member lists its groups among its reactors. */
  readonly joins: readonly string[];
}

function identify(changes: Changes, entity: Entity, { handle, isCopy, joins }: Identity): void {
  const handleTag = entity.find(5);
  if (isCopy) {
    const own = new Set(entity.tags);
    for (const tag of entity.all) if (!own.has(tag) && tag.code < 1000) changes.set(tag, NOTHING);
  }
  if (!handleTag || handle === undefined || (!isCopy && joins.length === 0)) return;
  const reactors = joins.map((group): Pair => [330, group]);
  const opening = isCopy
    ? undefined
    : entity.all.find((tag) => tag.code === 102 && keyword(entity.source, tag) === REACTORS);
  if (opening) changes.set(opening, [opening, reactors]);
  else changes.set(handleTag, [[[5, handle]], joins.length > 0 ? [[102, REACTORS], ...reactors, [102, "}"]] : []]);
}

/** An entity with other content. */
export function* rewriteEntity(
  entity: Entity,
  content: NewContent,
  identity: Identity,
  handles: Handles,
): Generator<Fragment> {
  const changes: Changes = new Map();
  const helix = entity.type === "HELIX" ? entity.marker("ACDBHELIX") : -1;
  for (const [i, tag] of entity.tags.entries()) {
    if (PICTURE_CODES.has(tag.code) || (helix >= 0 && i >= helix)) changes.set(tag, NOTHING);
  }
  identify(changes, entity, identity);
  if ("curve" in content) toSpline(changes, entity, content.spline, content.curve);
  else toOther(changes, entity, content);
  for (const tag of entity.all) {
    const others = changes.get(tag);
    if (!others) yield tag;
    else if (others.length > 0) yield* others;
  }
  if ("vertices" in content && content.vertices)
    yield* vertexFragments(entity, content.vertices, identity.handle, handles);
}
