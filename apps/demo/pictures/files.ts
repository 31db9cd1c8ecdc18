// Pictures of the example files.
import { degreeOf, type Geometry, isSurface, type Point } from "@lowerdeg/core";
import { type FileOptions, formatBound, type Glyph, openFile, reduceFile } from "@lowerdeg/formats";
import { plot, reductionScene } from "@lowerdeg/formats/plot";
import wingFile from "../../../examples/wing.json?raw";
import { storedPoints } from "../src/drawing/glyph.js";
import { project, VIEWS } from "../src/drawing/project.js";
import { eachPoint } from "../src/drawing/strokes.js";
import { jointsOf, netOf, strokesOf } from "../src/drawing/wires.js";
import { sampleNamed } from "../src/files/samples.js";
import cu2qu from "./cu2qu.json";
import { type Colour, dots, label, rings, stroke } from "./marks.js";
import { type Panel, sheet } from "./sheet.js";

async function reduceSample(name: string, options: FileOptions) {
  const file = await sampleNamed(name)?.load();
  if (!file) throw new Error(`there is no example ${name}`);
  const input = await openFile(new Uint8Array(await file.arrayBuffer()), name);
  const reduced = await reduceFile(input, options);
  const { before = [], after = [], unchanged = [], openEnds = [], arcCount } = await reductionScene(input, reduced);
  const { summary } = reduced;
  const proven = `proven error ≤ ${formatBound(summary.worstBound, summary.unit)}`;
  return { input, reduced, summary, proven, before, after, unchanged, openEnds, arcCount };
}

const wires = (shapes: readonly Geometry[]) => strokesOf(shapes).strokes;
const seen = (shapes: readonly Geometry[]) => project(wires(shapes), VIEWS["3D"]);

/** What `lowerdeg plot examples/wing.json -t 0.1` writes. */
export async function wing(): Promise<string> {
  const input = await openFile(new TextEncoder().encode(wingFile), "wing.json");
  const reduced = await reduceFile(input, { degree: 3, tolerance: 0.1 });
  return plot({ ...(await reductionScene(input, reduced)), title: "wing.json" });
}

/** A drawing as joined arcs, with its gap. */
export async function cutter(): Promise<string> {
  const { proven, ...scene } = await reduceSample("part.dxf", { cut: true, tolerance: "0.02mm" });
  const { before, after, openEnds, arcCount } = scene;
  const marks = [
    stroke(wires(before), "before", "broad"),
    stroke(wires(after), "after"),
    dots(jointsOf(after), "after"),
    rings(openEnds, "alarm", 10),
    label("a gap", openEnds[0], [42, 7], "alarm"),
  ];
  const title = `${arcCount} lines and arcs`;
  return sheet(
    "A drawing as lines and arcs, with its open ends marked",
    [{ panels: [{ marks, title, note: proven }] }],
    {
      before: "original",
      after: "result",
      alarm: `${openEnds.length} open ends`,
    },
  );
}

/** A traced picture, before and after it is simplified. */
export async function traced(): Promise<string> {
  const { summary, proven, before, after, unchanged } = await reduceSample("traced.svg", {
    degree: 3,
    simplify: true,
    tolerance: 0.1,
  });
  const marks = [
    stroke(wires(unchanged), "ink", "fine"),
    stroke(wires(after), "after", "fine"),
    dots(jointsOf(before), "before", 1.4),
    dots(jointsOf(after), "after", 4),
  ];
  return sheet("A traced whale, and the few curves that replace its lines", [{ panels: [{ marks, note: proven }] }], {
    before: `as traced: ${summary.segmentsBefore} segments`,
    after: `simplified: ${summary.segmentsAfter} segments`,
  });
}

/** A model's surfaces with their control nets, before and after. */
export async function model(): Promise<string> {
  const { proven, before, after, unchanged } = await reduceSample("block.step", { degree: 3, tolerance: "0.01mm" });
  const panel = (shapes: readonly Geometry[], colour: Colour, note: string): Panel => {
    const surface = shapes.find(isSurface);
    if (!surface) throw new Error("the model has no surface");
    const net = project(netOf(surface), VIEWS["3D"]);
    const marks = [
      stroke(seen(unchanged), "ink", "fine"),
      stroke(net, colour, "faint"),
      stroke(seen(shapes.filter((shape) => shape !== surface)), colour),
      dots([...eachPoint([net])], colour, 2),
    ];
    return { marks, colour, title: `degree ${[surface.degree].flat().join(" × ")}`, note };
  };
  const panels = [panel(before, "before", "with its control net"), panel(after, "after", proven)];
  return sheet("A block whose top face and edges become cubic", [{ panels }]);
}

/** A surface and its edges, before and after. */
export async function blade(): Promise<string> {
  const { proven, before, after } = await reduceSample("blade.igs", { degree: 3, tolerance: "0.01mm" });
  const panel = (shapes: readonly Geometry[], colour: Colour, note: string): Panel => ({
    marks: [stroke(seen(shapes), colour, "fine")],
    title: `degree ${Math.max(...shapes.map(degreeOf))}`,
    note,
    colour,
  });
  const panels = [panel(before, "before", "lines of equal parameter"), panel(after, "after", proven)];
  return sheet("A blade and its cubic, at equal parameters", [{ panels }]);
}

/** A glyph's points as CFF stores them, and as TrueType from lowerdeg; with `peer`, also from cu2qu. */
export async function glyph(peer: boolean): Promise<string> {
  const [plain, simplified] = await Promise.all(
    [false, true].map((simplify) => reduceSample("Sample.otf", { degree: 2, simplify })),
  );
  const [cff, ours, fewer] = [plain.input, await plain.reduced.open(), await simplified.reduced.open()].map(
    ({ font }): Glyph => {
      if (!font) throw new Error("the example is no font");
      return font.glyph(font.ids.indexOf(cu2qu.glyph));
    },
  );
  const panel = (
    title: string,
    colour: Colour,
    { contours }: Glyph,
    { nodes, handles }: Record<"nodes" | "handles", Point[]> = storedPoints(contours),
  ): Panel => ({
    marks: [stroke(contours, colour, "fine"), dots(nodes, colour), rings(handles, colour, 2.8)],
    title,
    note: `${nodes.length + handles.length} points`,
    colour,
  });
  const first = peer ? panel("cu2qu", "ink", cff, cu2qu) : panel("OTF, cubic", "before", cff);
  const panels = [
    first,
    panel(peer ? "lowerdeg" : "TTF, quadratic", "after", ours),
    panel("with --simplify", "after", fewer),
  ];
  return sheet("The points that a font stores for the letter s", [{ panels }]);
}
