/** How deep blocks, or elements and their copies, may lie inside each other. */
export const DEEPEST_NESTING = 256;

/** The most control points and copies that inserts or `use` elements may add to a drawing. */
export const MOST_COPIED = 2_000_000;
