// What the type, form and status of an entity say of the part that it plays in a model.
import type { Undrawn } from "../shared/model/parts.js";
import { type Entry, MATRIX } from "./directory.js";
import { CURVES, listAt, SURFACES } from "./loci.js";
import { CURVE, SURFACE } from "./read-spline.js";

/** The types that others treat in a way of their own. */
export const [PLANE, POINT, TRIMMED, ASSEMBLY, EDGES, LOOP, FACE] = [108, 116, 144, 184, 504, 508, 510];

const [COPIOUS, GROUP] = [106, 402];

/** Values of the use flag. */
const [ANNOTATION, PARAMETRIC, CONSTRUCTION] = [1, 5, 6];

/** The forms of entity 402 that are groups. */
const GROUP_FORMS = [1, 7, 14, 15];

const first = (values: readonly number[]) => values.slice(0, 1);

/** For each type that holds others, the pointers to them among the numbers that follow the type. */
export const MEMBERS: Readonly<Record<number, (values: readonly number[]) => readonly number[]>> = {
  143: (values) => [values[1], ...listAt(values, 2)],
  [TRIMMED]: (values) => [values[0], ...values.slice(3, 4 + Math.max(0, values[2]))],
  162: first,
  164: first,
  // Operands are negated pointers, and operations are positive.
  180: (values) => listAt(values, 0).filter((value) => value < 0),
  182: first,
  [ASSEMBLY]: (values) => listAt(values, 0),
  186: (values) => [values[0], ...listAt(values, 2, 2)],
  308: (values) => listAt(values, 2),
  320: (values) => listAt(values, 2),
  [GROUP]: (values) => listAt(values, 0),
  408: first,
  412: first,
  414: first,
  420: first,
  430: first,
  [EDGES]: (values) => listAt(values, 0, 5),
  [FACE]: first,
  514: (values) => listAt(values, 0, 2),
};

const isOneOf =
  (...types: number[]) =>
  ({ type }: Entry): boolean =>
    types.includes(type);

/** Whether it is drawn only where an instance puts it. */
export const isDefinition = isOneOf(308, 320);

/** Whether its members stand by themselves, each with its own status. Those of a face or a solid are parts of it. */
export const isCollection = isOneOf(308, 320, GROUP, ASSEMBLY);

/** Whether it is a solid that is given by how it was made, so that its members are not its edges. */
export const isConstructed = isOneOf(162, 164, 180, 182);

/** Whether it is a curve that bounds a face. */
export const isBoundary = isOneOf(141, 142);

/** Whether it only defines, describes or serves other entities, and so has nothing to show. */
export const isAuxiliary = isOneOf(
  0,
  123,
  MATRIX,
  302,
  304,
  306,
  310,
  312,
  314,
  316,
  322,
  GROUP,
  406,
  410,
  418,
  422,
  502,
);

export const isCurve = ({ type }: Entry): boolean => type === CURVE || type in CURVES;

export const isLocus = (entry: Entry): boolean => isCurve(entry) || entry.type === SURFACE || entry.type in SURFACES;

/** Whether it is geometry that is followed, or holds some. */
export const isPart = (entry: Entry): boolean =>
  isLocus(entry) || (entry.type in MEMBERS && (entry.type !== GROUP || GROUP_FORMS.includes(entry.form)));

/** Whether it is a curve in the parameters of a surface. Some writers say so of a boundary, which is none. */
export const isInParameters = (entry: Entry): boolean => entry.use === PARAMETRIC && !isBoundary(entry);

/** Why an entity that stands by itself is not drawn. Forms 20 to 40 of entity 106 are centre, section and witness lines. */
export function undrawnOf({ type, form, use, blanked }: Entry): Undrawn | undefined {
  if (use === ANNOTATION || (type === COPIOUS && form >= 20 && form <= 40)) return "annotation";
  return blanked ? "hidden" : use === CONSTRUCTION ? "construction" : undefined;
}
