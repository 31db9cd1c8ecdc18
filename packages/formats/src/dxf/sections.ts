import { failFile } from "../shared/fail.js";
import { type Entity, Fields, lastRecordOf, readRecord } from "./entity.js";
import { type Header, readHeader, textOf } from "./header.js";
import { Looks } from "./look.js";
import { References } from "./references.js";
import { keyword, lenientNumber, placeOf, type Tag, type Tags } from "./tags.js";

/** The name of the block that holds model space. Block names are kept in capitals, since their case does not count. */
export const MODEL_SPACE = "*MODEL_SPACE";

/** The name of the block that holds the first layout; further layouts add a number. */
export const PAPER_SPACE = "*PAPER_SPACE";

/** The application name of lowerdeg's XDATA: a curve's id (1000), and 1 if it goes on from the entity before (1070). */
export const APPLICATION = "LOWERDEG";

/** The XDATA that lowerdeg wrote for an entity, if any. */
export function ownData({ source, all, tags }: Entity): Fields | undefined {
  const start = all === tags ? -1 : all.findIndex((tag) => tag.code === 1001 && keyword(source, tag) === APPLICATION);
  return start < 0 ? undefined : new Fields(source, all.slice(start)).groups(1001)[0];
}

/** An entity, with the block that it lies in. */
export interface Owned {
  readonly entity: Entity;
  readonly block: string;
  /** Its place among the entities of the file, from 1. */
  readonly ordinal: number;
}

/** Walks through the sections of a file, and keeps what the header and the tables say. */
export class Sections {
  readonly tags: Tags;
  header: Header;
  readonly looks: Looks = new Looks(this);
  readonly references = new References();
  /** Whether some insert has a boundary that clips it. */
  clipsInserts = false;
  /** Whether the file ends with a section, and without its EOF mark. */
  lacksEnd = false;
  /** The BLOCK record of each block. */
  readonly blocks = new Map<string, Entity>();

  constructor(tags: Tags) {
    this.tags = tags;
    this.header = readHeader(tags, []);
  }

  /** The text of an entity's first tag with a code. */
  text(entity: Entity, code: number): string | undefined {
    const tag = entity.find(code);
    return tag && textOf(this.tags, this.header, tag);
  }

  /** The number in an entity's first tag with a code, if it is one. */
  whole(entity: Entity, code: number): number | undefined {
    const tag = entity.find(code);
    return tag && lenientNumber(this.tags, tag);
  }

  /** The block that a BLOCK or INSERT names. R12 spells the spaces with a dollar sign. */
  blockName(entity: Entity): string {
    return (this.text(entity, 2) ?? "").toUpperCase().replace(/^\$(?=(?:MODEL|PAPER)_SPACE$)/, "*");
  }

  /** An entity's name: the id that lowerdeg wrote, or else its handle, or else its place in the file. */
  nameOf({ entity, ordinal }: Owned): string {
    const id = ownData(entity)?.find(1000);
    return (id && textOf(this.tags, this.header, id)) || this.text(entity, 5) || `entity ${ordinal}`;
  }

  /** Every record up to EOF, each POLYLINE with its vertices. */
  *records(): Generator<Entity> {
    let hasEntities = false;
    for (let next: Tag | undefined = this.tags.after(this.tags.beginning); next; ) {
      const record = readRecord(this.tags, next);
      next = lastRecordOf(record).next;
      hasEntities ||= record.type === "SECTION" && this.text(record, 2)?.toUpperCase() === "ENTITIES";
      if (next) yield record;
      else if (record.type !== "EOF") {
        if (!hasEntities) failFile(placeOf(record.all[0]), "the file is cut off: it ends before its entities");
        this.lacksEnd = true;
      }
    }
  }

  /** The one pass through the file. It yields every entity of the blocks and the spaces. */
  *walk(): Generator<Owned> {
    // A file that was written by hand may have no SECTION record at all.
    let section = "ENTITIES";
    let block: string | undefined;
    let ordinal = 0;
    for (const entity of this.records()) {
      const { type } = entity;
      this.references.add(entity);
      this.clipsInserts ||= type === "SPATIAL_FILTER";
      if (type === "SECTION" || type === "") {
        section = this.text(entity, 2)?.toUpperCase() ?? section;
        block = undefined;
        if (section === "HEADER") this.header = readHeader(this.tags, entity.all);
      } else if (type === "ENDSEC") section = "ENTITIES";
      else if (section === "TABLES") this.looks.addRecord(entity);
      else if (section !== "ENTITIES" && section !== "BLOCKS") continue;
      else if (type === "BLOCK") {
        block = this.blockName(entity);
        this.blocks.set(block, entity);
      } else if (type === "ENDBLK") block = undefined;
      else if (type !== "SEQEND") {
        yield {
          entity,
          block: block ?? (this.whole(entity, 67) === 1 ? PAPER_SPACE : MODEL_SPACE),
          ordinal: ++ordinal,
        };
      }
    }
  }
}
