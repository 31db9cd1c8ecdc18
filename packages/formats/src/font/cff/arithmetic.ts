// The operators of a charstring that compute. See Adobe's Technical Note 5177, sections 4.4 to 4.6.

/** How many operands an operator takes, and what it leaves in their place. It may also use the stack below them. */
type Operation = readonly [takes: number, apply: (operands: number[], stack: number[], store: number[]) => number[]];

const STORED = 32;

function roll([count, shift]: number[], stack: number[]): number[] {
  if (!(Number.isInteger(count) && count >= 0 && count <= stack.length)) return [Number.NaN];
  const top = stack.splice(stack.length - count);
  return top.map((_, i) => top[(((i - shift) % count) + count) % count]);
}

function put([value, at]: number[], _: number[], store: number[]): number[] {
  if (!(Number.isInteger(at) && at >= 0 && at < STORED)) return [Number.NaN];
  store[at] = value;
  return [];
}

/** By the second byte of the operator. A result that is no finite number is a fault. */
export const ARITHMETIC: Readonly<Record<number, Operation | undefined>> = {
  3: [2, ([a, b]) => [a && b ? 1 : 0]],
  4: [2, ([a, b]) => [a || b ? 1 : 0]],
  5: [1, ([a]) => [a ? 0 : 1]],
  9: [1, ([a]) => [Math.abs(a)]],
  10: [2, ([a, b]) => [a + b]],
  11: [2, ([a, b]) => [a - b]],
  12: [2, ([a, b]) => [a / b]],
  14: [1, ([a]) => [-a]],
  15: [2, ([a, b]) => [a === b ? 1 : 0]],
  18: [1, () => []],
  20: [2, put],
  21: [1, ([at], _, store) => [store[at] ?? 0]],
  22: [4, ([a, b, c, d]) => [c <= d ? a : b]],
  24: [2, ([a, b]) => [a * b]],
  26: [1, ([a]) => [Math.sqrt(a)]],
  27: [1, ([a]) => [a, a]],
  28: [2, ([a, b]) => [b, a]],
  29: [1, ([at], stack) => [stack[stack.length - 1 - Math.max(0, at)]]],
  30: [2, roll],
};
