// Two names of the kit, for reducers that import them from here. New code imports `@lowerdeg/core/kit`.
export { checkTarget, validateCurve } from "./kit.js";
