import NAMED from "color-name";
import type { SvgDocument } from "./document.js";
import { MOST_TEMPLATES } from "./resources.js";
import { angleOf } from "./transform.js";
import { dimensionOf } from "./viewport.js";

/** A colour as 0xRRGGBB, and how opaque it is, from 0 to 1. */
export interface Colour {
  readonly rgb: number;
  readonly alpha: number;
}

const within = (x: number): number => Math.min(1, Math.max(0, x));

/** A number or a percentage, as a share of `whole`. */
export function shareOf(text: string, whole = 1): number {
  const [value, unit] = dimensionOf(text);
  return within(value / (unit === "%" ? 100 : whole));
}

/** Red, green and blue from hue, saturation and lightness (CSS Color 4, section 7.1). */
function fromHsl([hue, ...rest]: readonly string[]): number[] {
  const [saturation, light] = rest.map((text) => shareOf(text, 100));
  return [0, 8, 4].map((offset) => {
    const sector = (((offset + angleOf(hue) / 30) % 12) + 12) % 12;
    return light - saturation * Math.min(light, 1 - light) * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
  });
}

/** The shares of red, green and blue, and perhaps the opacity. */
function channelsOf(text: string): number[] {
  const hex = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})(?!\w)/i.exec(text)?.[1];
  if (hex)
    return (hex.match(hex.length < 6 ? /./g : /../g) ?? []).map(
      (digits) => Number(`0x${digits.padEnd(2, digits)}`) / 255,
    );
  if (text === "transparent") return [0, 0, 0, 0];
  if (Object.hasOwn(NAMED, text)) return NAMED[text as keyof typeof NAMED].map((x) => x / 255);
  const [, space, list = ""] = /^(rgb|hsl)a?\(([^()]*)\)/.exec(text) ?? [];
  const values = list.match(/[^\s,/]+/g) ?? [];
  if (values.length < 3) return [];
  const channels = space === "hsl" ? fromHsl(values) : values.slice(0, 3).map((value) => shareOf(value, 255));
  return [...channels, shareOf(values[3] ?? "1")];
}

/** A colour by its name, in hexadecimal, or as `rgb()` or `hsl()`; undefined for any other. */
export function colourOf(text: string): Colour | undefined {
  const [red, green, blue, alpha = 1] = channelsOf(text);
  const rgb = [red, green, blue].reduce((sum, share) => 256 * sum + Math.round(255 * share), 0);
  return Number.isNaN(rgb + alpha) ? undefined : { rgb, alpha };
}

/** The one colour that stands for a paint: of a gradient its first, and otherwise that after the `url()`. */
export function plainPaint(document: SvgDocument, paint: string): string {
  if (!paint.startsWith("url(")) return paint;
  let server = document.namedIn(paint);
  for (let depth = 0; server && depth < MOST_TEMPLATES; depth++, server = document.linkedBy(server)) {
    const stop = server.children.find(({ name }) => name === "stop");
    if (stop) return document.styles.of(stop).get("stop-color") ?? "black";
  }
  return paint.slice(paint.indexOf(")") + 1).trim() || (document.namedIn(paint) ? "black" : "none");
}
