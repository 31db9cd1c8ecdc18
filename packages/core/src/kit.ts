// What a reducer's author needs to check input and options. See docs/kit.md.

export { CENTRE_ROUNDING, centreOffset, conicsOf, unitRadius } from "./bulge.js";
export { endsMeet, isBezierChain, SIX_DIGITS, weldGap, widestWeld } from "./chain.js";
export { checkEndsFit, type EndCondition, type EndConditions, failEnds, parseEnds } from "./ends.js";
export { JOINTS } from "./joints.js";
export { controlPoints, curveDegree, curveKnots, surfaceDegrees, surfaceKnots } from "./measure.js";
export {
  checkChoice,
  checkDegree,
  checkResultSize,
  checkSimplify,
  checkTarget,
  checkTolerance,
  cornerAngle,
  failOption,
  failTolerance,
} from "./options.js";
export { leaving, type PathCommand, sweepOf } from "./path-command.js";
export { smallestOf } from "./rivals.js";
export { show } from "./show.js";
export {
  checkOptions,
  failOptions,
  isAsked,
  OPTIONS,
  type OptionRule,
  type Target,
  type TargetOptions,
  targetOf,
} from "./targets.js";
export { trialCounter } from "./trials.js";
export { validateCurve, validateIntervalCurve, validateSurface } from "./validate.js";
