import type { FileOptions } from "../state/state.js";

const TEXTS = import.meta.glob<string>("../../../../examples/*.{dxf,svg,step,igs,jsonl}", {
  query: "?raw",
  import: "default",
});
// A font comes as a data URL inside a script, since the page may fetch nothing else.
const URLS = import.meta.glob<string>("../../../../examples/*.otf", { query: "?inline", import: "default" });

const bytesOf = (url: string) => Uint8Array.from(atob(url.slice(url.indexOf(",") + 1)), (char) => char.charCodeAt(0));

/** The settings that some examples were made for. */
const OPTIONS: Readonly<Partial<Record<string, FileOptions>>> = {
  "blade.igs": { purpose: "degree", degree: 3, tolerance: "0.01mm" },
  "part.dxf": { purpose: "arcs", degree: 3, tolerance: "0.02mm", cut: true },
  "traced.svg": { purpose: "simplify", degree: 3, tolerance: "0.1" },
};

/** The example files. Each is loaded when it is asked for. */
export const SAMPLES = Object.keys({ ...URLS, ...TEXTS })
  .map((path) => {
    const name = path.slice(path.lastIndexOf("/") + 1);
    const read = async () => (path in TEXTS ? TEXTS[path]() : bytesOf(await URLS[path]()));
    return { name, options: OPTIONS[name], load: async () => new File([await read()], name) };
  })
  .sort((a, b) => a.name.localeCompare(b.name, "en"));

/** The example file of this name, if there is one. */
export const sampleNamed = (name?: string) => SAMPLES.find((sample) => sample.name === name);
