/** What a curve may do where two pieces meet, from the mildest on. */
export const TURN = {
  smooth: 0,
  /** A turn that is always rounded off: noise, or one between the facets of a bend. */
  slight: 1,
  /** A turn that is no corner, but may cost segments to round off. */
  kink: 2,
  corner: 3,
  gap: 4,
} as const;
