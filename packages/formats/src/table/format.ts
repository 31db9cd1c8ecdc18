import { NURBS_CURVES, type Registration } from "../shared/registration.js";

export const table: Registration = {
  title: "point table",
  extensions: [".csv", ".tsv"],
  content: "table",
  metric: "parametric",
  holds: NURBS_CURVES,
  // It has no mark: a table is what no other format recognises.
  recognises: () => false,
  read: async (bytes, _, options) => (await import("./read.js")).readTable(bytes, options),
};
