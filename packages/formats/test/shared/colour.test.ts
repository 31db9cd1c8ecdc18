import { expect, it } from "vitest";
import { hexOf, indexColours, rgbOf } from "../../src/shared/colour.js";

it("knows AutoCAD's colours, and gives each index one of its own", () => {
  const hexes = [1, 5, 8, 11, 23, 40, 96, 152, 241, 254].map((colour) => hexOf(rgbOf({ colour })));
  expect(hexes.join(" ")).toBe("#ff0000 #0000ff #808080 #ff7f7f #a56752 #ffbf00 #004c00 #0052a5 #ff7f9f #d6d6d6");
  expect(new Set(Array.from({ length: 255 }, (_, i) => rgbOf({ colour: i + 1 }))).size).toBe(255);
  expect([rgbOf({}), rgbOf({ colour: 7 }), rgbOf({ colour: 1, rgb: 0 })]).toEqual([undefined, undefined, 0]);
});

it("gives true colours the nearest index that is free, the best match first", () => {
  const { indices, shared } = indexColours([0xf00000, 0xff0000, 0x0000ff, 0xffffff, 0x020202], new Set([5]));
  expect([0xff0000, 0xf00000, 0x0000ff, 0xffffff, 0x020202].map((rgb) => indices.get(rgb))).toEqual([
    1, 10, 170, 255, 7,
  ]);
  expect(shared).toBe(0);
});

it("counts the colours that have to share an index", () => {
  const { indices, shared } = indexColours(Array(300).keys(), new Set([7]));
  expect([new Set(indices.values()).size, shared]).toEqual([254, 46]);
});
