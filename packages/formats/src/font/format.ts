import type { FontFormat } from "../shared/font.js";
import type { Registration } from "../shared/registration.js";

function register(format: FontFormat, title: string, extensions: string[], marks: RegExp): Registration {
  return {
    title,
    extensions,
    content: "font",
    metric: "shape",
    holds: { degree: 3, weights: false, knots: false, surfaces: false, intervals: false },
    recognises: (bytes) => marks.test(String.fromCharCode(...bytes.subarray(0, 6))),
    read: async (bytes) => (await import("./read.js")).readFont(bytes, format),
  };
}

// A mark is followed by the high byte of a small number, or by the mark of the font inside. No text goes on like that.
export const otf = register("otf", "OpenType", [".otf"], /^OTTO\0/);
export const ttf = register("ttf", "TrueType", [".ttf"], /^(\0\p{Cc}(?<!\0)\0\0|true)\0/u);
export const ttc = register("ttc", "font collection", [".ttc", ".otc"], /^ttcf\0/);
export const woff = register("woff", "WOFF", [".woff"], /^wOFF(\0|OT|tr|tt)/);
export const woff2 = register("woff2", "WOFF2", [".woff2"], /^wOF2(\0|OT|tr|tt)/);
