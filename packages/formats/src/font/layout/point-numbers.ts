// Some tables name a glyph's point by its number, and new outlines number their points anew.
import { LowerdegError } from "@lowerdeg/core";
import { counted } from "../../shared/wording.js";
import type { CubicOutlines } from "../outlines.js";
import { anchorsOfGpos, anchorsOfJstf, coordinatesOfBase } from "./anchors.js";
import { placeCarets } from "./carets.js";
import { LayoutTable } from "./table.js";

const ATTACHMENTS_AT = 6;

/** Mends what names points in one table, and returns a note for each thing that it did. */
type Mender = (table: LayoutTable, outlines: CubicOutlines) => (string | false)[];

/** Format 2 of an anchor or a baseline is format 1, and then a point that takes its place where there are hints. */
const byCoordinates =
  (noun: string, placesOf: (table: LayoutTable) => number[]): Mender =>
  (table) => {
    const named = new Set(placesOf(table).filter((at) => table.uint16(at) === 2));
    for (const at of named) table.set(at, 1);
    return [
      named.size > 0 && `${counted(named.size, noun)} that named a point by its number kept only the coordinates.`,
    ];
  };

const mendDefinitions: Mender = (table, { names, cubics }) => {
  const hasAttachments = table.uint16(ATTACHMENTS_AT) > 0;
  if (hasAttachments) table.set(ATTACHMENTS_AT, 0);
  const carets = placeCarets(table, (glyph) => (glyph < names.length ? cubics(glyph) : { contours: [], points: 0 }));
  return [
    hasAttachments && "The list of attachment points, which is only a cache, was dropped.",
    carets > 0 && `${counted(carets, "ligature caret")} that named a point by its number got that point's x.`,
  ];
};

/** For Apple's and Graphite's tables, which stay as they are. */
const warnIf =
  (namesPoints: (table: LayoutTable) => boolean): Mender =>
  (table) => [namesPoints(table) && "It stays as it is, but may name points by their numbers, which have changed."];

/** Whether a subtable is of format 4, with actions on control points. */
function kernsByPoints(table: LayoutTable): boolean {
  for (let left = table.uint32(4), at = 8; left > 0; left--, at += table.uint32(at)) {
    if ((table.uint16(at + 6) & 255) === 4 && table.uint16(at + 28) >> 14 === 0) return true;
  }
  return false;
}

const MENDERS: Readonly<Record<string, Mender>> = {
  GPOS: byCoordinates("anchor", anchorsOfGpos),
  JSTF: byCoordinates("anchor", anchorsOfJstf),
  BASE: byCoordinates("baseline", coordinatesOfBase),
  GDEF: mendDefinitions,
  bsln: warnIf((table) => table.uint16(4) >= 2),
  lcar: warnIf((table) => table.uint16(4) === 1),
  opbd: warnIf((table) => table.uint16(4) === 1),
  kerx: warnIf(kernsByPoints),
  acnt: warnIf(() => true),
  Glat: warnIf(() => true),
};

/** Replaces the tables that name points with ones that do not, and returns notes. Any other stays the same object. */
export function forgetPoints(tables: Map<string, Uint8Array>, outlines: CubicOutlines): string[] {
  return Object.entries(MENDERS).flatMap(([tag, mend]) => {
    const bytes = tables.get(tag);
    if (!bytes) return [];
    const table = new LayoutTable(tag, bytes);
    try {
      const notes = mend(table, outlines);
      tables.set(tag, table.bytes);
      return notes.flatMap((note) => (note ? `${tag}: ${note}` : []));
    } catch (error) {
      if (!(error instanceof LowerdegError)) throw error;
      return `${tag}: It stays as it is, with any point numbers in it: ${error.message}.`;
    }
  });
}
