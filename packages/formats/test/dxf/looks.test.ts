// Every property of an entity is kept, or counted as left out: in a rewrite, a join and a conversion.
import { Parser } from "@dxfjs/parser";
import { describe, expect, it } from "vitest";
import { readDxf, writeDxf } from "../../src/dxf/index.js";
import { textOf } from "../shared/placement/support.js";
import { fixture, rewrite, rewriteWithin } from "../support/fixtures.js";
import { block, dxf, entitiesOf, hatch, open, pointTags, tagsOf, typesOf } from "./support.js";

const R12 = { arcs: true, join: true, tolerance: 0.02, dxfVersion: "R12" };
const tables = `0=LAYER 2=Red 62=1 370=50 6=DASHED 0=LAYER 2=True 62=3 420=1193046 1001=AcCmTransparency 1071=33554559
  0=LTYPE 2=Dashed 73=2 49=2 74=0 49=-1 74=0 0=LTYPE 2=Fence 73=2 49=2 74=2 49=-1 74=0`;
const lineWith = (tags, x = 0) =>
  `0=LINE 100=AcDbEntity ${tags} 100=AcDbLine 10=${x} 20=${x % 2} 11=${x + 1} 21=${(x + 1) % 2}`;
const circleWith = (tags, i) => `0=CIRCLE ${tags} 10=${20 * i} 20=0 40=5`;
const drawn = (entities, parts?) => open(entities, { tables, ...parts }).drawing();
const PARABOLA = Array.from({ length: 30 }, (_, x) => [x, (x * x) / 100]);
const parabolaWith = (tags) =>
  `0=LWPOLYLINE 5=A1 100=AcDbEntity ${tags} 100=AcDbPolyline 90=30 70=0 ${pointTags(PARABOLA)}`;

describe("a drawing", () => {
  it.each([
    ["8=0", {}],
    ["8=0 62=5", { colour: 5 }],
    ["8=red", { colour: 1, lineWeight: 0.5, lineType: { name: "Dashed", pattern: [2, -1] } }],
    ["8=red 62=7 370=-3 6=Continuous", {}],
    ["8=0 6=dashed 48=3 370=0", { lineWeight: 0, lineType: { name: "Dashed", pattern: [6, -3] } }],
    ["8=True", { colour: 3, rgb: 0x123456 }],
    ["8=True 62=2", { colour: 2 }],
    ["8=red 420=255 6=ByBlock 370=-2", { rgb: 255 }],
  ])("resolves the look of %s", (tags, look) => {
    const [{ colour, rgb, lineType, lineWeight }] = drawn(lineWith(tags)).curves;
    expect({ colour, rgb, lineType, lineWeight }).toEqual(look);
  });

  it("takes looks from inserts, through any nesting", () => {
    const byBlock = "62=0 6=BYBLOCK 370=-2";
    const blocks = `${block("IN", `${lineWith(`8=0 ${byBlock}`)} ${lineWith("8=0")}`)} ${block("OUT", `0=INSERT 8=0 ${byBlock} 2=IN`)}`;
    const header = "9=$LTSCALE 40=10";
    expect(drawn("0=INSERT 8=True 420=255 6=DASHED 370=35 2=OUT", { blocks, header }).curves).toMatchObject([
      { layer: "True", rgb: 255, lineWeight: 0.35, lineType: { pattern: [20, -10] } },
      { layer: "True", rgb: 0x123456 },
    ]);
  });

  it.each([
    ["39=18", "thickness"],
    ["440=33554559", "transparency"],
    ["8=True", "transparency"],
    ["347=4A", "material"],
    ["390=4B", "plot style"],
    ["284=1", "shadow mode"],
    ["420=255 430=RAL$5002", "colour name"],
    ["6=Fence", "symbols of a line type"],
    ["102={ACAD_XDICTIONARY 360=4C 102=}", "extension dictionary"],
  ])("counts %s as %s", (tags, name) => {
    expect(drawn(lineWith(tags)).omitted).toEqual({ [name]: 1 });
  });

  it("counts XDATA, vertex data, groups and the draw order", () => {
    const entities = `${lineWith("5=A1")} 1001=PE_URL 1000=x 0=LWPOLYLINE 10=0 20=0 91=7 10=1 20=1 0=ENDSEC 0=SECTION 2=OBJECTS 0=GROUP 340=A1`;
    expect(drawn(entities).omitted).toEqual({ XDATA: 1, "vertex data": 1, "membership of a group": 1 });
    expect(readDxf(fixture("draw-order.dxf")).drawing().omitted).toEqual({ "place in the draw order": 4 });
  });

  it("counts the text that shows, once for each copy, and marks the edges of hatches", () => {
    const blocks = block("B", "0=MTEXT 0=ATTDEF 70=0 0=ATTDEF 70=2");
    const entities = `0=INSERT 2=B 70=2 44=5 0=ATTRIB 70=0 0=ATTRIB 70=1 0=SEQEND 0=TEXT 60=1 0=POINT ${hatch(["72=1 11=1 21=1"])}`;
    expect(drawn(entities, { blocks })).toMatchObject({ texts: 5, curves: [{ hatch: true }], omitted: { POINT: 1 } });
  });
});

describe("a join", () => {
  const differences = ["62=5", "420=255", "370=100", "6=DASHED", "440=33554559", "39=2", "347=4A", "390=4B", "60=1"];
  const join = (first, second, parts?) =>
    rewrite(dxf(`${lineWith(`8=0 ${first}`)} ${lineWith(`8=0 ${second}`, 1)}`, { tables, ...parts }), {
      join: true,
      tolerance: 0.1,
    });

  it.each(differences)("keeps apart what differs in %s, and keeps it where they agree", async (tags) => {
    expect(typesOf((await join("", tags)).text)).toEqual(["LINE", "LINE"]);
    const { text } = await join(tags, tags);
    expect([typesOf(text), tagsOf(text)]).toEqual([["LWPOLYLINE"], expect.stringMatching(`0=LWPOLYLINE .*${tags}`)]);
  });

  it("keeps apart two line weights, two scales of a line type, and two directions of a thickness", async () => {
    const { text } = await rewrite(fixture("join-lineweight.dxf"), { join: true, tolerance: 0.1 });
    const others = [await join("6=DASHED", "6=DASHED 48=2"), await join("39=2", "39=2 230=-1")];
    for (const each of [text, ...others.map((result) => result.text)]) expect(typesOf(each)).toEqual(["LINE", "LINE"]);
  });

  it("keeps apart in a block what an insert would colour differently", async () => {
    const blocks = block("B", `${lineWith("8=0")} ${lineWith("8=0 62=7", 1)}`);
    const text = dxf("0=INSERT 8=Red 2=B", { tables, blocks });
    expect((await rewrite(text, { join: true, tolerance: 0.1 })).text).toBe(text);
  });

  it("says when a thickness cannot follow the path", async () => {
    const slanted = "39=2 210=0.6 220=0 230=0.8";
    expect((await join(slanted, slanted)).notes).toMatch(/thickness is left out/);
  });
});

describe("a rewrite", () => {
  const SIMPLIFY = { simplify: true, tolerance: 0.05 };

  it.each([SIMPLIFY, { ...SIMPLIFY, beziers: true }, { ...SIMPLIFY, arcs: true, explode: true }])(
    "keeps a thickness with %j",
    async (options) => {
      const { text } = await rewriteWithin(fixture("thickness.dxf"), options);
      expect(text.length).toBeLessThan(fixture("thickness.dxf").length * 1.5);
      for (const entity of entitiesOf(text)) expect([entity.type === "SPLINE", entity[39]]).toEqual([false, [18]]);
    },
  );

  it("keeps the direction of a thickness", async () => {
    const { text } = await rewriteWithin(dxf(parabolaWith("39=2 230=-1")), { ...SIMPLIFY, degree: 1 });
    const [{ 39: thickness, 230: normal = [1] }] = entitiesOf(text);
    expect(thickness[0] * normal[0]).toBe(-2);
  });

  it("keeps every common property, on each entity that it makes", async () => {
    const common =
      "67=0 410=Model 8=cut 6=DASHED 347=4A 62=1 370=35 48=2 60=0 420=255 430=A$B 440=33554559 390=4B 284=1";
    const { text } = await rewrite(dxf(`${parabolaWith(common)} 1001=APP 1000=x`), { explode: true });
    expect(
      tagsOf(text).match(new RegExp(`${common.replace("$", "\\$")} [^A]*AcDbLine [^A]*1001=APP`, "g")),
    ).toHaveLength(29);
  });

  it("says what a smoothed polyline and its vertices lose", async () => {
    const vertices = PARABOLA.map((point, i) => `0=VERTEX 62=${i} ${pointTags([point])}`).join(" ");
    const { notes } = await rewrite(dxf(`0=POLYLINE 70=4 ${vertices} 0=SEQEND`), { ...SIMPLIFY, arcs: true });
    expect(notes).toMatch(/smoothed polyline.*\n.*single vertices/);
  });

  it.each([
    SIMPLIFY,
    { ...SIMPLIFY, beziers: true },
    { ...SIMPLIFY, degree: 2, join: true },
    { points: true, tolerance: 0.05 },
  ])("puts no spline into R12 with %j", async (options) => {
    const { text, notes } = await rewrite(fixture("r12-simplify.dxf"), options);
    expect(new Set(typesOf(text))).toEqual(new Set(["POLYLINE", "VERTEX", "SEQEND"]));
    expect(typesOf(text).length).toBeLessThan(70);
    expect(notes).toMatch(/R12 has no splines/);
  });

  it("gives a circle of R12 as lines where polynomials are asked for", async () => {
    const options = { shapes: true, polynomial: true, tolerance: 0.05 };
    const { text } = await rewriteWithin(dxf(circleWith("8=0", 0), { header: "9=$ACADVER 1=AC1009" }), options);
    expect(typesOf(text)[0]).toBe("POLYLINE");
  });
});

describe("a new file", () => {
  const colours = ["420=16711680", "420=16646144", "420=255", "62=5", "62=7", "420=0", "420=16777215"];
  const coloured = dxf(colours.map((tags, i) => circleWith(`8=0 ${tags}`, i)).join(" "));

  it("gets the nearest index in R12, and keeps colours distinct", async () => {
    const { text, notes } = await rewrite(coloured, R12);
    expect(entitiesOf(text).map((entity) => entity[62][0])).toEqual([1, 10, 170, 5, 7, 18, 255]);
    expect([text.includes("\n420"), notes]).toEqual([false, expect.stringMatching(/no true colours.*\(5 curves\)/)]);
  });

  it("reads back with its looks, and gives a layer its commonest colour", async () => {
    const entities = ["8=red", "8=red", "8=red 62=7 48=2", "8=True 370=211"].map((tags, i) => lineWith(tags, 5 * i));
    const { curves } = drawn(entities.join(" "));
    const { bytes } = writeDxf({ curves, omitted: {} });
    const lookOf = ({ layer, colour, rgb, lineType, lineWeight }) => [
      layer,
      rgb ?? colour,
      lineType?.pattern,
      lineWeight,
    ];
    expect(readDxf(bytes).drawing().curves.map(lookOf)).toEqual(curves.map(lookOf));
    const { layer } = (await new Parser().parse(textOf(bytes))).tables;
    expect(layer.records.slice(0, 2).map(({ name, color }) => `${name} ${color}`)).toEqual(["0 7", "red 1"]);
  });

  it("keeps layers apart whose names it has to change", () => {
    const curves = ["a/b", "a:b", "A/B"].map((layer) => ({ curve: { points: PARABOLA.slice(0, 2) }, layer }));
    const read = readDxf(writeDxf({ curves, omitted: {} }).bytes).drawing();
    expect(read.curves.map(({ layer }) => layer)).toEqual(["a_b", "a_b-2", "a_b"]);
  });

  it("of R12 keeps dashes, says that it has no weights, and leaves SEQEND without a layer for FreeCAD", async () => {
    const { text, notes, after } = await rewrite(dxf(parabolaWith("8=Red"), { tables }), R12);
    expect(after.drawing().curves[0].lineType).toEqual({ name: "DASHED", pattern: [2, -1] });
    expect([notes, tagsOf(text)]).toEqual([
      expect.stringMatching(/no line weights/),
      expect.stringMatching(/0=SEQEND 0=ENDSEC/),
    ]);
  });

  it("keeps the usual ink that is stated as white from vanishing on paper", async () => {
    const white = dxf(circleWith("62=7 420=16777215", 0));
    expect(entitiesOf((await rewrite(white, R12)).text)[0][62]).toEqual([7]);
    expect((await rewrite(white, { format: "svg" })).text).not.toContain("#fff");
  });

  it("has an outline once, though a hatch runs along it", async () => {
    const corners = "10=0 20=0 10=40 20=0 10=40 20=20 10=0 20=20";
    const { text } = await rewrite(
      dxf(`0=LWPOLYLINE 70=1 ${corners} 0=HATCH 62=7 91=1 92=3 72=0 73=1 93=4 ${corners} 97=0`),
      R12,
    );
    expect(typesOf(text).filter((type) => type === "POLYLINE")).toHaveLength(1);
  });

  it("carries colours to SVG", async () => {
    const { text } = await rewrite(fixture("colours-to-svg.dxf"), { format: "svg" });
    expect(text).toMatch(/#ff0000.*#0000ff/s);
  });

  it("starts with its stamp", () => {
    const { bytes } = writeDxf({ curves: [], omitted: {}, stamp: "lowerdeg cut: x" });
    expect(textOf(bytes)).toMatch(/^999\nlowerdeg cut: x\n {2}0\nSECTION/);
  });
});

describe("the unit", () => {
  const withHeader = (header) => dxf(parabolaWith("8=0"), { header: `9=$ACADVER 1=AC1015 ${header}` });

  it.each([
    ["9=$MEASUREMENT 70=1", "mm"],
    ["9=$INSUNITS 70=0 9=$MEASUREMENT 70=1", "mm"],
    ["9=$INSUNITS 70=1 9=$MEASUREMENT 70=1", undefined],
    ["9=$MEASUREMENT 70=0", undefined],
  ])("that %s leaves to assume is %s", (header, name) => {
    expect(open("0=POINT", { header }).assumedUnit?.name).toBe(name);
  });

  it.each([
    ["9=$INSUNITS 70=4", "$INSUNITS 70=4 9=$MEASUREMENT 70=1"],
    ["9=$INSUNITS 70=1", "$INSUNITS 70=1 9=$MEASUREMENT 70=0"],
    ["9=$MEASUREMENT 70=1", "$INSUNITS 70=4 9=$MEASUREMENT 70=1"],
    ["", "$INSUNITS 70=0 9=$EXTMIN"],
  ])("of %j is written to R12 in both variables", async (header, written) => {
    expect(tagsOf((await rewrite(withHeader(header), R12)).text)).toContain(written);
  });
});
