export { type FairOptions, fairCubic } from "./fair-cubic.js";
export { locatePoints, type PointsOnCurve } from "./locate.js";
