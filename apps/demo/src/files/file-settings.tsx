import { LIMITS } from "@lowerdeg/core";
import { FORMATS, type Format } from "@lowerdeg/formats";
import { askedFormat, candidatesFor, optionsInUse, purposesFor } from "../state/purposes.js";
import { type FileOptions, MOST, OUTPUT_FORMATS, type Purpose, UNITS } from "../state/state.js";
import { Slider, Toggle } from "../ui/inputs.js";
import { EndsSelect, Select } from "../ui/select.js";
import { PurposePicker } from "./purpose-picker.js";

const METRICS = [
  { value: "", label: "by the format" },
  { value: "parametric", label: "parametric" },
  { value: "shape", label: "shape" },
];

const UNIT_CHOICES = [{ value: "", label: "by the file" }, ...UNITS.map((unit) => ({ value: unit, label: unit }))];

function formatChoices(isFont: boolean) {
  const formats = OUTPUT_FORMATS.filter((format) => isFont || FORMATS[format].content !== "font");
  return [
    { value: "", label: isFont ? "by the input" : "the same format" },
    ...formats.map((format) => ({ value: format, label: format.toUpperCase() })),
  ];
}

interface Props {
  readonly options: FileOptions;
  /** The format of the open file. */
  readonly input?: Format;
  /** The purpose of the result on show. */
  readonly found?: Purpose;
  onChange(options: FileOptions): void;
}

/** What is asked of a file. */
export function FileSettings({ options, input, found, onChange }: Props) {
  const set = (change: Partial<FileOptions>) => onChange({ ...options, ...change });
  const candidates = candidatesFor(options, input);
  const isOpen = candidates.length > 1 || (options.purpose === "auto" && !input);
  const purpose = isOpen ? candidates.find((each) => each === found) : candidates[0];
  const uses = optionsInUse(options, purpose ?? "degree", input);
  const isFont = input !== undefined && FORMATS[input].content === "font";
  const flag = (name: "relative" | "polynomial" | "simplify" | "join" | "shapes", label: string) =>
    uses[name] && <Toggle label={label} on={options[name]} onChange={(on) => set({ [name]: on || undefined })} />;
  return (
    <>
      <PurposePicker
        purpose={purpose}
        served={purposesFor(options, input)}
        degree={options.degree}
        hint={isOpen ? "Until you pick one, the page takes one that changes the file." : undefined}
        onChange={(next) => set({ purpose: next, ...(next === "arcs" && { cut: options.cut ?? true }) })}
      />
      <section>
        <h2>{uses.degree ? "What degree, and how close?" : "How close?"}</h2>
        {uses.degree && (
          <Slider
            label="Degree"
            whole
            value={options.degree}
            least={1}
            most={LIMITS.degree}
            range={[1, 9]}
            onChange={(degree) => set({ degree, purpose: purpose ?? "degree" })}
          />
        )}
        <label class="field">
          <span>Tolerance</span>
          <input
            type="text"
            placeholder={isFont ? "1/1000 em" : "1e-5 of the size"}
            maxLength={MOST.toleranceLength}
            value={options.tolerance ?? ""}
            onInput={({ currentTarget }) => set({ tolerance: currentTarget.value.trimStart() || undefined })}
          />
        </label>
        <p class="hint">{isFont ? "In the font's units." : "In the file's units, or with a unit, as in 0.01mm."}</p>
        {uses.unit && (
          <Select label="File's unit" value={options.unit} choices={UNIT_CHOICES} onChange={(unit) => set({ unit })} />
        )}
        {flag("relative", "As a fraction of each curve's size")}
      </section>
      <section>
        <h2>Options</h2>
        {purpose === "arcs" && uses.unit && (
          <Toggle label="Only what is cut, each line once" on={uses.cut} onChange={(cut) => set({ purpose, cut })} />
        )}
        {flag("join", "Join the pieces into paths")}
        {uses.gap && (
          <label class="field">
            <span>Bridge gaps</span>
            <input
              type="text"
              placeholder="up to, say, 0.1mm"
              maxLength={MOST.toleranceLength}
              value={options.gap ?? ""}
              onInput={({ currentTarget }) => set({ gap: currentTarget.value.trimStart() || undefined })}
            />
          </label>
        )}
        {flag("shapes", "Replace round shapes too")}
        {flag("simplify", "Also thin out dense paths")}
        {uses.dxfVersion && (
          <Toggle
            label="Write R12, for old machines"
            on={options.dxfVersion === "R12"}
            onChange={(on) => set({ dxfVersion: on ? "R12" : undefined })}
          />
        )}
        {flag("polynomial", "Replace all rational curves too")}
        <Toggle
          label="Take longer, for fewer points"
          on={options.effort === "best"}
          onChange={(on) => set({ effort: on ? "best" : undefined })}
        />
        {uses.metric && (
          <Select label="Metric" value={options.metric} choices={METRICS} onChange={(metric) => set({ metric })} />
        )}
        {uses.ends && <EndsSelect value={options.ends} onChange={(ends) => set({ ends })} />}
        <Select
          label="Write"
          value={askedFormat(options, input)}
          choices={formatChoices(isFont)}
          onChange={(format) => set({ format })}
        />
      </section>
    </>
  );
}
