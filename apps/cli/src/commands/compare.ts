import {
  agrees,
  type CompareSettings,
  checkSettings,
  compareFiles,
  describeComparison,
  type GeometryFile,
} from "@lowerdeg/formats";
import { distance } from "@lowerdeg/reduce";
import { about, EXIT, raiseExitCode } from "../errors.js";
import { inputName, inputPaths, startInput } from "../io/input.js";
import { print } from "../io/output.js";
import { clearProgress, progressBar } from "../terminal.js";

/** Reads and compares two files. With a tolerance, the verdict sets the exit code. */
export async function comparePaths(paths: readonly string[], settings: CompareSettings) {
  checkSettings(settings);
  const files: GeometryFile[] = [];
  // Only the first file holds points: the second holds the curves that they are measured against.
  for (const [i, path] of inputPaths(paths).entries())
    files.push(await about(inputName(path), async () => (await startInput(path)).open(i === 0 ? settings : {})));
  const [first, second] = files;
  const comparison = await about(inputName(paths[0]), () =>
    compareFiles(first, second, settings, distance, progressBar("comparing")),
  );
  clearProgress();
  if (settings.tolerance !== undefined && !agrees(comparison)) raiseExitCode(EXIT.incomplete);
  return { files, comparison };
}

/** `lowerdeg compare`. */
export async function compareCommand(
  paths: readonly string[],
  flags: CompareSettings & { all?: boolean; json?: boolean },
): Promise<void> {
  const { comparison } = await comparePaths(paths, flags);
  const matches = comparison.matches.map(({ before, after, scale, ...figures }) => figures);
  await print(
    flags.json
      ? JSON.stringify({ ...comparison, matches })
      : describeComparison(comparison, paths.map(inputName), flags.all),
  );
}
