// Where the GPOS, JSTF and BASE tables have a place that may name a point. https://learn.microsoft.com/typography/opentype/spec/gpos
import type { LayoutTable } from "./table.js";

const LOOKUP = { cursive: 3, markToBase: 4, markToLigature: 5, markToMark: 6, extension: 9 };

function anchorsOfSubtable(table: LayoutTable, type: number, at: number): number[] {
  if (type === LOOKUP.cursive) return table.follow(at, at + 6, 2 * table.uint16(at + 4));
  if (type < LOOKUP.markToBase || type > LOOKUP.markToMark) return [];
  const marks = table.follow(at, at + 8).flatMap((array) => table.list(array, array, 4));
  const arrays = table.follow(at, at + 10);
  const matrices = type === LOOKUP.markToLigature ? arrays.flatMap((array) => table.list(array)) : arrays;
  const classes = table.uint16(at + 6);
  return marks.concat(matrices.flatMap((rows) => table.follow(rows, rows + 2, classes * table.uint16(rows))));
}

function anchorsOfLookup(table: LayoutTable, lookup: number): number[] {
  const type = table.uint16(lookup);
  return table
    .list(lookup, lookup + 4)
    .flatMap((at) =>
      type === LOOKUP.extension
        ? anchorsOfSubtable(table, table.uint16(at + 2), at + table.uint32(at + 4))
        : anchorsOfSubtable(table, type, at),
    );
}

export const anchorsOfGpos = (table: LayoutTable): number[] =>
  table
    .follow(0, 8)
    .flatMap((list) => table.list(list))
    .flatMap((lookup) => anchorsOfLookup(table, lookup));

/** Justification has lookups of its own, for the most that each language may shrink and stretch. */
export const anchorsOfJstf = (table: LayoutTable): number[] =>
  table
    .list(0, 4, 6)
    .flatMap((script) => [...table.follow(script, script + 2), ...table.list(script, script + 4, 6)])
    .flatMap((language) => table.list(language))
    .flatMap((priority) => table.follow(priority, priority + 8, 2, 10))
    .flatMap((most) => table.list(most))
    .flatMap((lookup) => anchorsOfLookup(table, lookup));

/** The coordinates of baselines, and of the least and the largest extents. */
export function coordinatesOfBase(table: LayoutTable): number[] {
  const scripts = table
    .follow(0, 4, 2)
    .flatMap((axis) => table.follow(axis, axis + 2))
    .flatMap((list) => table.list(list, list, 6));
  const baselines = scripts.flatMap((script) => table.follow(script, script)).flatMap((at) => table.list(at, at + 2));
  const extents = scripts
    .flatMap((script) => [...table.follow(script, script + 2), ...table.list(script, script + 4, 6)])
    .flatMap((at) => [
      ...table.follow(at, at, 2),
      ...[10, 12].flatMap((first) => table.follow(at, at + first, table.uint16(at + 4), 8)),
    ]);
  return baselines.concat(extents);
}
