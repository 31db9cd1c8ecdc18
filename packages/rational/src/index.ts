export { type Curve, LowerdegError } from "@lowerdeg/core";
export type { Criterion, Reparameterization } from "./criteria.js";
export type { RationalDetails } from "./fit-rational.js";
export { type RationalOptions, type RationalReduction, reduceRational } from "./reduce-rational.js";
export { type Reparameterized, reparameterize } from "./reparameterize.js";
