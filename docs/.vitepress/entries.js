// What the API reference says of each entry point: on its first page, and at the top of the entry's own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { publicEntries, published, root } from "../../.scripts/lib/workspace.js";

/** @typedef {{ purpose: string, main?: string }} Entry */

/** @type {{ title: string, lead?: string, entries: Record<string, Entry> }[]} */
const SECTIONS = [
  {
    title: "Start here",
    entries: {
      reduce: { main: "reduce", purpose: "Any curve, surface or list of points, by any method, in one call" },
      formats: { main: "reduceFile", purpose: "Whole files: DXF, SVG, STEP, IGES, fonts, JSON and point tables" },
    },
  },
  {
    title: "One family of methods",
    lead: "Each is smaller than `reduce`, and can be taken alone.",
    entries: {
      bspline: { main: "reduceSpline", purpose: "The default engine for B-splines and NURBS, and their algebra" },
      "bspline/surface": { main: "reduceSurface", purpose: "The same for tensor-product surfaces" },
      "bspline/points": { main: "fairCubic", purpose: "A fair spline through, or near, points that lie on a curve" },
      "reducers-geometric": { main: "reduceG1", purpose: "Bézier curves that keep their end tangents or curvatures" },
      "reducers-geometric/shape": { main: "reduceShape", purpose: "The fewest points, where only the shape counts" },
      "reducers-geometric/path": { main: "reduceArcs", purpose: "Paths of arcs, lines or Bézier pieces" },
      "reducers-geometric/truetype": { main: "reduceTrueType", purpose: "TrueType's quadratics, on or off the grid" },
      "reducers-geometric/grid": {
        main: "reduceToGrid",
        purpose: "Paths whose points lie on a decimal grid, for short text",
      },
      "reducers-geometric/cubic2quad": { purpose: "A drop-in for the npm package `cubic2quad`" },
      interval: { main: "reduceInterval", purpose: "The narrowest band of a lower degree that encloses a curve" },
      rational: { main: "reduceRational", purpose: "Results that stay rational, with positive weights" },
      bernstein: { main: "reduceL2", purpose: "Least squares on a Bézier curve, proven distances, and Bézier algebra" },
      "bernstein/batch": { main: "reduceBatch", purpose: "Millions of Bézier curves in one flat array" },
    },
  },
  {
    title: "One format",
    entries: {
      "formats/dxf": { main: "readDxf", purpose: "Reads and writes DXF" },
      "formats/svg": { main: "readSvg", purpose: "Reads and writes SVG" },
      "formats/path-data": { main: "reducePathData", purpose: "SVG path data in and out, with no XML" },
      "formats/svgo": { main: "simplifyPaths", purpose: "A plugin for svgo" },
      "formats/step": { main: "readStep", purpose: "Reads the splines of a STEP model, and splices new ones in" },
      "formats/iges": { main: "readIges", purpose: "Reads the splines of an IGES model, and splices new ones in" },
      "formats/json": { main: "readJson", purpose: "Reads and writes curves as JSON and JSON Lines" },
      "formats/table": { main: "readTable", purpose: "Reads tables of points" },
      "formats/plot": { main: "plot", purpose: "Draws curves and their error as SVG" },
    },
  },
  {
    title: "Foundations",
    entries: {
      core: { main: "validate", purpose: "The types of geometry, their validation, the limits and the error class" },
      linalg: { main: "leastSquares", purpose: "Cholesky, QR and Gauss quadrature on flat arrays" },
    },
  },
  {
    title: "Kits",
    lead: "Only for writing [a reducer of your own](/guides/reducer.md). [The kit's page](/kit.md) sorts their names by job.",
    entries: {
      "core/kit": { purpose: "Checks of input and options, and refusals in lowerdeg's words" },
      "bernstein/kit": { main: "reducePieces", purpose: "Pieces, frames and the certifier" },
    },
  },
];

const OLD_PATHS = `## Old paths

These keep working. New code imports the same names from a kit.

| import | has |
| --- | --- |
| \`@lowerdeg/core/internal\` | \`checkTarget\` and \`validateCurve\`, of [core/kit](/reference/@lowerdeg/core/kit.md) |
| \`@lowerdeg/bernstein/internal\` | \`reducePieces\`, of [bernstein/kit](/reference/@lowerdeg/bernstein/kit.md) |
`;

/** Each entry point, by what a user imports. */
export const ENTRIES = Object.fromEntries(
  SECTIONS.flatMap(({ entries }) => Object.entries(entries)).map(([name, entry]) => [`@lowerdeg/${name}`, entry]),
);

const unlisted = publicEntries().filter(({ specifier }) => !ENTRIES[specifier]);
if (unlisted.length > 0) throw new Error(`Add ${unlisted.map(({ specifier }) => specifier)} to ${import.meta.url}`);

/** @param {string} name */
const pageOf = (name) => `/reference/@lowerdeg/${name}`;

export const referenceSidebar = SECTIONS.map(({ title, entries }) => ({
  text: title,
  items: Object.keys(entries).map((name) => ({ text: name, link: pageOf(name) })),
}));

export function firstPage() {
  const sections = SECTIONS.map(({ title, lead = "", entries }) => {
    const rows = Object.entries(entries).map(([name, { purpose }]) => `| [${name}](${pageOf(name)}.md) | ${purpose} |`);
    return `## ${title}\n\n${lead}\n\n| @lowerdeg/… | what it is for |\n| --- | --- |\n${rows.join("\n")}\n`;
  });
  const lead =
    "A page for each entry point. [Packages](/packages.md) says how to install them, and how large they are.";
  return ["# API reference\n", `${lead}\n`, ...sections, OLD_PATHS].join("\n");
}

/**
 * A package opens with its README, and a subpath with its purpose.
 * @param {string} specifier
 */
export function openingOf(specifier) {
  const [name] = /^@lowerdeg\/[^/]*/.exec(specifier) ?? [];
  const owner = published().find(({ manifest }) => manifest.name === specifier);
  if (owner) return readFileSync(join(root, owner.folder, "README.md"), "utf8").replaceAll("](../../docs/", "](/");
  return `# ${specifier}\n\n${ENTRIES[specifier].purpose}. It comes with [\`${name}\`](/reference/${name}.md).\n`;
}
