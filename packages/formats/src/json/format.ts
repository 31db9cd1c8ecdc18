import { NURBS_CURVES, type Registration } from "../shared/registration.js";
import { detectJson } from "./detect.js";

const registration = (format: "json" | "jsonl"): Omit<Registration, "title" | "extensions"> => ({
  content: "entries",
  metric: "parametric",
  holds: { ...NURBS_CURVES, surfaces: true, intervals: true },
  recognises: (bytes, named) => detectJson(bytes, named === "jsonl") === format,
  async read(bytes, _, options) {
    const { readJson, readJsonLines } = await import("./read.js");
    // A file with no mark comes here by its name. As JSON it gets the clearer message.
    return format === "jsonl" && detectJson(bytes, true) ? readJsonLines(bytes, 1, options) : readJson(bytes, options);
  },
  async loadWriter() {
    const { writeJson } = await import("./write.js");
    return { write: (drawing, { errorBounds }) => writeJson(drawing, format, errorBounds) };
  },
  async loadRelay() {
    const { relayJson } = await import("./write.js");
    return (bytes) => relayJson(bytes, format);
  },
});

export const json: Registration = { ...registration("json"), title: "JSON", extensions: [".json"] };

export const jsonl: Registration = {
  ...registration("jsonl"),
  title: "JSON Lines",
  extensions: [".jsonl", ".ndjson"],
  streamed: true,
};
