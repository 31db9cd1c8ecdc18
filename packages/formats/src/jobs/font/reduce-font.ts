import { LowerdegError } from "@lowerdeg/core";
import type { Font, FontFormat } from "../../shared/font.js";
import type { GeometryFile } from "../../shared/geometry-file.js";
import type { Done, Runner } from "../reduce/run-tasks.js";
import { tally } from "../report/summary.js";
import { requestOf, type Settings } from "../settings.js";
import { convertGlyphs, keptItem } from "./convert-glyphs.js";

const DEFAULTS: Partial<Record<keyof Settings, unknown>> = { metric: "shape", ends: "G1", smooth: true };
const NOT_FOR_FONTS = [
  "arcs",
  "beziers",
  "method",
  "relative",
  "metric",
  "ends",
  "smooth",
  "join",
  "shapes",
  "explode",
  "dxfVersion",
] as const;

function checkFontSettings(settings: Settings): void {
  const name = NOT_FOR_FONTS.find((each) => (settings[each] ?? DEFAULTS[each] ?? false) !== (DEFAULTS[each] ?? false));
  const isLines = [settings.degree].flat().includes(1);
  if (!name && !isLines) return;
  throw new LowerdegError(
    "INVALID_OPTION",
    `${name ? `${name}, as given,` : "degree 1"} does not go with a font, which becomes TrueType quadratics; leave it out, or write the glyphs as SVG or DXF`,
  );
}

async function keepGlyphs(font: Font, format: FontFormat, simplify?: boolean) {
  const items = font.ids.map((_, index) => keptItem(font, index, font.glyph(index)));
  const { bytes, notes } = await font.repack(format);
  const own = simplify
    ? ["TrueType outlines are not simplified, since hints and variations count on their points."]
    : [];
  return { bytes, notes: [...own, ...notes], items, changes: [] };
}

/** Gives a font TrueType outlines. Its `changes` are the contours of the glyphs with the largest bounds. */
export async function reduceFont(input: GeometryFile, settings: Settings, run: Runner): Promise<Done> {
  checkFontSettings(settings);
  const font = input.font as Font;
  const asked = (settings.format ?? input.format) as FontFormat;
  const format = asked === "otf" ? "ttf" : asked;
  const { tolerance, effort, simplify, corner } = requestOf(input, { ...settings, degree: 2 });
  const options = {
    degree: 2,
    truetype: true,
    round: true,
    metric: "shape",
    tolerance,
    effort,
    simplify,
    corner,
  } as const;
  const { bytes, notes, items, changes } = await (font.degree === 2
    ? keepGlyphs(font, format, simplify)
    : convertGlyphs(font, format, options, run));
  const counts = tally(items, items.length, 0);
  return {
    bytes,
    changes,
    items: () => items,
    request: { ...options, simplify: font.degree === 3 ? simplify : undefined },
    outputFormat: format,
    target: "truetype",
    ...counts,
    worstGlyph: items.find(({ status, errorBound }) => status === "reduced" && errorBound === counts.worstBound)?.id,
    notes: [...input.notes, ...notes],
  };
}
