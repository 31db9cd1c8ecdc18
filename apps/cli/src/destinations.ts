import { existsSync, mkdirSync, mkdtempSync, rmdirSync, statSync } from "node:fs";
import { basename, extname, join, parse, resolve, sep } from "node:path";
import { FORMATS, type Format, formatOfName, type Summary } from "@lowerdeg/formats";
import { about, failUsage } from "./errors.js";
import { isStandardOutput } from "./io/sinks.js";

/** Where one input goes. */
export interface Destination {
  readonly input: string;
  readonly output: string;
  /** Absent: the input's. */
  readonly format?: Format;
  /** The folder that the output is in, if the user named only that. */
  readonly folder?: string;
}

/** What a path leads to: the same for two names of one file, and absent for a device. */
function identity(path: string): string | undefined {
  if (isStandardOutput(path)) return "-";
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return resolve(path);
  }
}

/** Throws if a file that a flag names is also one of the other files of the run. */
export function checkApart(
  flag: string,
  path: string | undefined,
  inputs: readonly string[],
  outputs: readonly string[] = [],
): void {
  const own = path && identity(path);
  const others = [...inputs.filter((input) => input !== "-"), ...outputs];
  if (own && others.some((other) => identity(other) === own)) {
    failUsage(`${flag} ${path} is also an input or an output of this run; give it a file of its own`);
  }
}

/** Throws unless a path can take a picture. */
export function checkPicture(
  flag: string,
  path: string | undefined,
  inputs: readonly string[],
  outputs?: readonly string[],
): void {
  checkApart(flag, path, inputs, outputs);
  if (path === undefined || !/\.(png|jpe?g|gif|webp|pdf)$/i.test(path)) return;
  failUsage(`${flag} ${path}: pictures are drawn as SVG; name a file that ends in .svg`);
}

function isFolder(path: string): boolean {
  try {
    return path.endsWith("/") || path.endsWith(sep) || statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function intoFolder(input: string, folder: string, format?: Format): Destination {
  if (input === "-") failUsage("standard input has no name to give its output; name a file with -o");
  // An OpenType font comes out with TrueType outlines.
  const written = format ?? (formatOfName(input) === "otf" ? "ttf" : undefined);
  const name =
    written && written !== formatOfName(input) ? parse(input).name + FORMATS[written].extensions[0] : basename(input);
  return { input, output: join(folder, name), format, folder };
}

/** A note if an output's extension promises something else than it holds, such as `.gcode` or `.pdf`. */
export function describeMisnaming(
  input: string,
  output: string,
  { inputFormat, outputFormat: format }: Summary,
): string[] {
  const [own, given] = [output, input].map((path) => extname(path).toLowerCase());
  // A cut or an R12 file is a DXF whatever the names say.
  const isAsGiven = own === given && (format !== "dxf" || inputFormat === "dxf");
  if (own === "" || isAsGiven || formatOfName(output) === format) return [];
  const cause = formatOfName(output) ? `whatever ${own} suggests` : `since ${own} names no format that lowerdeg writes`;
  return [`The output is ${FORMATS[format].title}, ${cause}.`];
}

/** Whether a folder takes names that differ only in case for one, as on Windows and macOS. */
function ignoresCase(folder: string): boolean {
  const probe = mkdtempSync(join(folder, ".lowerdeg-"));
  const ignores = existsSync(join(folder, basename(probe).toUpperCase()));
  rmdirSync(probe);
  return ignores;
}

function checkDistinct(
  destinations: readonly Destination[],
  nameOf: (output: string) => string,
  counts = () => true,
): void {
  const sources = new Map<string, string>();
  for (const { input, output } of destinations) {
    const other = sources.get(nameOf(output));
    if (other !== undefined && !counts()) return;
    if (other !== undefined) failUsage(`${other} and ${input} would both be written to ${output}`);
    sources.set(nameOf(output), input);
  }
}

/** Pairs each input with its output. Many inputs go into a folder, which is made if need be. */
export async function destinationsOf(inputs: readonly string[], output = "-", format?: Format): Promise<Destination[]> {
  if (inputs.length === 1 && !isFolder(output)) {
    // An extension that the input has as well asks for no conversion, whatever the input really holds.
    const named = formatOfName(output);
    return [{ input: inputs[0], output, format: format ?? (named === formatOfName(inputs[0]) ? undefined : named) }];
  }
  if (!isFolder(output) && (isStandardOutput(output) || formatOfName(output))) {
    failUsage(`${inputs.length} inputs need a folder for their outputs, such as -o reduced/`);
  }
  const destinations = inputs.map((input) => intoFolder(input, output, format));
  checkDistinct(destinations, (name) => name);
  await about(`cannot make the folder ${output}`, () => {
    mkdirSync(output, { recursive: true });
    checkDistinct(
      destinations,
      (name) => name.normalize().toLowerCase(),
      () => ignoresCase(output),
    );
  });
  return destinations;
}
