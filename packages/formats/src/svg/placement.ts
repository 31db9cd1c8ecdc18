import type { Affine } from "../shared/placement/affine.js";
import type { ShapeCurve } from "./shapes.js";
import type { Style } from "./styles.js";
import type { Extent } from "./viewport.js";
import type { Element } from "./xml.js";

/** What an element gets from those around it. */
export interface Setting {
  /** To the root's user units. In a scene of its own, only its scale is right. */
  readonly map: Affine;
  readonly viewport: Extent;
  readonly inherited: Style;
  readonly layer?: string;
  /** Why it is not in the drawing, if it is not. */
  readonly absent?: "hidden" | "defined";
  /** The marker, pattern, glyph or unused definition that it is in, if it does not lie where its map says. */
  readonly scene?: Element;
  /** Whether it is in a clip path, which takes no paint. */
  readonly clips?: boolean;
  /** The elements that it is drawn through, from itself outwards. */
  readonly through?: Ancestry;
  readonly depth: number;
}

/** An element, and those around it or around its copy. */
export interface Ancestry {
  readonly element: Element;
  readonly outer?: Ancestry;
}

/** A shape where it is drawn, hidden or defined. */
export interface Placement extends Omit<Setting, "depth"> {
  readonly element: Element;
  readonly edges: readonly ShapeCurve[];
}
