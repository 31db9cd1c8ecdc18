/**
 * The work that one request may put into looking for a smaller result than it has, so that none runs on for long. It
 * is counted and not timed, and so gives the same result on every machine. A unit is one sample of a surface, of which
 * about 20 million take a second.
 */
export class Meter {
  private left: number;

  constructor(allowance: number) {
    this.left = allowance;
  }

  spend(units: number): void {
    this.left -= units;
  }

  get isSpent(): boolean {
    return this.left < 0;
  }
}
