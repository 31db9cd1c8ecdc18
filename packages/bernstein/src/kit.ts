// What a reducer's author needs to fit a curve and to prove the fit. See docs/kit.md.
export { certify, certifyShape, type Witness } from "./certify/certify.js";
export { boundNorm } from "./certify/norm-bound.js";
export { NO_BEND } from "./certify/piece-distance.js";
export { noiseOf, roundingTerm, smallestTolerance, UNIT_ROUNDOFF } from "./certify/rounding.js";
export { exactEndPoint, type Tangent, tangentAt } from "./end-points.js";
export { applyMatrix, differentiateFlat, elevateFlat, evaluateFlat } from "./flat/algebra.js";
export { binomials } from "./flat/binomial.js";
export { BoundedCache } from "./flat/bounded-cache.js";
export { applyReduction } from "./flat/compensated.js";
export { type ControlPoints, type Frame, frameOf, toLocal, toWorld, unitScale, worldFrame } from "./flat/frame.js";
export { allocate, Scratch } from "./flat/memory.js";
export { clampSpan, findPiece, type Piecewise, restrictPiece, toPiecewise } from "./flat/piecewise.js";
export { fewerCuts, furthestReach, type Reaching } from "./furthest-reach.js";
export { Halving, type Range } from "./halving.js";
export { checkPolynomial } from "./reduce-l2.js";
// The same three, under the names that reducers outside this repository use.
export {
  type PieceMethod,
  type PiecesReduction,
  type Portion,
  type Portion as Part,
  type PortionFit,
  type PortionFit as PartFit,
  portionEnds,
  portionEnds as partEnds,
  reducePieces,
  withDetails,
} from "./reduce-pieces.js";
export { checkJacobiWeight, coefficientWeights, reductionOperator } from "./reduction-operator.js";
export { pastSlivers, polygonLength } from "./slivers.js";
export { type Tidied, tidied } from "./tidy.js";
export { findTurns, type Turn, type Turns } from "./turns/find-turns.js";
export { TURN } from "./turns/turn-kinds.js";
export { type TurnOptions, type TurnTable, tabulateTurns } from "./turns/turn-table.js";
export { dot, lengthOf } from "./vector.js";
export { seamGap, weldOf } from "./weld.js";
export { follow, type Guide } from "./witness/guide.js";
export { Probe } from "./witness/probe.js";
export { type Trace, type Tracing, traceWitness } from "./witness/trace-witness.js";
