/** As many glyphs as a picture has room for. */
const COUNT = 8;

/** Keeps something of each of the glyphs with the largest bounds. Copies of one outline, as under accents, count once. */
export class WorstGlyphs<Value> {
  private readonly kept: { bound: number; value: Value }[] = [];

  offer(bound: number, value: Value): void {
    const { kept } = this;
    if ((kept.length === COUNT && bound <= kept[COUNT - 1].bound) || kept.some((each) => each.bound === bound)) return;
    kept.push({ bound, value });
    kept.sort((a, b) => b.bound - a.bound).splice(COUNT);
  }

  /** The worst comes first. */
  list(): Value[] {
    return this.kept.map(({ value }) => value);
  }
}
