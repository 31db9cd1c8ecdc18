export type { Anchor, GridOptions, GridPath, Heading, Passage } from "./passage.js";
export { reduceToGrid } from "./reduce-to-grid.js";
