import type { Point } from "@lowerdeg/core";
import { failFile } from "../shared/fail.js";
import { keyword, type Position, placeOf, type Tag, type Tags } from "./tags.js";

/** A list of tags whose values can be looked up by code. */
export class Fields {
  readonly source: Tags;
  readonly tags: readonly Tag[];

  constructor(source: Tags, tags: readonly Tag[]) {
    this.source = source;
    this.tags = tags;
  }

  find(code: number): Tag | undefined {
    for (const tag of this.tags) if (tag.code === code) return tag;
    return undefined;
  }

  has(code: number): boolean {
    return this.find(code) !== undefined;
  }

  number(code: number, fallback = 0): number {
    const tag = this.find(code);
    return tag ? this.source.number(tag) : fallback;
  }

  numbers(code: number): number[] {
    const values: number[] = [];
    for (const tag of this.tags) if (tag.code === code) values.push(this.source.number(tag));
    return values;
  }

  /** The point whose x has this code; y and z have the codes 10 and 20 above it. */
  point(code: number): Point {
    return [this.number(code), this.number(code + 10), this.number(code + 20)];
  }

  /** Every point whose x has this code. A missing z is 0. */
  points(code: number): Point[] {
    return this.#pointsInOrder(code) ?? this.#pointsByAxis(code);
  }

  /** The points, if each y follows its x and each z its y. */
  #pointsInOrder(code: number): Point[] | undefined {
    const { source, tags } = this;
    const points: Point[] = [];
    for (let i = 0; i < tags.length; i++) {
      const tag = tags[i];
      if (tag.code === code + 10 || tag.code === code + 20) return undefined;
      if (tag.code !== code) continue;
      if (tags[i + 1]?.code !== code + 10) return undefined;
      points.push([
        source.number(tag),
        source.number(tags[++i]),
        tags[i + 1]?.code === code + 20 ? source.number(tags[++i]) : 0,
      ]);
    }
    return points;
  }

  #pointsByAxis(code: number): Point[] {
    const [xs, ys] = [this.numbers(code), this.numbers(code + 10)];
    if (xs.length !== ys.length) {
      const lone = this.tags.find((tag, i) => tag.code === code && this.tags[i + 1]?.code !== code + 10);
      const cause = `${xs.length} x values (group code ${code}) stand with ${ys.length} y values (${code + 10})`;
      failFile(placeOf(lone ?? this.tags[0]), cause);
    }
    const zs = this.perPoint(code, code + 20, 0);
    return xs.map((x, i) => [x, ys[i], zs[i]]);
  }

  /** A value for each point: from a list with one for each, or else from the tag that follows the point, if any. */
  perPoint(pointCode: number, code: number, fallback: number): number[] {
    const listed: number[] = [];
    const following: number[] = [];
    for (const tag of this.tags) {
      if (tag.code === pointCode) following.push(fallback);
      if (tag.code !== code) continue;
      const value = this.source.number(tag);
      listed.push(value);
      if (following.length > 0) following[following.length - 1] = value;
    }
    return listed.length === following.length ? listed : following;
  }

  /** The tags from one index up to another. */
  slice(from: number, to?: number): Fields {
    return new Fields(this.source, this.tags.slice(from, to));
  }

  /** The lists of tags that each start with this code. */
  groups(code: number): Fields[] {
    const starts = [...this.tags.keys()].filter((i) => this.tags[i].code === code);
    return starts.map((start, i) => this.slice(start, starts[i + 1]));
  }

  /** The index of a subclass marker, given in capitals; −1 if there is none. */
  marker(name: string): number {
    return this.tags.findIndex((tag) => tag.code === 100 && keyword(this.source, tag) === name);
  }
}

/** The tags that are a record's own: not those of application groups, embedded objects, XDATA or comments. */
function ownTags(source: Tags, all: readonly Tag[]): readonly Tag[] {
  if (!all.some(({ code }) => code === 101 || code === 102 || code >= 999)) return all;
  const own: Tag[] = [];
  let inGroup = false;
  for (const tag of all) {
    if (tag.code === 102) inGroup = keyword(source, tag).startsWith("{");
    else if (tag.code === 1001 || tag.code === 101) break;
    else if (!inGroup && tag.code !== 999) own.push(tag);
  }
  return own;
}

/** A record of a file: the tags from one code 0 up to the next. Look-ups see only its own tags. */
export class Entity extends Fields {
  readonly type: string;
  readonly all: readonly Tag[];
  /** The code 0 that starts the next record; absent after EOF. */
  readonly next: Tag | undefined;
  /** The VERTEX records of a POLYLINE, and the SEQEND after them. */
  readonly vertices: Entity[] = [];
  closing?: Entity;

  constructor(source: Tags, first: Tag) {
    const type = first.code === 0 ? keyword(source, first) : "";
    const all = [first];
    let next = type === "EOF" || (type === "ENDSEC" && source.endsAfter(first)) ? undefined : source.after(first);
    for (; next && next.code !== 0; next = source.after(next)) all.push(next);
    super(source, ownTags(source, all));
    this.type = type;
    this.all = all;
    this.next = next;
  }

  /** Where to start to read it again. */
  get position(): Position {
    const { start, line } = this.all[0];
    return { end: start, line: line && line - 2 };
  }
}

/** The record that starts with a tag; a POLYLINE with its vertices. */
export function readRecord(source: Tags, first: Tag): Entity {
  const record = new Entity(source, first);
  for (let next = record.type === "POLYLINE" ? record.next : undefined; next && !record.closing; ) {
    const following: Entity = new Entity(source, next);
    if (following.type === "SEQEND") record.closing = following;
    else if (following.type === "VERTEX") record.vertices.push(following);
    else break;
    next = following.next;
  }
  return record;
}

/** The last of the records that make up an entity. */
export const lastRecordOf = (entity: Entity): Entity => entity.closing ?? entity.vertices.at(-1) ?? entity;
