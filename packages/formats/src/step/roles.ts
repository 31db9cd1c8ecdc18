// What the type of an entity says of the part that it plays in a model.
import { CURVES, SURFACES } from "./loci.js";

/** Text, dimensions, leaders and symbols, which are about the model and no part of it. */
export const ANNOTATION = /ANNOTATION|CALLOUT|^(LEADER|DIMENSION|PROJECTION)_CURVE$|TERMINATOR/;

/** What gives another item its look. */
export const STYLE = /STYLED_ITEM$/;

/** Types with no curve or surface of their own under them. */
const LEAF =
  /^(CARTESIAN_POINT|POINT_\w+|VERTEX_POINT|DIRECTION|MAPPED_ITEM|AXIS\w+|\w*REPRESENTATION(_MAP)?|\w+_CONTEXT|PRESENTATION_STYLE_\w+)$/;

/** Geometry that is not followed: meshes, text, and solids that are given by how they were made. */
const UNFOLLOWED =
  /^(TESSELLATED_(?!.*(OCCURRENCE|REPRESENTATION|ITEM))|(COMPLEX_)?TRIANGULATED_|TEXT_LITERAL|COMPOSITE_TEXT|SOLID_WITH_|(CSG|HALF_SPACE|(EXTRUDED|REVOLVED|SWEPT|THICKENED|EDGE_BLENDED|SCULPTURED)\w*|\w+_SWEPT_\w+)_SOLID$|(BOOLEAN_RESULT|BLOCK|SPHERE|TORUS|RIGHT_(CIRCULAR|ANGULAR)_\w+|SECTIONED_SPINE|CLOTHOID|CIRCULAR_INVOLUTE)$)/;

/** `polygon` is a loop of points, `replica` a placed copy of a solid, and `set` a list of curves, surfaces and points. */
export type Role =
  | "edge"
  | "face"
  | "curve"
  | "surface"
  | "polygon"
  | "replica"
  | "set"
  | "annotation"
  | "unfollowed"
  | "leaf"
  | "other";

const ROLES: readonly (readonly [Role, (name: string) => boolean])[] = [
  ["edge", (name) => name === "EDGE_CURVE" || name === "SUBEDGE"],
  ["face", (name) => name === "ADVANCED_FACE" || name === "FACE_SURFACE"],
  ["surface", (name) => name in SURFACES || /^(B_SPLINE|BEZIER|(QUASI_)?UNIFORM)_SURFACE/.test(name)],
  ["curve", (name) => name in CURVES || /^(B_SPLINE|BEZIER|(QUASI_)?UNIFORM)_CURVE/.test(name)],
  ["polygon", (name) => name === "POLY_LOOP"],
  ["replica", (name) => name === "SOLID_REPLICA"],
  ["unfollowed", (name) => UNFOLLOWED.test(name)],
  ["leaf", (name) => LEAF.test(name)],
  ["annotation", (name) => ANNOTATION.test(name)],
  ["set", (name) => /^GEOMETRIC_(CURVE_)?SET$/.test(name)],
];

/** The role of the entities of a type. */
export const roleOf = (type: readonly string[]): Role => ROLES.find(([, plays]) => type.some(plays))?.[0] ?? "other";

/** The name under which an entity of a type is counted. */
export const kindOf = (type: readonly string[]): string =>
  type.find((name) => UNFOLLOWED.test(name)) ?? (type[0] || "missing entity");

/**
 * How an item of a representation stands to its geometry, from the strongest claim to the weakest. A solid or a set
 * `owns` it. A face or an edge `names` what may be a solid's, and a bare curve or surface `lists` what may be an
 * edge's or a face's. A style or a dimension `points` at any of those.
 */
export const CLAIMS = ["owns", "names", "lists", "points"] as const;

/** The claim of the items of a type. */
export function claimOf(type: readonly string[]): (typeof CLAIMS)[number] {
  const has = (pattern: RegExp) => type.some((name) => pattern.test(name));
  if (has(STYLE) || has(ANNOTATION) || has(/OCCURRENCE/)) return "points";
  if (has(/_FACE$|^FACE_(?!BASED)|EDGE(?!_BASED)|^(OPEN|CLOSED)_SHELL$/)) return "names";
  return ["curve", "surface"].includes(roleOf(type)) ? "lists" : "owns";
}
