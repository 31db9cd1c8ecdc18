import { referenceSidebar } from "./entries.js";

/**
 * @param {string} text
 * @param {Record<string, string>} pages each page's label, by its path
 */
const section = (text, pages) => ({
  text,
  items: Object.entries(pages).map(([page, label]) => ({ text: label, link: `/${page}` })),
});

const guides = [
  section("Jobs", {
    "guides/cutter": "A drawing for a cutter",
    "guides/svg": "A smaller SVG",
    "guides/points": "A curve from points",
    "guides/font": "OTF to TTF",
    "guides/model": "A model in cubics",
    "guides/libraries": "Curves from other libraries",
    "guides/reducer": "A reducer of your own",
  }),
  section("Manual", {
    "getting-started": "Getting started",
    choosing: "Which method",
    bound: "The bound",
    cli: "The command line",
    demo: "The demo",
    packages: "Packages",
    benchmarks: "Benchmarks",
    corpus: "The corpus",
  }),
  section("Reducers", {
    "methods/spline": "The default engine",
    "methods/shape": "The shape metric",
    "methods/arcs": "Arcs",
    "methods/beziers": "Bézier pieces and lines",
    "methods/simplify": "Simplify",
    "methods/points": "Fitting points",
    surfaces: "Surfaces",
    fonts: "Fonts",
    batch: "Batches",
  }),
  section("The papers' methods", {
    "methods/l2": "<code>l2</code> least squares",
    "methods/spline-l2": "<code>spline-l2</code> on given knots",
    "methods/g1": "<code>g1</code> tangents",
    "methods/c1g2": "<code>c1g2</code> speed and curvature",
    "methods/g2": "<code>g2</code> curvature",
    "methods/interval": "<code>interval</code> enclosures",
    "methods/rational": "<code>rational</code> weights",
  }),
  section("Formats", {
    "formats/": "Formats and limits",
    "formats/json": "JSON and JSON Lines",
    "formats/dxf": "DXF",
    "formats/svg": "SVG",
    "formats/step": "STEP",
    "formats/iges": "IGES",
    "formats/font": "OpenType and WOFF",
    "formats/table": "Point tables",
  }),
  section("Inside", { architecture: "Architecture", kit: "The kit", "reference/": "API reference" }),
];

export const sidebar = { "/": guides, "/reference/": referenceSidebar };
