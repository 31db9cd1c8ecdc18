// The one account of how far an item moves on its way from file to file. See docs/bound.md.

/** A step that moves geometry. */
export type BudgetStep = "reading" | "levelling" | "joining" | "fitting" | "writing";

/** How far an item may move, and what each step has spent of that, in the item's own coordinates. It is plain data. */
export interface Budget {
  /** Absent: any distance, which is then only reported. */
  readonly allowed?: number;
  readonly spent: Readonly<Partial<Record<BudgetStep, number>>>;
}

/** A sum of the five steps, rounded to nearest, is off by less than this share. */
const SUM_ERROR = 4 * Number.EPSILON;

/** A budget of which nothing is spent yet. */
export const budgetOf = (allowed: number | undefined): Budget => ({ allowed, spent: {} });

/** The budget after a step that moves the item by at most `distance`. Distances add up, in either metric. */
export function spend(budget: Budget, step: BudgetStep, distance: number): Budget {
  if (distance === 0) return budget;
  const earlier = budget.spent[step];
  const sum = earlier === undefined ? distance : (earlier + distance) * (1 + Number.EPSILON);
  return { allowed: budget.allowed, spent: { ...budget.spent, [step]: sum } };
}

/** A bound on what all steps together move the item. */
export function totalOf({ spent }: Budget): number {
  const distances = Object.values(spent);
  const sum = distances.reduce((total, distance) => total + distance, 0);
  return distances.length > 1 ? sum * (1 + SUM_ERROR) : sum;
}

/** What a further step may spend. It is not above 0 if the budget is used up. */
export function leftOf(budget: Budget): number | undefined {
  const total = totalOf(budget);
  return total === 0 ? budget.allowed : budget.allowed && budget.allowed * (1 - 3 * SUM_ERROR) - total;
}

/** Why an item fails whose budget is used up. It speaks in shares, since the item's coordinates are not the file's. */
export function describeOverdraft({ allowed = Infinity, spent }: Budget): string {
  const steps = Object.entries(spent).map(
    ([step, distance]) => `${step} ${Number((distance / allowed).toPrecision(3))}`,
  );
  return `it cannot be kept within the tolerance, of which the steps take these multiples: ${steps.join(", ")}; raise it`;
}
