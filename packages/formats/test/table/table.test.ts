import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { readTable } from "../../src/table/index.js";
import { bytesOf, fuzz, reduceWith } from "../shared/placement/support.js";

const open = (text) => readTable(bytesOf(text));
const AMBIGUOUS = expect.stringMatching(/read as control points.*--points/);
const POINTS = [
  [0, 0],
  [1.5, -2],
  [3, 1200.25],
];
const QUINTIC = "-5;0\r\n-7;2,5\r\n-3;5\r\n2;6\r\n5;3\r\n3;0\r\n";

describe("reading", () => {
  it.each([
    ["commas", "0,0\n1.5,-2\n3,1200.25"],
    ["commas and spaces", "0, 0\n1.5, -2\n3, 1200.25\n"],
    ["tabs and decimal commas", "0\t0\r\n1,5\t-2\r\n3\t1200,25\r\n"],
    ["semicolons and thousands", "sep=;\nX;Y\n0;0\n1,5;−2\n3;1.200,25\n;\n"],
    ["aligned columns", "  0     0\n  1,5  -2\n  3     1200,25"],
    ["quoted cells", '"x","y"\n"0","0"\n"1.5","-2"\n"3","1,200.25"'],
    ["quoted decimal commas", '0,0\n"1,5",-2\n3,"1200,25"'],
    ["brackets", "(0, 0)\n(1.5, -2)\n(3, 1200.25)"],
    ["a Markdown table", "| x | y |\n|---|---|\n| 0 | 0 |\n| 1.5 | -2 |\n| 3 | 1200.25 |"],
    [
      "a title, empty rows and a footer",
      '"Rib 7,\nrev 2",,\nScale,1,2\n\nx,y,\n0,0,\n\n1.5,-2,\n3,1200.25,\nChecked on Monday,,',
    ],
    ["a title and no header", "Rib 7\n0 0\n1.5 -2\n3 1200.25"],
    ["remarks", "# x y\n0 0\n# 4 4\n1.5 -2\n3 1200.25"],
    ["columns in another order", "No.,Y coordinate,pos_x,note\n1,0,0,start\n2,-2,1.5,\n3,1200.25,3,end"],
    ["labels", "P0\t0\t0\nP1\t1.5\t-2\nP2\t3\t1.20025E+03"],
    ["other names and a counter", "Nr;Rechts;Hoch\n1;0;0\n2;1,5;-2\n3;3;1 200,25"],
    ["a row for each axis", "x,0,1.5,3\ny,0,-2,1200.25"],
    ["an accountant's minus and a row of units", "x,y\n-,-\n0,0\n1.5,(2.00)\n3,1200.25"],
    ["an empty z column", "x,y,z\n0,0,\n1.5,-2,\n3,1200.25,"],
  ])("takes %s", (_, text) => {
    expect(open(text).items.map(({ geometry }) => geometry)).toEqual([{ degree: 2, points: POINTS }]);
  });

  it("takes a third column as z and a fourth as the weight, and says so", () => {
    const file = open("0 0 1 1\n1 1 1 2");
    expect(file.items[0].geometry).toEqual({
      degree: 1,
      points: [
        [0, 0, 1],
        [1, 1, 1],
      ],
      weights: [1, 2],
    });
    expect(file.notes).toEqual([expect.stringMatching(/x, y, z, weight/)]);
    expect(open("x,y,w\n0,0,1\n1,1,2").items[0].geometry.weights).toEqual([1, 2]);
  });

  it.each(["x (mm),y (mm)", "X [mm] Y [mm]", "x_mm,y_mm", "x,y\nmm,mm"])("finds the unit in %j", (header) => {
    expect(open(`${header}\n${header.includes(",") ? "0,0\n1,1" : "0 0\n1 1"}`).unit.name).toBe("mm");
  });

  it("says when it takes a row with a number for text", () => {
    expect(open("0,0\n1,1\n2,2\nthree,3").notes).toEqual(["Line 4 is taken for text, not for a point.", AMBIGUOUS]);
    expect(open("Rib,7,\n1,1\n2,2").notes).toEqual(["Line 1 is taken for text, not for a point.", AMBIGUOUS]);
  });

  it("divides curves by their column", () => {
    expect(open("curve,x,y\na,0,0\n,1,1\nb,2,2\nb,3,3").items.map(({ id, line }) => [id, line])).toEqual([
      ["a", 2],
      ["b", 4],
    ]);
  });

  it("says how it read a number like 1,234", () => {
    expect(open("1,234;0\n2;1")).toMatchObject({
      items: [
        {
          geometry: {
            points: [
              [1.234, 0],
              [2, 1],
            ],
          },
        },
      ],
      notes: [expect.stringMatching(/1.234/), AMBIGUOUS],
    });
  });

  it.each([
    ["x,y\n0,0\n1,two\n2,2", /^line 3: y is "two"/],
    ["0,1O\n1,1\n2,2", /^line 1: y is "1O"/],
    ["0,0\n1,1\n2", /^line 3: y is missing/],
    ["0,0\n1,1,1\n2,2\n3,3", /^line 2: the row has 3 numbers/],
    ["x,y\n0,5,1,5\n2,5,3,5", /^line 2: .*decimal commas/],
    ['"1,234",0\n2,1', /^line 1: "1,234" may be 1.234 or 1234/],
    ["x,y,w\n0,0,1\n1,1,0", /^line 3: the weight is 0/],
    ["NaN,1\n1,1\n2,2", /^line 1: x is "NaN"/],
    ["x,y\n0,0\n1,1\n#DIV/0!,2", /^line 4: x is "#DIV\/0!"/],
    ["x,y\n1,2", /at least two points/],
    ["Dear reader", /no row has two numbers/],
  ])("refuses %j with the line and the cause", (text, message) => {
    expectError(() => open(text), "INVALID_FILE", message);
  });

  it("refuses more points than a Bézier curve may have", () => {
    expectError(() => open("1,2\n".repeat(70)), "LIMIT_EXCEEDED", /"knot" column/);
  });

  it("only ever raises our error", () => {
    const words = ['"', ";", ",", "\t", "x", "knot", "curve", "#", "\n"];
    for (const sample of [QUINTIC, 'Rib\ncurve,x,y,w\na,0,0,1\na,"1.5",2,2\na,3,0,1\nb,1,1,1\nb,2,2,1\n'])
      fuzz(readTable, bytesOf(sample), words, 400);
  });
});

describe("writing back", () => {
  it("keeps the title, the separator, the decimal mark, the line ending and the code page", () => {
    const { bytes, replacements } = reduceWith(
      readTable,
      Buffer.from(`Träger\r\nx (mm);y (mm)\r\n${QUINTIC}`, "latin1"),
      { degree: 3, tolerance: 0.01 },
    );
    expect(Buffer.from(bytes).toString("latin1")).toMatch(
      /^Träger\r\nx \(mm\);y \(mm\);knot\r\n-5;0;0\r\n[^.]*\r\n;;1\r\n$/,
    );
    expect(readTable(bytes).items[0].geometry).toEqual(replacements[0].geometry);
  });

  it("adds no header or knots to a Bézier curve", () => {
    expect(reduceWith(readTable, QUINTIC, { degree: 4 }).text).toMatch(/^(-?[\d,]+;-?[\d,]+\r\n){5}$/);
  });

  it("returns a table with nothing to reduce as it was", () => {
    expect(reduceWith(readTable, QUINTIC, { degree: 5 }).text).toBe(QUINTIC);
  });

  it("keeps a name from becoming a formula", () => {
    const { text, bytes } = reduceWith(readTable, "curve,x,y\n=A1,0,0\n,1,1\n,2,0", { degree: 1 });
    expect(text).toBe("curve,x,y\n'=A1,0,0\n'=A1,2,0");
    expect(readTable(bytes).items[0].id).toBe("=A1");
  });
});

it("writes decimal commas between semicolons, unless the input had points", () => {
  const reduced = (last) =>
    reduceWith(readTable, `x;y\n0;0\n20;40\n40;-30\n60;50\n80;-20\n${last};10`, { degree: 3, tolerance: 1 }).text;
  expect([/\d,\d/, /\./].map((mark) => mark.test(reduced("100")))).toEqual([true, false]);
  expect([/,/, /\d\.\d/].map((mark) => mark.test(reduced("100.5")))).toEqual([false, true]);
});

describe("two control polygons in one table", () => {
  const [upper, lower] = [
    ["0 0", "0 0.04", "0.1 0.1", "0.5 0.12", "1 0"],
    ["0 0", "0 -0.03", "0.1 -0.06", "0.5 -0.04", "1 0"],
  ];
  const notesOf = (...rows) => open(rows.flat().join("\n")).notes;

  it.each([
    ["round the nose", [...upper.toReversed(), ...lower.slice(1)]],
    ["with the nose twice", [...upper.toReversed(), ...lower]],
    ["each from the nose", [...upper, "", ...lower]],
  ])("get a note on how to mark them: %s", (_, rows) => {
    expect(notesOf("Made-up foil", rows)).toEqual([AMBIGUOUS, expect.stringMatching(/look like two.*"curve x y"/)]);
  });

  it("are two curves, and get no such note, once they are marked so", () => {
    const file = open(
      ["curve x y", ...upper.map((row) => `upper ${row}`), ...lower.map((row) => `lower ${row}`)].join("\n"),
    );
    expect([file.items.length, file.notes, notesOf(upper, "2 1", "3 0", "4 2")]).toEqual([2, [AMBIGUOUS], [AMBIGUOUS]]);
  });
});

it("refuses a row that is too long, and does not cut it short", () => {
  const row = (name) => `${name},${Array.from({ length: 12_000 }, (_, i) => (i / 7).toFixed(5))}\n`;
  expectError(() => readTable(bytesOf(row("x") + row("y")), { points: true }), "LIMIT_EXCEEDED", /line 1: the row/);
});
