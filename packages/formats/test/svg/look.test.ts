import { openFile } from "@lowerdeg/formats";
import { describe, expect, it } from "vitest";
import { readSvg, writeSvg } from "../../src/svg/index.js";
import { textOf } from "../shared/placement/support.js";
import { fixture } from "../support/fixtures.js";
import { open } from "./support.js";

const line = (attributes) => `<path ${attributes} d="M0 0H9"/>`;
const MILLIMETRES = 'width="50mm" viewBox="0 0 100 100"';

describe("a drawn curve's colour", () => {
  it.each([
    [line('stroke="#f00" fill="blue"'), 0xff0000],
    [line('fill="RebeccaPurple"'), 0x663399],
    [line('stroke="transparent" fill="#1234"'), 0x112233],
    [line('stroke="red" style="stroke:rgb(0 50% 255 / .5)"'), 0x0080ff],
    [line('stroke="hsl(120deg, 100%, 25%)"'), 0x008000],
    [line('stroke="#00ff00 icc-color(x, 1, 1, 1)"'), 0x00ff00],
    [`<g color="lime" stroke="currentColor">${line('color="blue"')}</g>`, 0x0000ff],
    [`<style>.cut{stroke:red}</style><g class="cut">${line('stroke="inherit"')}</g>`, 0xff0000],
    [`<defs stroke="red">${line('id="p"')}</defs><use href="#p" stroke="blue"/>`, 0x0000ff],
    [
      `<linearGradient id="a"><stop stop-color="red"/></linearGradient><linearGradient id="b" href="#a"/>${line('fill="url(#b)"')}`,
      0xff0000,
    ],
    [line('stroke="url(#missing) blue"'), 0x0000ff],
    [line('stroke="black" fill="red"'), undefined],
  ])("is right in %s", (content, rgb) => {
    expect(
      open(content)
        .drawing()
        .curves.map((curve) => curve.rgb),
    ).toEqual([rgb]);
  });

  it.each(["colours.svg", "joins-colours.svg"])("tells cutting from engraving in %s", async (name) => {
    const { curves } = (await openFile(fixture(name))).drawing();
    expect([...new Set(curves.map(({ rgb }) => rgb))]).toEqual([0xff0000, 0x0000ff]);
  });

  it("is counted, and keeps curves apart, if it cannot be read", () => {
    const { curves, omitted } = open(line('stroke="lab(5 1 1)"') + line('stroke="lab(9 1 1)"')).drawing();
    expect([new Set(curves.map(({ style }) => style)).size, omitted["colour that is not sRGB"]]).toEqual([2, 2]);
  });
});

it("widths and dashes are carried as drawn", () => {
  const content = line('stroke="red" stroke-width="2" stroke-dasharray="1 2 3" transform="scale(3)"');
  expect(open(content, MILLIMETRES).drawing().curves).toMatchObject([
    { lineWeight: 3, lineType: { pattern: [3, -6, 9, -3, 6, -9] } },
  ]);
});

it("all else that paints a shape is counted", () => {
  const attributes =
    'stroke="red" stroke-opacity=".5" fill-opacity="50%" stroke-linecap="round" stroke-linejoin="bevel"';
  const content = `<marker id="m"/><g opacity=".5" filter="blur(1px)">${line(`${attributes} marker-end="url(#m)"`)}</g>
    <text><tspan>a</tspan></text><text> </text>`;
  const { omitted, texts } = open(content).drawing();
  expect(Object.keys(omitted).sort().join(" ")).toBe(
    "fill fill-opacity filter marker opacity stroke-linecap stroke-linejoin stroke-opacity text",
  );
  expect(texts).toBe(1);
});

it("a new file carries colours, layers, weights, dashes and the stamp", () => {
  const curve = {
    points: [
      [0, 0],
      [9, 9],
    ],
  };
  const dashed = { curve, rgb: 0x123456, lineWeight: 0.5, lineType: { name: "x", pattern: [2, -1] }, layer: "cut" };
  const drawing = { unit: { name: "in", millimetres: 25.4 }, omitted: {}, stamp: "lowerdeg <cut>" };
  const { bytes } = writeSvg({ ...drawing, curves: [dashed, { curve, colour: 1 }, { curve }, { curve, rgb: 0 }] });
  const { curves, stamp } = readSvg(bytes).drawing();
  expect(curves[0]).toMatchObject({ layer: "cut", lineWeight: expect.closeTo(0.5, 5), lineType: { pattern: [2, -1] } });
  expect([curves.map(({ rgb }) => rgb), stamp]).toEqual([[0x123456, 0xff0000, undefined, 1], "lowerdeg <cut>"]);
  expect(textOf(bytes)).toContain('inkscape:groupmode="layer" inkscape:label="cut"');
});

describe("the unit", () => {
  it.each([
    ['width="80mm" height="40"', "meet", 25.4 / 96],
    ['width="1mm" height="400"', "slice", 254 / 96],
    ['width="5em" height="80mm"', "meet", 50.8 / 96],
  ])("counts both of %s under %s", (size, fit, millimetres) => {
    const { unit } = open("", `${size} viewBox="0 0 40 40" preserveAspectRatio="xMidYMid ${fit}"`);
    expect(unit.millimetres).toBeCloseTo(millimetres, 12);
  });

  it("makes unitless-height.svg as large as with px", async () => {
    expect(40 * (await openFile(fixture("unitless-height.svg"))).unit.millimetres).toBeCloseTo(10.583, 3);
  });

  it("is assumed to be the CSS pixel where none is stated", async () => {
    const { unit, assumedUnit } = await openFile(fixture("unitless.svg"));
    expect([unit, 384 * assumedUnit.millimetres]).toEqual([undefined, expect.closeTo(101.6, 9)]);
    expect(open("", 'width="96" viewBox="0 0 2 2"').assumedUnit.millimetres).toBeCloseTo(12.7, 9);
  });
});
