import type { LineType } from "../shared/drawing.js";
import { spacePairs } from "./geometry-pairs.js";
import { APPLICATION } from "./sections.js";
import type { Pair } from "./tags.js";

/** Pairs from a text of `code=value` entries, divided by semicolons. It must hold nothing that a user wrote. */
const fixed = (text: string): Pair[] =>
  text.split(";").map((entry) => [Number(entry.split("=")[0]), entry.split("=")[1]]);

const section = (name: string, pairs: readonly Pair[]): Pair[] => [[0, "SECTION"], [2, name], ...pairs, [0, "ENDSEC"]];

/** The handle of the block record of model space, which owns every entity. */
export const MODEL_RECORD = "1";
const PAPER_RECORD = "2";

/** The first handle that the skeleton does not fix. */
export const FIRST_FREE_HANDLE = 3;

/** What a new file needs around its entities. */
export interface Skeleton {
  readonly version: string;
  /** The value of $INSUNITS. */
  readonly units: number;
  readonly layers: readonly { readonly name: string; readonly colour: readonly Pair[] }[];
  readonly lineTypes: readonly LineType[];
  readonly low: readonly number[];
  readonly high: readonly number[];
  readonly takeHandle: () => string;
}

/** The pairs that stand before a file's entities, and after them. */
interface Wrapping {
  readonly before: Pair[];
  readonly after: Pair[];
}

const lineTypePairs = ({ name, pattern }: LineType, isR12 = false): Pair[] => [
  [2, name],
  ...fixed(`70=0;3=;72=65;73=${pattern.length}`),
  [40, pattern.reduce((sum, length) => sum + Math.abs(length), 0)],
  ...pattern.flatMap((length): Pair[] =>
    isR12
      ? [[49, length]]
      : [
          [49, length],
          [74, 0],
        ],
  ),
];

const plainLineType = (name: string): LineType => ({ name, pattern: [] });

function tables({ layers, lineTypes, low, high, takeHandle }: Skeleton): Pair[] {
  function table(
    type: string,
    subclass: string,
    records: readonly (readonly Pair[])[],
    handles: string[] = [],
  ): Pair[] {
    const owner = takeHandle();
    const record = (own: readonly Pair[], i: number): Pair[] => [
      [0, type],
      [type === "DIMSTYLE" ? 105 : 5, handles[i] ?? takeHandle()],
      ...fixed(`330=${owner};100=AcDbSymbolTableRecord;100=AcDb${subclass}TableRecord`),
      ...own,
    ];
    const head = `0=TABLE;2=${type};5=${owner};330=0;100=AcDbSymbolTable;70=${records.length}`;
    return [
      ...fixed(type === "DIMSTYLE" ? `${head};100=AcDbDimStyleTable` : head),
      ...records.flatMap(record),
      [0, "ENDTAB"],
    ];
  }
  const height = 1.1 * Math.max(high[0] - low[0], high[1] - low[1]) || 1;
  const view = `12=${(low[0] + high[0]) / 2};22=${(low[1] + high[1]) / 2};16=0;26=0;36=1;40=${height};41=1`;
  const allLineTypes = ["ByBlock", "ByLayer", "Continuous"].map(plainLineType).concat(lineTypes);
  return [
    ...table("VPORT", "Viewport", [fixed(`2=*Active;70=0;10=0;20=0;11=1;21=1;${view}`)]),
    ...table(
      "LTYPE",
      "Linetype",
      allLineTypes.map((each) => lineTypePairs(each)),
    ),
    ...table(
      "LAYER",
      "Layer",
      layers.map(({ name, colour }) => [[2, name], [70, 0], ...colour, ...fixed("6=Continuous;390=0")]),
    ),
    ...table("STYLE", "TextStyle", [fixed("2=Standard;70=0;40=0;41=1;50=0;71=0;42=2.5;3=txt;4=")]),
    ...table("VIEW", "View", []),
    ...table("UCS", "UCS", []),
    ...table("APPID", "RegApp", [fixed("2=ACAD;70=0"), fixed(`2=${APPLICATION};70=0`)]),
    ...table("DIMSTYLE", "DimStyle", [fixed("2=Standard;70=0")]),
    ...table("BLOCK_RECORD", "Block", [fixed("2=*Model_Space"), fixed("2=*Paper_Space")], [MODEL_RECORD, PAPER_RECORD]),
  ];
}

/** The units of $INSUNITS that are inches, feet, miles, microinches, mils and yards, and those of the US survey. */
const IMPERIAL = [1, 2, 3, 8, 9, 10, 21, 22, 23, 24];

/** The header's unit and extent. Some programs read only $MEASUREMENT; without a unit, it would pass for one. */
const sizePairs = ({ units, low, high }: Skeleton): Pair[] => [
  ...fixed(`9=$INSUNITS;70=${units}`),
  ...(units === 0 ? [] : fixed(`9=$MEASUREMENT;70=${IMPERIAL.includes(units) ? 0 : 1}`)),
  [9, "$EXTMIN"],
  ...spacePairs(10, low),
  [9, "$EXTMAX"],
  ...spacePairs(10, high),
];

const OPENING = fixed("0=SECTION;2=ENTITIES");

/** The header, and the tables, blocks and dictionaries that R2000 requires. */
export function wrapping(skeleton: Skeleton): Wrapping {
  const { version, takeHandle } = skeleton;
  const block = (name: string, owner: string): Pair[] => [
    ...fixed(`0=BLOCK;5=${takeHandle()};330=${owner};100=AcDbEntity;8=0;100=AcDbBlockBegin;2=${name};70=0`),
    ...fixed(`10=0;20=0;30=0;3=${name};1=;0=ENDBLK;5=${takeHandle()};330=${owner};100=AcDbEntity;8=0;100=AcDbBlockEnd`),
  ];
  const [root, groups] = [takeHandle(), takeHandle()];
  const body = [
    ...section("CLASSES", []),
    ...section("TABLES", tables(skeleton)),
    ...section("BLOCKS", [...block("*Model_Space", MODEL_RECORD), ...block("*Paper_Space", PAPER_RECORD)]),
  ];
  const objects = [
    ...fixed(`0=DICTIONARY;5=${root};330=0;100=AcDbDictionary;281=1;3=ACAD_GROUP;350=${groups}`),
    ...fixed(`0=DICTIONARY;5=${groups};330=${root};100=AcDbDictionary;281=1`),
  ];
  const header = fixed(`9=$ACADVER;1=${version};9=$DWGCODEPAGE;3=ANSI_1252;9=$HANDSEED;5=${takeHandle()}`);
  return {
    before: [...section("HEADER", [...header, ...sizePairs(skeleton)]), ...body, ...OPENING],
    after: [[0, "ENDSEC"], ...section("OBJECTS", objects), [0, "EOF"]],
  };
}

/** No more than the readers of R12 need. The variables for the unit are younger, and they pass over them. */
export function wrappingForR12(skeleton: Skeleton): Wrapping {
  const table = (type: string, records: readonly (readonly Pair[])[]): Pair[] => [
    ...fixed(`0=TABLE;2=${type};70=${records.length}`),
    ...records.flatMap((record): Pair[] => [[0, type], ...record]),
    [0, "ENDTAB"],
  ];
  const lineTypes = [plainLineType("CONTINUOUS"), ...skeleton.lineTypes].map((each) => lineTypePairs(each, true));
  const layers = skeleton.layers.map(({ name, colour }): Pair[] => [[2, name], [70, 0], ...colour, [6, "CONTINUOUS"]]);
  return {
    before: [
      ...section("HEADER", [...fixed("9=$ACADVER;1=AC1009"), ...sizePairs(skeleton)]),
      ...section("TABLES", [...table("LTYPE", lineTypes), ...table("LAYER", layers)]),
      ...OPENING,
    ],
    after: fixed("0=ENDSEC;0=EOF"),
  };
}
