import { describeInventory, type Inventory, inspectFile, type ReadOptions } from "@lowerdeg/formats";
import { readJsonLines } from "@lowerdeg/formats/json";
import { about, Refusal } from "../errors.js";
import { inputName, manyInputPaths, startInput } from "../io/input.js";
import { print } from "../io/output.js";
import { clearProgress, progressBar, refuse } from "../terminal.js";

async function inventoryOf(path: string, options: ReadOptions): Promise<Inventory> {
  const input = await startInput(path);
  if (!input.streamed) return inspectFile(await input.open(options));
  const onProgress = progressBar(inputName(path));
  let inventory = inspectFile(readJsonLines(new Uint8Array()));
  for await (const { bytes, firstLine, done } of input.lines()) {
    inventory = inspectFile(readJsonLines(bytes, firstLine, options), inventory);
    onProgress(done);
  }
  clearProgress();
  return inventory;
}

/** `lowerdeg inspect`. */
export async function inspectCommand(
  paths: readonly string[],
  { json, points }: ReadOptions & { json?: boolean },
): Promise<void> {
  for (const input of await manyInputPaths(paths)) {
    try {
      const inventory = await about(inputName(input), () => inventoryOf(input, { points }));
      await print(
        json ? JSON.stringify({ input, ...inventory }) : `${inputName(input)}: ${describeInventory(inventory)}`,
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refuse(error.message);
    }
  }
}
