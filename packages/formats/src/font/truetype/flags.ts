/** The flags of a point in the glyf table. Those for y are twice those for x. */
export const FLAG = { onCurve: 1, short: 2, repeat: 8, sameOrPositive: 16 } as const;

/** The flags of a component of a composite glyph. */
export const COMPONENT = {
  ...{ words: 1, offset: 2, scale: 8, more: 0x20 },
  ...{ twoScales: 0x40, matrix: 0x80, scaledOffset: 0x800 },
} as const;
