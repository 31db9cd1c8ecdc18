import { readFileSync } from "node:fs";
import svgpath from "svgpath";
import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { randomInteger, seeded } from "#test/random";
import { isSvg, readSvg } from "../../src/svg/index.js";
import { bytesOf, endsOf, fuzz, near, sampledGap, samplesOf } from "../shared/placement/support.js";
import { CUBIC, curvesOf, open, svg } from "./support.js";

describe("path data", () => {
  it("takes packed numbers and flags, exponents, and implied commands", () => {
    const curves = curvesOf('<path d="m1-1.5.5.5 1e1,0a1 1 0 012 0z l1 1"/>');
    expect(curves.map(endsOf)).toEqual([
      [
        [1, -1.5],
        [1.5, -1],
      ],
      [
        [1.5, -1],
        [11.5, -1],
      ],
      [
        [11.5, -1],
        [13.5, -1],
      ],
      [
        [13.5, -1],
        [1, -1.5],
      ],
      [
        [1, -1.5],
        [2, -0.5],
      ],
    ]);
  });

  it("scales up radii that are too small, and drops or straightens degenerate arcs", () => {
    const [half, straight, ...others] = curvesOf('<path d="M0 0A1 1 0 0 1 10 0A5 5 0 0 0 10 0A0 5 0 0 0 20 0"/>');
    expect(samplesOf(half, 1)).toEqual(
      near([
        [0, 0],
        [5, -5],
        [10, 0],
      ]),
    );
    expect([straight.points, others]).toEqual([
      [
        [10, 0],
        [20, 0],
      ],
      [],
    ]);
  });

  it("draws what svgpath makes of random paths", () => {
    const random = seeded(9);
    const numbers = (count) => Array.from({ length: count }, () => randomInteger(random, 1, 20)).join(" ");
    const counts = { l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, m: 2 };
    for (let round = 0; round < 25; round++) {
      const commands = Array.from({ length: 5 }, () => {
        const letter = "lhvcsqtmaa"[randomInteger(random, 0, 9)];
        const values =
          letter === "a"
            ? `${numbers(3)} ${randomInteger(random, 0, 1)} ${randomInteger(random, 0, 1)} ${numbers(2)}`
            : numbers(counts[letter]);
        return (random() < 0.5 ? letter : letter.toUpperCase()) + values;
      });
      const data = `M3 4${commands.join("")}z`;
      const [ours, theirs] = [data, svgpath(data).abs().unshort().unarc()].map((d) => open(`<path d="${d}"/>`));
      expect(sampledGap(ours.drawing(), theirs.drawing()), data).toBeLessThan(3e-4 * ours.size);
    }
  });
});

describe("the scale of a path", () => {
  const path = `<path id="p" class="c" d="${CUBIC}"/>`;
  it.each([
    ["nested transforms", `<g transform="scale(2,-3)"><g transform="rotate(90 1 1),scale(5 1)">${path}</g></g>`, 15],
    ["a skew", `<g transform="skewX(45)">${path}</g>`, (1 + Math.sqrt(5)) / 2],
    [
      "its largest copy",
      `<defs>${path}</defs><use href="#p" transform="scale(.1)"/><use x:href="#p" transform="scale(.2)"/>`,
      0.2,
    ],
    ["a definition that nothing uses", `<defs transform="scale(3)">${path}</defs>`, 3],
    ["a symbol", `<symbol id="s" viewBox="0 0 10 10">${path}</symbol><use href="#s" width="40" height="70"/>`, 4],
    ["a nested svg", `<svg width="50%" height="20" viewBox="0 0 5 5" preserveAspectRatio="none">${path}</svg>`, 10],
    ["a style attribute", `<g transform="scale(2)" style="transform: scale(700%) rotate(.1turn)">${path}</g>`, 7],
    [
      "a style sheet",
      `<style><![CDATA[g > .c {transform:scale(6)} path {transform:scale(2)} a .c {scale:9}]]></style><g>${path}</g>`,
      6,
    ],
    ["a hidden group", `<g display="none" transform="scale(8)">${path}</g>`, 8],
    [
      "a clip path",
      `<clipPath id="k" clipPathUnits="objectBoundingBox">${path}</clipPath><rect width="30" height="5" clip-path="url(#k)"/>`,
      30,
    ],
    [
      "a marker",
      `<marker id="k" markerWidth="6" markerHeight="6" viewBox="0 0 2 2">${path}</marker><g stroke-width="4" marker-end="url(#k)"><line x2="1"/></g>`,
      12,
    ],
    [
      "a pattern",
      `<pattern id="t">${path}</pattern><pattern id="k" href="#t" patternTransform="scale(5)"/><circle r="1" style="fill:url('#k')"/>`,
      5,
    ],
  ])("follows %s", (_, content, scale) => {
    expect(open(content).items.map((item) => item.scale)).toEqual([expect.closeTo(scale, 12)]);
  });

  it("says when it cannot be known", () => {
    expect(open(`<style>.c:hover{transform:scale(2)}</style>${path}`).notes).toEqual([
      expect.stringMatching(/not followed/),
    ]);
    expect(open(`<g transform="wobble(2)">${path}</g>`).notes).toEqual([
      expect.stringMatching(/ignored \(1 element\)/),
    ]);
  });
});

describe("the drawing", () => {
  it("places copies, viewports and transforms about an origin", () => {
    const symbol = '<symbol id="s" viewBox="1 1 2 2"><line x1="1" y1="1" x2="3" y2="3"/></symbol>';
    const turned = '<line x2="10" style="transform:rotate(180deg);transform-origin:center"/>';
    expect(curvesOf(`${symbol}<use href="#s" x="5" width="20" height="10"/>${turned}`).map(endsOf)).toEqual([
      near([
        [10, 0],
        [20, 10],
      ]),
      near([
        [100, 100],
        [90, 100],
      ]),
    ]);
  });

  it("has the basic shapes", () => {
    const shapes =
      '<rect x="1" width="10" height="6" rx="2" ry="9"/><ellipse cx="3" rx="2" ry="1"/><polygon points="0,0 4,0 4,4"/>';
    const paths = '<path d="M3 0H9a2 3 0 0 1 0 6H3a2 3 0 0 1 0-6M1 0a2 1 0 0 0 4 0a2 1 0 0 0-4 0M0 0H4V4z"/>';
    expect(sampledGap(open(shapes).drawing(), open(paths).drawing())).toBeLessThan(1e-4);
  });

  it("counts what it leaves out, and passes over what is not SVG", () => {
    const content = `<text>a</text><image/><path d="${CUBIC}" visibility="hidden"/><use href="other.svg#a"/>
      <!-- <path d="${CUBIC}"/> --><x:path xmlns:x="urn:x" d="nothing"/><switch><foreignObject requiredExtensions="e"/><line x2="1"/><line x2="2"/></switch>`;
    expect(open(content).drawing()).toMatchObject({
      curves: [{ id: "line 2" }],
      omitted: { text: 1, image: 1, use: 1, "hidden path": 1 },
    });
  });

  it.each([
    ['width="210mm" height="297mm" viewBox="0 0 210 297"', 1],
    ['width="2in" viewBox="0 0 100 50"', 0.508],
    ['width="10cm" height="10cm"', 25.4 / 96],
    ['width="100%" viewBox="0 0 9 9"', undefined],
    ['width="100" height="100"', undefined],
  ])("has the unit of %s", (root, millimetres) => {
    expect(open("", root).unit?.millimetres).toEqual(millimetres && expect.closeTo(millimetres, 12));
  });
});

describe("a bad file", () => {
  const example = readFileSync(new URL("../../../../examples/badge.svg", import.meta.url));

  it("is refused wherever it is cut off", () => {
    for (let length = example.indexOf("<svg") + 1; length < example.length - 1; length += 3) {
      expectError(() => readSvg(example.subarray(0, length)), "INVALID_FILE", /^line \d+: /);
    }
  });

  it.each([
    ['\n<path d="M0 0\nC1 2 3"/>', 3, /^the path data needs a number, but ends/],
    ['<path d="L1 1"/>', 1, /needs an M/],
    ['<path d="M0 0A1 1 0 2 0 1 1"/>', 1, /needs a flag/],
  ])("%j is named with the line and the cause, and the rest is read", (content, line, reason) => {
    const { skipped, items } = open(`${content}<path d="${CUBIC}"/>`);
    expect(skipped).toMatchObject([{ line, reason: expect.stringMatching(reason) }]);
    expect(items).toHaveLength(1);
  });

  it("leaves out a copy of an element inside itself, as a browser does", () => {
    const { curves, omitted } = open(`<g id="a"><path d="${CUBIC}"/><use href="#a"/></g>`).drawing();
    expect(curves).toHaveLength(1);
    expect(omitted).toEqual({ use: 1, fill: 1 });
  });

  it.each([
    ["<g>\n</a>", /^line 2: "a" is closed, but "g" of line 1 is open/],
    ["\n<path d=M0/>", /^line 2: a tag is malformed/],
  ])("%j gets the line and the cause", (content, message) => {
    expectError(() => open(content), "INVALID_FILE", message);
  });

  it("is refused past the limits", () => {
    const levels = (make) => Array.from({ length: 40 }, (_, i) => make(i)).join("");
    expectError(
      () => open(levels((i) => `<g id="g${i}">${`<use href="#g${i + 1}"/>`.repeat(2)}</g>`)),
      "LIMIT_EXCEEDED",
    );
    expectError(() => open("<g>".repeat(9999)), "LIMIT_EXCEEDED", /256/);
    const doctype = `<!DOCTYPE svg [${levels((i) => `<!ENTITY e${i} "&e${i + 1};&e${i + 1};">`)}]>`;
    expectError(() => readSvg(bytesOf(doctype + svg('<g id="&e0;"/>'))), "LIMIT_EXCEEDED", /entities/);
  });

  it("is not taken for SVG if it is other markup", () => {
    expect(["<html><svg/></html>", "<svgs/>", "<!-- <svg> -->"].map((text) => isSvg(bytesOf(text)))).toEqual([
      false,
      false,
      false,
    ]);
  });

  it("only ever raises our error", () => {
    const words = [
      "<g>",
      "</g>",
      '"',
      "&#0;",
      "<![CDATA[",
      "z",
      "A",
      "s1 2 3 4",
      ",",
      'transform="scale(1e200)" ',
      '<use href="#leaf"/>',
    ];
    fuzz(readSvg, example, words, 800);
  });
});
