// What a job offers a format, which knows no reducer, beyond the running of its tasks.
import type { Geometry, Metric } from "@lowerdeg/core";
import type { GridOptions, GridPath, Passage } from "@lowerdeg/reducers-geometric/grid";
import type { ArcList } from "./drawing.js";

/** Brings path commands onto a decimal grid, with a bound. */
export type GridFit = (passages: readonly Passage[], options: GridOptions) => (GridPath | undefined)[];

/** The job that asks for some work. It calls the work's `refine`, if that has one. */
export interface Job {
  /** Absent if the user has named a method, or has not asked to simplify. */
  readonly fit?: GridFit;
  readonly isDefaultTolerance?: boolean;
}

/** What a reducer made of a task. Its bound is that of the fit alone. */
export interface Fitted extends ArcList {
  readonly geometry: Geometry;
  readonly errorBound: number;
  readonly metric: Metric;
}
