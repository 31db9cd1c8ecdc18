import { counted } from "./wording.js";

/** Counts things by a name that may come from a file. */
export class Tally extends Map<string, number> {
  add(name: string, count = 1): void {
    this.set(name, (this.get(name) ?? 0) + count);
  }

  /** Each name as a sentence, with the number of `noun`s that it applies to. */
  sentences(noun: string): string[] {
    return [...this].map(([name, count]) => `${name} (${counted(count, noun)}).`);
  }
}

/** A function that makes names unique, by a number after each repeat. */
export function uniqueNames(separator: string): (name: string) => string {
  const used = new Set<string>();
  const repeats = new Tally();
  return (name) => {
    let unique = name;
    while (used.has(unique)) {
      repeats.add(name);
      unique = `${name}${separator}${1 + (repeats.get(name) ?? 0)}`;
    }
    used.add(unique);
    return unique;
  };
}
