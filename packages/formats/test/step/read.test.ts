import { readFileSync } from "node:fs";
import { isStep, readStep } from "@lowerdeg/formats/step";
import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { expectWritten, fromLatin1, QUINTIC, reduceModel, SHEET } from "../shared/model/support.js";
import { fuzz } from "../shared/placement/support.js";
import { bezier, context, frame, holding, open, patch, pointList, step } from "./support.js";

const TEXT = step(`#1=${bezier(QUINTIC)};\n${holding("#1")}`);
const FIVE = pointList(QUINTIC.points.slice(0, 5));
const read = (text) => readStep(fromLatin1(text));
const named = (name) => TEXT.replace("CURVE(''", () => `CURVE(${name}`);

describe("the syntax of a file", () => {
  it.each([
    ["CRLF", TEXT.replaceAll("\n", "\r\n")],
    ["no line breaks", TEXT.replaceAll("\n", "")],
    ["lines cut at a fixed column", `ISO-10303-21;\n${TEXT.slice(14).replaceAll("\n", "").replace(/.{7}/g, "$&\n")}`],
    ["a byte-order mark and a comment first", `\xef\xbb\xbf/* a */ ${TEXT}`],
    ["blanks and comments between tokens", TEXT.replace(/[=(,]/g, " $& /* '); #77=X( */ ")],
    ["small letters", TEXT.replace("BEZIER_CURVE", "bezier_curve")],
    ["a name that looks like syntax", named("'it''s #77; /* ( \n'")],
    ["escapes and bytes that are not UTF-8", named("'\\X2\\00E4\\X0\\ \\X\\E4 \xe4\x81\xff \\\\'")],
    ["an apostrophe after \\S\\", named("'a\\S\\'b\\S\\''c\\S\\''")],
    ["a path that ends in \\S\\", named("'C:\\S\\'")],
    ["several data sections", TEXT.replace("#900=", "ENDSEC;DATA('more',('X'));#900=")],
    ["anchors and outer references", TEXT.replace("DATA;", "ANCHOR;<a>=#1;ENDSEC;REFERENCE;#5=<b.stp#c>;ENDSEC;DATA;")],
  ])("%s: it is recognised, read, kept and rewritten", (_, text) => {
    expect(isStep(fromLatin1(text))).toBe(true);
    expect(read(text).items.map(({ id, geometry }) => [id, geometry])).toEqual([["#1", QUINTIC]]);
    expect(reduceModel(readStep, text, { degree: 5, tolerance: 1e-3 }).text).toBe(text);
    expectWritten(reduceModel(readStep, text));
  });

  it.each(["", "ISO-10303-28", "0\nSECTION"])("does not take %j for STEP", (text) => {
    expect(isStep(fromLatin1(text))).toBe(false);
  });
});

describe("the forms of a spline", () => {
  it.each([
    ["UNIFORM_CURVE", "", [-2, -1, 0, 1, 2, 3, 4, 5]],
    ["QUASI_UNIFORM_CURVE", "", [0, 0, 0, 1, 2, 3, 3, 3]],
    ["BEZIER_CURVE", "", [0, 0, 0, 1, 1, 2, 2, 2]],
    ["B_SPLINE_CURVE_WITH_KNOTS", "(3,2,3),(0.,.5,1.E1),.UNSPECIFIED.", [0, 0, 0, 0.5, 0.5, 10, 10, 10]],
  ])("%s, simple and rational", (type, own, knots) => {
    const base = `2,${FIVE},.UNSPECIFIED.,.F.,.U.`;
    const { items } = open(`#1=${type}('',${base}${own && ","}${own});
      #2=(BOUNDED_CURVE()B_SPLINE_CURVE(${base})${type}(${own})CURVE()RATIONAL_B_SPLINE_CURVE((1.,2.,3.,2.,1.)));`);
    const curve = { degree: 2, points: QUINTIC.points.slice(0, 5), knots };
    expect(items.map(({ geometry }) => geometry)).toEqual([curve, { ...curve, weights: [1, 2, 3, 2, 1] }]);
  });

  it.each([
    ["UNIFORM_SURFACE", "", [-1, 0, 1, 2]],
    ["QUASI_UNIFORM_SURFACE", "", [0, 0, 1, 1]],
    ["BEZIER_SURFACE", "", [0, 0, 1, 1]],
    ["B_SPLINE_SURFACE_WITH_KNOTS", "(6,6),(2,2),(0.,1.),(3.,4.),.UNSPECIFIED.", [3, 3, 4, 4]],
  ])("%s, simple and rational, is read and written", (type, own, knots) => {
    const base = `5,1,(${SHEET.points.map(pointList)}),.UNSPECIFIED.,.F.,.F.,.U.`;
    const weights = SHEET.points.map((_, i) => [1, 1 + i]);
    const text = step(`#1=${type}('',${base}${own && ","}${own});
      #2=(B_SPLINE_SURFACE(${base})${type}(${own})RATIONAL_B_SPLINE_SURFACE((${weights.map((row) => `(${row})`)})));`);
    const { file, after, replacements } = reduceModel(readStep, text);
    const surface = { ...SHEET, knots: [expect.anything(), knots] };
    expect(file.items.map(({ geometry }) => geometry)).toEqual([surface, { ...surface, weights }]);
    expectWritten({ after, replacements });
  });

  it.each([
    [`B_SPLINE_CURVE_WITH_KNOTS('',4,${FIVE},$,$,$,(5,4),(0.,1.),$)`, /add up to 9/],
    [`B_SPLINE_CURVE_WITH_KNOTS('',4,${FIVE},$,$,$,(5,5),(1.,0.),$)`, /must not decrease/],
    [`(BEZIER_CURVE()B_SPLINE_CURVE(4,${FIVE},$,$,$)RATIONAL_B_SPLINE_CURVE((1,1,0,1,1)))`, /must be positive/],
    [`BEZIER_CURVE('',4,([1,0,0]),$,$,$)`, /#1000 is no CARTESIAN_POINT/],
    [`B_SPLINE_CURVE('',4,${FIVE},$,$,$)`, /no knots/],
    ["B_SPLINE_VOLUME_WITH_KNOTS('',1,4,2,())", /only B-spline curves and surfaces/],
  ])("reports one that it cannot replace: %#", (entity, reason) => {
    const { items, skipped } = open(`#1=${entity};`);
    expect(items).toEqual([]);
    expect(skipped).toMatchObject([{ id: "#1", line: 6, degree: 4, reason: expect.stringMatching(reason) }]);
  });
});

describe("units", () => {
  it.each([
    [{}, "mm"],
    [{ prefix: "$" }, "m"],
    [{ prefix: ".CENTI.", factor: 2.54 }, "in"],
  ])("%j is %s", (options, name) => {
    expect(open(`#1=${bezier(QUINTIC)};${holding("#1", options)}`).unit.name).toBe(name);
  });

  it("takes each context's own", () => {
    const file = open(`#1=${bezier(QUINTIC)};#2=${bezier(QUINTIC)};${holding("#1")}
      #3=SHAPE_REPRESENTATION('',(#2),#20);${context(20, { factor: 25.4 })}`);
    expect(file.items.map(({ scale }) => scale)).toEqual([1, 25.4]);
    expect(file.size).toBeCloseTo(25.4 * Math.hypot(10, 6));
    expect(file.notes).toEqual([expect.stringMatching(/different units.* in mm/)]);
  });
});

describe("a bad file", () => {
  const chain = (length, link) => Array.from({ length }, (_, i) => `#${i + 2}=${link(`#${i + 1}`)};`).join("");
  const loop = "#1=SHAPE_REPRESENTATION('',(#2),#9);#2=MAPPED_ITEM('',#3,$);#3=REPRESENTATION_MAP($,#1);#9=X();";
  it.each([
    [step(loop), "INVALID_FILE", /cyclic/],
    [step(`#1=A();#1=${bezier(QUINTIC)};`), "INVALID_FILE", /#1 is defined twice/],
    [step("#1=A('a);").replaceAll("\n", ""), "INVALID_FILE", /string that starts here never ends/],
    [step("#1=A()\n".repeat(200)), "INVALID_FILE", /line 107: expected ";"/],
    [step("#1=&SCOPE\n#2=A();"), "INVALID_FILE", /&SCOPE/],
    [`\xff\xfe${TEXT.replace(/./gs, "$&\0")}`, "INVALID_FILE", /in UTF-16/],
    [step(`#1=A${"(".repeat(100_000)};`), "LIMIT_EXCEEDED", /limit of 64/],
    [step(`#1=X();${chain(900, (id) => `OFFSET_SURFACE('',${id},1.,.F.)`)}`), "LIMIT_EXCEEDED", /limit of 64/],
  ])("is refused: %#", (text, code, message) => expectError(() => read(text), code, message));

  it.each(["FILE_SCHEMA(('IFC4'));", "FILE_SCHEMA(('IFC2X3'));", "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));", ""])(
    "is refused as IFC by its entities, whatever its header says: %s",
    (schema) => {
      const text = readFileSync(new URL("fixtures/quintic.ifc", import.meta.url), "latin1");
      expectError(() => read(text.replace(/FILE_SCHEMA.*/, schema)), "INVALID_FILE", /^line 8: this is an IFC file/);
    },
  );

  it("is refused wherever it is cut off", () => {
    for (let length = 0; length < TEXT.length - 1; length += 3) {
      expectError(() => read(TEXT.slice(0, length)), "INVALID_FILE");
    }
  });

  it("is refused if a composite curve doubles at each level", () => {
    const levels = Array.from({ length: 40 }, (_, i) => {
      const [segment, curve] = [2 * i + 2, 2 * i + 3];
      return `#${segment}=COMPOSITE_CURVE_SEGMENT($,.T.,#${segment - 1});#${curve}=COMPOSITE_CURVE('',(#${segment},#${segment}),.F.);`;
    });
    expectError(() => open(`#1=${bezier(QUINTIC)};${levels.join("")}`), "LIMIT_EXCEEDED", /curves/);
  });

  it("is refused with our error or read, however it is damaged", () => {
    const mixed = step(`#1=${bezier(QUINTIC)};#2=${patch(SHEET)};#3=OFFSET_SURFACE('',#2,1.,.F.);#4=PCURVE('',#3,#5);
      #5=DEFINITIONAL_REPRESENTATION('',(#1),#910);#6=${frame()};#7=CIRCLE('',#6,2.);
      #8=TRIMMED_CURVE('',#7,(PARAMETER_VALUE(0.)),(<0,2,0>),.T.,.PARAMETER.);
      #9=TRIMMED_CURVE('',#1,(PARAMETER_VALUE(0.2)),(<5,0,0>),.T.,.PARAMETER.);#10=SURFACE_OF_REVOLUTION('',#9,#6);
      #11=CURVE_REPLICA('',#9,#12);#12=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',$,$,<1,1,1>,2.,$);
      ${holding("#4,#8,#10,#11")}`);
    const example = readFileSync(new URL("../../../../examples/block.step", import.meta.url));
    const words = ["'", "/*", "(", ")", ";", "#1", "#3,", "$,", "#8=X();", "ENDSEC;", "\n", "-", "1.E"];
    for (const sample of [example, fromLatin1(mixed)]) fuzz(readStep, sample, words, 400);
  });
});
