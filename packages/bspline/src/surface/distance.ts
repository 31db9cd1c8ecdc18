import { frameOf } from "@lowerdeg/bernstein/kit";
import { LowerdegError, type Surface } from "@lowerdeg/core";
import { validateSurface } from "@lowerdeg/core/kit";
import { certifyNets } from "./certify/certify.js";
import { basesOf, endOf, toNet } from "./net.js";

const formOf = (surface: Surface): string => {
  const domain = basesOf(surface).map((basis) => `[${endOf(basis, 0)}, ${endOf(basis, 1)}]`);
  return `${surface.points[0][0].length} dimensions and the domain ${domain.join(" × ")}`;
};

/**
 * A proven bound on the distance of two surfaces at equal parameters, within about 1% of the true one. They may differ
 * in degrees, knots and weights.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed surface, or for two that differ in domain or
 * dimension.
 * @example
 * ```js
 * import { surfaceDistance } from "@lowerdeg/bspline/surface";
 *
 * const saddle = { points: [[[0, 0, 0], [0, 1, 0]], [[1, 0, 0], [1, 1, 4]]] };
 * const flat = { points: [[[0, 0, 0], [0, 1, 0]], [[1, 0, 0], [1, 1, 0]]] };
 * console.log(surfaceDistance(saddle, flat).toFixed(1)); // => 4.0
 * ```
 * @see `docs/surfaces.md`
 * @group Measuring
 */
export function surfaceDistance(a: Surface, b: Surface): number {
  validateSurface(a);
  validateSurface(b);
  if (formOf(a) !== formOf(b)) {
    const cause = `one surface has ${formOf(a)}, and the other ${formOf(b)}`;
    throw new LowerdegError("INVALID_GEOMETRY", `${cause}; to be compared they must agree`);
  }
  const frame = frameOf(a.points.concat(b.points).flat());
  return certifyNets(toNet(a, frame), toNet(b, frame));
}
