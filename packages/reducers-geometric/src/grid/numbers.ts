// Decimals, and what they cost in a file that may be compressed.

const POWERS = Array.from({ length: 23 }, (_, i) => Number(`1e${i}`));

/** The most decimals that a number is given. */
export const MOST_DECIMALS = POWERS.length - 1;

/** The nearest number with so many decimals; with fewer than none, a multiple of a power of ten. */
export const roundTo = (value: number, decimals: number): number =>
  decimals >= 0
    ? Math.round(value * POWERS[decimals]) / POWERS[decimals] + 0
    : Math.round(value / POWERS[-decimals]) * POWERS[-decimals] + 0;

/** The fewest decimals whose step is at most `step`. */
export const decimalsOfStep = (step: number): number => Math.ceil(-Math.log10(step));

/** About how many characters a number with at most so many decimals takes. A zero at either end compresses well. */
export function costOf(value: number, decimals: number): number {
  if (value === 0) return 1.2;
  let digits = 0;
  for (let rest = Math.abs(value) * (decimals >= 0 ? POWERS[decimals] : 1 / POWERS[-decimals]); rest > 0.99; rest /= 10)
    digits++;
  const zeros = decimals < 0 ? -decimals : Math.max(0, decimals - digits);
  return 1 + digits + 0.6 * zeros + (decimals > 0 && digits > decimals ? 0.4 : 0);
}
