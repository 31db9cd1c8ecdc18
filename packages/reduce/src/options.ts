import type { TargetOptions } from "@lowerdeg/core/kit";
import type { Method, MethodOptions } from "./methods.js";

/** Options of {@link reduce}. */
export interface ReduceOptions extends TargetOptions, MethodOptions {
  /** Run one named algorithm, with its paper's defaults. */
  readonly method?: Method;
}

/** Options of {@link reduce} for lines and circular arcs that meet with a common tangent. They need no degree. */
export interface ArcOptions extends Omit<ReduceOptions, "degree" | "tolerance" | "arcs"> {
  readonly arcs: true;
  /** The largest Fréchet distance allowed. */
  readonly tolerance: number;
  readonly degree?: number;
}
