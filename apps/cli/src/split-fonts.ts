import { join, resolve } from "node:path";
import type { Format, ReducedFile } from "@lowerdeg/formats";
import { checkApart } from "./destinations.js";
import { failUsage } from "./errors.js";
import { Output } from "./io/output.js";

/** Writes the fonts of collections as files of their own. Their names come from the fonts, so each is checked first. */
export class FontFiles {
  private readonly others: readonly string[];
  private readonly written = new Set<string>();

  /** @param others The run's inputs and its other outputs. */
  constructor(others: readonly string[]) {
    this.others = others;
  }

  /** Returns the names of the files. */
  async write(collection: ReducedFile, folder: string, format?: Format): Promise<string[]> {
    const { font } = await collection.open();
    const names: string[] = [];
    for await (const { name, bytes } of font?.split(format === "woff" || format === "woff2" ? format : "ttf") ?? []) {
      const path = join(folder, name);
      checkApart("the font", path, this.others);
      const key = resolve(path).toLowerCase();
      if (this.written.has(key)) failUsage(`another input has a font that is written to ${path} too`);
      this.written.add(key);
      await (await Output.prepare(path)).commit(bytes);
      names.push(name);
    }
    return names;
  }
}
