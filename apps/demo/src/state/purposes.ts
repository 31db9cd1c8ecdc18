// What a file is for, and the library's settings that follow from it.
import { FORMATS, type Format, type FileOptions as Settings } from "@lowerdeg/formats";
import type { FileOptions, Purpose } from "./state.js";

/** What the page starts with. */
export const FIRST_OPTIONS: FileOptions = { purpose: "auto", degree: 3 };

const isFont = (format?: Format): boolean => format !== undefined && FORMATS[format].content === "font";

/** The format that is asked for, unless that is a font and the input is none. */
export const askedFormat = ({ format }: FileOptions, input?: Format): Format | undefined =>
  isFont(format) && !isFont(input) ? undefined : format;

/** The purposes that a file can serve, the likeliest first. Without a file, all. */
export function purposesFor(options: FileOptions, input?: Format): Purpose[] {
  const output = askedFormat(options, input) ?? input;
  if (isFont(output)) return ["truetype", "simplify"];
  if (output && FORMATS[output].content === "model") return ["degree", "simplify"];
  return output === "dxf"
    ? ["degree", "arcs", "simplify", "lines", "truetype"]
    : ["degree", "simplify", "arcs", "lines", "truetype"];
}

/** The purposes to try until one does something: just the one that is asked for, if the file can serve it. */
export function candidatesFor(options: FileOptions, input?: Format): Purpose[] {
  const { purpose = "degree" } = options;
  const served = purposesFor(options, input);
  if (purpose !== "auto" && served.includes(purpose)) return [purpose];
  // A conversion always does something, and TrueType is no guess for what is not a font.
  const isPlain = served[0] === "truetype" || (askedFormat(options, input) ?? input) !== input;
  return isPlain ? [served[0]] : served.filter((each) => each !== "truetype");
}

/** Which options count for a purpose and a file. The others are neither shown nor passed on. */
export function optionsInUse(options: FileOptions, purpose: Purpose, input?: Format) {
  const output = askedFormat(options, input) ?? input;
  const [font, drawing] = [isFont(output), !output || FORMATS[output].content === "drawing"];
  const degree = !font && (purpose === "degree" || purpose === "simplify");
  const cuts = purpose === "arcs" || purpose === "lines";
  const join = drawing && (output === "dxf" || output !== input || !input);
  // The page's own guess keeps the rest of the file, which a cut does not.
  const isCut = drawing && purpose === "arcs" && options.purpose === "arcs" && options.cut === true;
  return {
    degree,
    cut: isCut,
    gap: isCut || (join && options.join === true),
    unit: drawing,
    relative: !font && !isCut,
    // A joined path has no parameter to keep.
    metric: degree && !(join && options.join),
    ends: !font && !isCut && purpose !== "truetype",
    polynomial: degree,
    simplify: cuts && !isCut,
    join: join && !isCut,
    shapes: drawing && !isCut && purpose !== "simplify",
    dxfVersion: cuts && output === "dxf",
  };
}

const IMPLIED: Record<Purpose, Settings> = {
  degree: {},
  arcs: { arcs: true },
  lines: { degree: 1 },
  simplify: { simplify: true },
  truetype: { degree: 2, truetype: true },
};

/** The settings of `reduceFile` for a purpose. */
export function settingsOf(options: FileOptions, purpose: Purpose, input?: Format): Settings {
  const { tolerance, effort } = options;
  const format = askedFormat(options, input);
  const inUse = Object.entries(optionsInUse(options, purpose, input)).filter(([, isUsed]) => isUsed);
  return {
    ...Object.fromEntries(inUse.map(([name]) => [name, Reflect.get(options, name)])),
    ...(isFont(format ?? input) && IMPLIED.truetype),
    ...IMPLIED[purpose],
    tolerance,
    effort,
    format,
  };
}
