import { failFile } from "../shared/fail.js";
import { type Entity, Fields, lastRecordOf, readRecord } from "./entity.js";
import { type Header, readHeader, textOf } from "./header.js";
import { keyword, placeOf, type Tag, type Tags } from "./tags.js";

/** The name of the block that holds model space. Block names are kept in capitals, since their case does not count. */
export const MODEL_SPACE = "*MODEL_SPACE";

/** The name of the block that holds the first layout; further layouts add a number. */
export const PAPER_SPACE = "*PAPER_SPACE";

/** The application name of lowerdeg's XDATA: a curve's id (1000), and 1 if it goes on from the entity before (1070). */
export const APPLICATION = "LOWERDEG";

/** The line type without a pattern. */
export const CONTINUOUS = "CONTINUOUS";
const BY_LAYER = 256;

const isPointer = (code: number): boolean =>
  (code >= 330 && code < 370) || (code >= 390 && code < 400) || code === 480 || code === 481 || code === 1005;

/** The XDATA that lowerdeg wrote for an entity. */
export function ownData({ source, all }: Entity): Fields {
  const start = all.findIndex((tag) => tag.code === 1001 && keyword(source, tag) === APPLICATION);
  return start < 0 ? new Fields(source, []) : new Fields(source, all.slice(start)).groups(1001)[0];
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
  /** The layers that are not shown, in capitals. A frozen one also hides all that the inserts on it hold. */
  readonly hiddenLayers = new Map<string, "frozen" | "off">();
  /** The colour and the line type of each layer. */
  readonly layerStyles = new Map<string, { readonly colour: number; readonly lineType: string }>();
  /** Whether the file ends with a section, and without its EOF mark. */
  lacksEnd = false;
  /** The BLOCK record of each block. */
  readonly blocks = new Map<string, Entity>();

  /** The handles that some record points to. */
  readonly referred = new Set<string>();
  #isWalked = false;

  constructor(tags: Tags) {
    this.tags = tags;
    this.header = readHeader(tags, []);
  }

  /** The text of an entity's first tag with a code. */
  text(entity: Entity, code: number): string | undefined {
    const tag = entity.find(code);
    return tag && textOf(this.tags, this.header, tag);
  }

  /** A number that is no geometry, so that a slip in it refuses nothing. */
  whole(entity: Entity, code: number): number | undefined {
    try {
      return entity.has(code) ? entity.number(code) : undefined;
    } catch {
      return undefined;
    }
  }

  /** An entity's colour and line type, with those of its layer where it says so. Colour 0 is that of its insert. */
  styleOf(entity: Entity): { layer: string; colour: number; lineType: string; trueColour?: number } {
    const layer = this.text(entity, 8) || "0";
    const inherited = this.layerStyles.get(layer.toUpperCase());
    const [colour, lineType] = [this.whole(entity, 62) ?? BY_LAYER, this.text(entity, 6)?.toUpperCase() || "BYLAYER"];
    return {
      layer,
      colour: colour === BY_LAYER ? (inherited?.colour ?? 7) : Math.abs(colour),
      lineType: lineType === "BYLAYER" ? (inherited?.lineType ?? CONTINUOUS) : lineType,
      trueColour: this.whole(entity, 420),
    };
  }

  /** The block that a BLOCK or INSERT names. R12 spells the spaces with a dollar sign. */
  blockName(entity: Entity): string {
    return (this.text(entity, 2) ?? "").toUpperCase().replace(/^\$(?=(?:MODEL|PAPER)_SPACE$)/, "*");
  }

  /** An entity's name: the id that lowerdeg wrote, or else its handle, or else its place in the file. */
  nameOf({ entity, ordinal }: Owned): string {
    const id = ownData(entity).find(1000);
    return (id && textOf(this.tags, this.header, id)) || this.text(entity, 5) || `entity ${ordinal}`;
  }

  /** Every record up to EOF, each POLYLINE with its vertices. */
  *records(): Generator<Entity> {
    let hasEntities = false;
    for (let next: Tag | undefined = this.tags.after(this.tags.beginning); next; ) {
      const record = readRecord(this.tags, next);
      next = lastRecordOf(record).next;
      if (!this.#isWalked)
        for (const tag of record.all) if (isPointer(tag.code)) this.referred.add(keyword(this.tags, tag));
      hasEntities ||= record.type === "SECTION" && this.text(record, 2)?.toUpperCase() === "ENTITIES";
      if (next) yield record;
      else if (record.type !== "EOF") {
        if (!hasEntities) failFile(placeOf(record.all[0]), "the file is cut off: it ends before its entities");
        this.lacksEnd = true;
      }
    }
    this.#isWalked = true;
  }

  /** Every entity of the blocks and the spaces, in the order of the file. */
  *entities(): Generator<Owned> {
    // A file that was written by hand may have no SECTION record at all.
    let section = "ENTITIES";
    let block: string | undefined;
    let ordinal = 0;
    for (const entity of this.records()) {
      const { type } = entity;
      if (type === "SECTION" || type === "") {
        section = this.text(entity, 2)?.toUpperCase() ?? section;
        block = undefined;
        if (section === "HEADER") this.header = readHeader(this.tags, entity.all);
      } else if (type === "ENDSEC") section = "ENTITIES";
      else if (type === "LAYER" && section === "TABLES") {
        const name = this.text(entity, 2)?.toUpperCase() ?? "";
        const [flags, colour] = [this.whole(entity, 70) ?? 0, this.whole(entity, 62) ?? 7];
        const state = flags & 1 ? "frozen" : colour < 0 && "off";
        if (state) this.hiddenLayers.set(name, state);
        this.layerStyles.set(name, {
          colour: Math.abs(colour),
          lineType: this.text(entity, 6)?.toUpperCase() || CONTINUOUS,
        });
      } else if (section !== "ENTITIES" && section !== "BLOCKS") continue;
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
