const rows: Float64Array[] = [];

/**
 * Row n of Pascal's triangle, each entry correctly rounded. Shared: do not write to it.
 *
 * @group Algebra
 */
export function binomials(n: number): Float64Array {
  return rows[n] ?? buildRow(n);
}

function buildRow(n: number): Float64Array {
  const row = new Float64Array(n + 1);
  let exact = 1n;
  for (let k = 0; k <= n; k++) {
    row[k] = Number(exact);
    exact = (exact * BigInt(n - k)) / BigInt(k + 1);
  }
  rows[n] = row;
  return row;
}
