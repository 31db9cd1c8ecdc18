// How an entity is shown: its own properties, and those that it takes from its layer or its insert.
import { INK, WHITE } from "../shared/colour.js";
import type { DrawnCurve, LineType } from "../shared/drawing.js";
import { times } from "../shared/placement/space.js";
import type { Entity } from "./entity.js";
import type { Header } from "./header.js";
import { normalOf } from "./shapes.js";
import { latin1, lenientNumber } from "./tags.js";

/** The line type without a pattern. */
export const CONTINUOUS = "CONTINUOUS";

/** What an entity may take from elsewhere (DXF reference, "Common group codes for entities"). */
interface Traits {
  readonly colour: Pick<DrawnCurve, "colour" | "rgb">;
  /** In capitals. */
  readonly lineType: string;
  /** In hundredths of a millimetre; negative for the default. */
  readonly weight: number;
  /** From 0 to 255, which is opaque. */
  readonly opacity: number;
}

const DEFAULT_TRAITS: Traits = { colour: {}, lineType: CONTINUOUS, weight: -3, opacity: 255 };

/** An entity's properties as it states them. Entities that state the same share one. */
export interface StatedLook {
  readonly layer: string;
  readonly traits: { readonly [Name in keyof Traits]: Traits[Name] | "layer" | "block" };
  readonly lineTypeScale: number;
  readonly isInvisible: boolean;
  /** The properties that only DXF has, by name. */
  readonly others: Readonly<Record<string, unknown>>;
}

/** An entity's properties where it is drawn. */
export interface Look {
  readonly traits: Traits;
  /** What its curves carry. */
  readonly drawn: Pick<DrawnCurve, "colour" | "rgb" | "lineType" | "lineWeight" | "style"> & { readonly layer: string };
  /** The names of what they do not. */
  readonly losses: readonly string[];
  /** A layer that is off hides its own curves. What is frozen or invisible also hides all that it inserts. */
  readonly hidden?: "off" | "frozen";
  /** Entities look alike if they agree in this. */
  readonly key: string;
}

/** The look around the entities of a space. */
export const OUTERMOST: Look = { traits: DEFAULT_TRAITS, drawn: { layer: "0" }, losses: [], key: "" };

const OTHERS = { 347: "material", 380: "plot style", 390: "plot style", 284: "shadow mode", 430: "colour name" };
const LOOK_CODES = new Set([8, 6, 62, 420, 370, 440, 48, 60, 39, ...Object.keys(OTHERS).map(Number)]);
const [BY_BLOCK, BY_LAYER] = [0, 256];
/** The bits of a transparency that say how it is given. */
const OPACITY = { byBlock: 1 << 24, own: 2 << 24 };

function colourOf(index: number, rgb: number | undefined): Traits["colour"] {
  const isIndex = Number.isInteger(index) && index > BY_BLOCK && index < BY_LAYER && (index !== INK || rgb === WHITE);
  return { ...(isIndex && { colour: index }), ...(rgb !== undefined && { rgb: rgb & 0xffffff }) };
}

/** How the values of a file are read. */
interface Values {
  readonly header: Header;
  text(entity: Entity, code: number): string | undefined;
  whole(entity: Entity, code: number): number | undefined;
}

/** The layers and line types of a file, and the looks of its entities. */
export class Looks {
  readonly #values: Values;
  readonly #layers = new Map<string, Pick<Look, "traits" | "hidden">>();
  /** The case of a layer's name does not count, so each gets its first spelling. */
  readonly #spellings = new Map<string, string>();
  readonly #patterns = new Map<string, LineType & { readonly hasSymbols: boolean }>();
  readonly #lineTypes = new Map<string, LineType>();
  readonly #stated = new Map<string, StatedLook>();
  readonly #resolved = new Map<Look, Map<StatedLook, Look>>();

  constructor(values: Values) {
    this.#values = values;
  }

  /** Takes in a record of the tables. */
  addRecord(record: Entity): void {
    const values = this.#values;
    const name = values.text(record, 2) ?? "";
    const valuesOf = (code: number): number[] =>
      record.all.filter((tag) => tag.code === code).map((tag) => lenientNumber(record.source, tag) ?? 0);
    if (record.type === "LTYPE") {
      this.#patterns.set(name.toUpperCase(), { name, pattern: valuesOf(49), hasSymbols: valuesOf(74).some(Boolean) });
    } else if (record.type === "LAYER") {
      const index = values.whole(record, 62) ?? INK;
      const traits = {
        colour: colourOf(Math.abs(index), values.whole(record, 420)),
        lineType: values.text(record, 6)?.toUpperCase() || CONTINUOUS,
        weight: values.whole(record, 370) ?? DEFAULT_TRAITS.weight,
        // A layer keeps this in its XDATA.
        opacity: (valuesOf(1071).find((value) => value >> 8 === OPACITY.own >> 8) ?? 255) & 255,
      };
      const hidden = (values.whole(record, 70) ?? 0) & 1 ? "frozen" : index < 0 ? "off" : undefined;
      this.#layers.set(name.toUpperCase(), { traits, hidden });
    }
  }

  stated(entity: Entity): StatedLook {
    const { bytes } = entity.source;
    let [text, isThick] = ["", false];
    for (const { code, valueStart, valueEnd } of entity.tags) {
      isThick ||= code === 39;
      if (LOOK_CODES.has(code)) text += `${code} ${latin1(bytes, valueStart, Math.min(valueEnd, valueStart + 1024))}\n`;
    }
    const thickness = isThick ? this.thicknessOf(entity) : undefined;
    if (thickness) text += thickness;
    const look = this.#stated.get(text) ?? this.#read(entity, thickness);
    this.#stated.set(text, look);
    return look;
  }

  /** Whether an entity has dashes, or may get them from an insert. */
  isPatterned(entity: Entity): boolean {
    const stated = this.stated(entity);
    return stated.traits.lineType === "block" || this.resolve(stated).drawn.lineType !== undefined;
  }

  /** How far an entity is extruded, and in which direction. */
  thicknessOf(entity: Entity): readonly number[] | undefined {
    const height = this.#values.whole(entity, 39);
    try {
      return height ? times(normalOf(entity), height) : undefined;
    } catch {
      // The entity is named as malformed where its curves are read.
      return undefined;
    }
  }

  #read(entity: Entity, thickness: unknown): StatedLook {
    const values = this.#values;
    const [index = BY_LAYER, rgb, weight = -1, opacity = 0, scale] = [62, 420, 370, 440, 48].map((code) =>
      values.whole(entity, code),
    );
    const lineType = values.text(entity, 6)?.toUpperCase() || "BYLAYER";
    const inherited = index === BY_LAYER ? "layer" : index === BY_BLOCK && "block";
    const others = Object.entries(OTHERS).flatMap(([code, name]) =>
      entity.has(Number(code)) ? [[name, values.text(entity, Number(code))]] : [],
    );
    return {
      layer: values.text(entity, 8) || "0",
      traits: {
        colour: (rgb === undefined && inherited) || colourOf(Math.abs(index), rgb),
        lineType: lineType === "BYLAYER" ? "layer" : lineType === "BYBLOCK" ? "block" : lineType,
        weight: weight === -1 ? "layer" : weight === -2 ? "block" : weight,
        opacity: opacity & OPACITY.own ? opacity & 255 : opacity & OPACITY.byBlock ? "block" : "layer",
      },
      lineTypeScale: scale && scale > 0 ? scale : 1,
      isInvisible: values.whole(entity, 60) === 1,
      others: Object.fromEntries(thickness ? [["thickness", thickness], ...others] : others),
    };
  }

  /** The look of an entity inside an insert, or in a space. */
  resolve(stated: StatedLook, outer = OUTERMOST): Look {
    const known = this.#resolved.get(outer) ?? new Map<StatedLook, Look>();
    const look = known.get(stated) ?? this.#resolve(stated, outer);
    this.#resolved.set(outer, known.set(stated, look));
    return look;
  }

  #resolve(stated: StatedLook, outer: Look): Look {
    // Inside a block, layer 0 stands for the layer of the insert.
    const named = stated.layer === "0" ? outer.drawn.layer : stated.layer;
    const layer = this.#spellings.get(named.toUpperCase()) ?? named;
    this.#spellings.set(named.toUpperCase(), layer);
    const table = this.#layers.get(layer.toUpperCase());
    const take = <Name extends keyof Traits>(name: Name): Traits[Name] => {
      const own = stated.traits[name];
      return own === "layer"
        ? (table?.traits ?? DEFAULT_TRAITS)[name]
        : own === "block"
          ? outer.traits[name]
          : (own as Traits[Name]);
    };
    const traits = {
      colour: take("colour"),
      lineType: take("lineType"),
      weight: take("weight"),
      opacity: take("opacity"),
    };
    const others = { ...stated.others, ...(traits.opacity < 255 && { transparency: traits.opacity }) };
    const lineType = this.#lineType(traits.lineType, stated.lineTypeScale);
    const lineWeight = traits.weight >= 0 ? traits.weight / 100 : undefined;
    const rest = JSON.stringify({
      lineType: lineType && [traits.lineType, stated.lineTypeScale],
      lineWeight,
      ...others,
    });
    const drawn = {
      layer,
      ...traits.colour,
      ...(lineType && { lineType }),
      ...(lineWeight !== undefined && { lineWeight }),
      ...(rest !== "{}" && { style: rest }),
    };
    const symbols = this.#patterns.get(traits.lineType)?.hasSymbols ? ["symbols of a line type"] : [];
    const hidden = stated.isInvisible ? "frozen" : table?.hidden;
    // The index beside a true colour is only a stand-in for it.
    const key = [
      layer.toUpperCase(),
      traits.colour.rgb === undefined && traits.colour.colour,
      traits.colour.rgb,
      hidden,
      rest,
    ].join(" ");
    return { traits, drawn, losses: [...Object.keys(others), ...symbols], hidden, key };
  }

  #lineType(key: string, ownScale: number): LineType | undefined {
    const { name = key, pattern } = this.#patterns.get(key) ?? {};
    if (key === CONTINUOUS || pattern?.length === 0) return undefined;
    const scale = ownScale * this.#values.header.lineTypeScale;
    const lineType = this.#lineTypes.get(`${scale} ${key}`) ?? { name, pattern: (pattern ?? []).map((x) => x * scale) };
    this.#lineTypes.set(`${scale} ${key}`, lineType);
    return lineType;
  }
}
