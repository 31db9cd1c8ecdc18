import { failOptions, isAsked, OPTIONS, type OptionRule } from "@lowerdeg/core/kit";
import { budgetOf, spend } from "../../shared/budget.js";
import { checkRoom, type Font, type FontFormat, TO_TRUETYPE } from "../../shared/font.js";
import type { GeometryFile } from "../../shared/geometry-file.js";
import { FILE_OPTIONS } from "../../shared/request.js";
import type { Done, Runner } from "../reduce/run-tasks.js";
import { tally } from "../report/summary.js";
import { requestOf, type Settings } from "../settings.js";
import { convertGlyphs, keptItem } from "./convert-glyphs.js";

/** The options that a font takes with any value, and those that it takes with the one that holds anyway. */
const TAKEN = ["tolerance", "effort", "simplify", "corner", "glyphNames", "polynomial", "truetype", "round"];
const IMPLIED: Readonly<Record<string, unknown>> = { metric: "shape", ends: "G1" };

function checkFontSettings(settings: Settings): void {
  const rules: Record<string, OptionRule | undefined> = { ...OPTIONS, ...FILE_OPTIONS, method: undefined };
  const [name] =
    Object.entries(settings).find(
      ([each, value]) =>
        Object.hasOwn(rules, each) &&
        each !== "degree" &&
        !TAKEN.includes(each) &&
        value !== IMPLIED[each] &&
        isAsked(value, rules[each]),
    ) ?? [];
  if (!name && ![settings.degree].flat().includes(1)) return;
  failOptions(
    `${name ? `${name}, as given,` : "degree 1"} does not go with a font, which becomes TrueType quadratics; leave it out, or write the glyphs as SVG or DXF`,
  );
}

async function keepGlyphs(font: Font, format: FontFormat, settings: Settings) {
  const items = font.ids.map((id, index) => keptItem(id, 2, font.glyph(index).points));
  const { bytes, notes } = await font.repack(format, settings);
  const own = settings.simplify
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
  checkRoom(format, font.members);
  const { tolerance, effort, simplify, corner, glyphNames } = requestOf(input, { ...settings, degree: 2 });
  const options = { ...TO_TRUETYPE, tolerance, effort, simplify, corner };
  const budget = spend(budgetOf(tolerance), "reading", font.rounding);
  const { bytes, notes, items, changes } = await (font.degree === 2
    ? keepGlyphs(font, format, settings)
    : convertGlyphs(font, { format, options, budget, glyphNames }, run));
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
