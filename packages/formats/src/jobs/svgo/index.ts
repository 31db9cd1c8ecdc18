import { failOptions, show } from "@lowerdeg/core/kit";
import { reduce } from "@lowerdeg/reduce";
import { reduceToGrid } from "@lowerdeg/reducers-geometric/grid";
import { encodeText } from "../../shared/text.js";
import { withUnit } from "../../shared/units.js";
import { readSvg } from "../../svg/read.js";
import { Source } from "../../svg/source.js";
import { Markup } from "../../svg/xml.js";
import { runTasksNow } from "../reduce/run-tasks.js";
import { checkSettings, needsUnit, requestOf, type Settings } from "../settings.js";
import { markupOf, type SvgoNode } from "./markup.js";

export type { SvgoNode };

/** Options of {@link simplifyPaths}. They mean what they do to `reduceFile`. */
export interface SvgoOptions
  extends Pick<Settings, "tolerance" | "relative" | "corner" | "smooth" | "polynomial" | "effort"> {
  /** The highest degree allowed. Default: 3. */
  readonly degree?: number;
  /** Gets each sentence that the command line would print: what was left alone, or could not be followed. */
  onNote?(note: string): void;
}

/** A plugin as svgo 3 and 4 take it. */
export interface SvgoPlugin {
  readonly name: string;
  /** Rewrites the paths of a tree. */
  fn(root: SvgoNode): void;
}

const PASSED_ON = ["tolerance", "relative", "corner", "smooth", "polynomial", "effort", "degree"];

/**
 * An svgo plugin that does what `--simplify` does, with the same care for transforms and paint. Put it first, and switch
 * svgo's `convertPathData` off, which would round again. Under `multipass` it works in the first pass only, so that
 * errors do not add up.
 *
 * @throws `LowerdegError` with the code `INVALID_OPTION` for a bad option. The plugin throws `LIMIT_EXCEEDED` as
 * `readSvg` does.
 * @example
 * ```js
 * import { simplifyPaths } from "@lowerdeg/formats/svgo";
 * import { optimize } from "svgo";
 *
 * const { data } = optimize('<svg><path d="M0.001 0L5 .002 10.003 0 10 10Z"/></svg>', { plugins: [simplifyPaths({ tolerance: 0.1 })] });
 * console.log(data); // => <svg><path d="M0 0h10v10z"/></svg>
 * ```
 * @see `docs/guides/svg.md#inside-svgo`
 * @group Reducing
 */
export function simplifyPaths({ onNote, ...options }: SvgoOptions = {}): SvgoPlugin {
  const unknown = Object.keys(options).find((name) => !PASSED_ON.includes(name));
  if (unknown) failOptions(`there is no option ${show(unknown)}; the options are ${PASSED_ON.join(", ")}, onNote`);
  const settings = { ...options, degree: options.degree ?? 3, simplify: true };
  checkSettings(settings);
  function fn(root: SvgoNode, _?: unknown, info?: { readonly multipassCount?: number }): void {
    if (info?.multipassCount) return;
    const { text, elements } = markupOf(root);
    const file = withUnit(readSvg(encodeText(text)), undefined, needsUnit(settings));
    const request = requestOf(file, settings);
    const work =
      file.workFor?.(request, { fit: reduceToGrid, isDefaultTolerance: options.tolerance === undefined }) ?? file;
    const { replacements, reports } = runTasksNow(work, request, reduce);
    const { bytes, notes } = work.splice(replacements, request);
    for (const [i, { attributes }] of new Markup(new Source(bytes)).elements.entries()) {
      const own = elements[i];
      const data = attributes.get("d");
      if (data) own.d = data.value;
      for (const name in own) if (!attributes.has(name)) delete own[name];
    }
    const failures = [...work.skipped, ...reports.values()].flatMap(({ id, reason }) =>
      reason ? `${id}: ${reason}.` : [],
    );
    for (const note of [...work.notes, ...notes, ...failures]) onNote?.(note);
  }
  return { name: "lowerdeg", fn };
}
