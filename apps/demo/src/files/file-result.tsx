import type { Change } from "@lowerdeg/formats";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { askedFormat } from "../state/purposes.js";
import type { Store } from "../state/use-app-state.js";
import { Icon } from "../ui/icon.js";
import { JobStatus } from "../ui/job-status.js";
import type { Output } from "../work/jobs.js";
import type { Row } from "../work/reduce-upload.js";
import { useJob } from "../work/use-job.js";
import { ChangeDetail } from "./change-detail.js";
import { FileReport } from "./file-report.js";
import { GlyphDetail } from "./glyph-detail.js";
import { outputName } from "./output-name.js";
import { Picture } from "./picture.js";
import { Specimen } from "./specimen.js";
import { UnitQuestion } from "./unit-question.js";
import type { OpenFile } from "./use-open-file.js";

function Download({ blob, name }: { blob: Blob; name: string }) {
  const url = useMemo(() => URL.createObjectURL(blob), [blob]);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  return (
    <a class="button primary" href={url} download={name}>
      <Icon name="download" />
      Download
    </a>
  );
}

interface OutcomeProps {
  readonly file: File;
  readonly output: Output<"reduceUpload">;
  readonly store: Store;
}

function Outcome({ file, output, store }: OutcomeProps) {
  const { overview, summary, rows, blob } = output;
  const [picked, pick] = useState<Change>();
  const [glyph, pickGlyph] = useState<string>();
  const selected = rows.some(({ change }) => change === picked) ? picked : undefined;
  const shownGlyph = output.firstGlyph === undefined ? undefined : (glyph ?? output.firstGlyph);
  const stage = useRef<HTMLDivElement>(null);
  const isSelected = ({ item, change }: Row) =>
    shownGlyph === undefined ? change === selected : item.id === shownGlyph;
  function select(row: Row) {
    if (shownGlyph === undefined) pick(isSelected(row) ? undefined : row.change);
    else pickGlyph(row.item.id);
    // On a narrow screen the picture is above the list.
    stage.current?.scrollIntoView({ block: "nearest" });
  }
  return (
    <div class={shownGlyph === undefined ? "outcome" : "outcome font"}>
      <div class="stage" ref={stage}>
        {shownGlyph !== undefined ? (
          <>
            <Specimen before={file} after={blob} text={store.state.text} onText={(text) => store.set({ text })} />
            <GlyphDetail before={file} after={blob} id={shownGlyph} onPick={pickGlyph} />
          </>
        ) : selected ? (
          <ChangeDetail change={selected} summary={summary} onClose={() => pick(undefined)} onPlay={store.open} />
        ) : (
          <Picture {...overview} unit={summary.unit?.name} />
        )}
      </div>
      <FileReport output={output} store={store} isSelected={isSelected} onSelect={select} />
    </div>
  );
}

/** A file at work: its progress, then its picture, its report and the result to save. */
export function FileResult({ file, store, onFound }: { file: File; store: Store; onFound: OpenFile["learn"] }) {
  const options = store.state.fileOptions;
  const job = useJob(
    "reduceUpload",
    useMemo(() => ({ file, options }), [file, options]),
  );
  const { output, fault } = job.input?.file === file ? job : { output: undefined, fault: undefined };
  useLayoutEffect(() => output && onFound({ format: output.summary.inputFormat, purpose: output.purpose }), [output]);
  const lacksUnit = fault ? fault.includes("--unit") : output?.summary.cut !== undefined && !output.summary.unit;
  return (
    <section class="panel file" aria-label="File" data-stale={job.isSlow} aria-busy={job.status === "working"}>
      <header>
        <div class="title">
          <h2>{file.name}</h2>
          <p class="hint" role="status">
            {output?.headline}
          </p>
        </div>
        {output && job.status === "ended" && (
          <Download
            blob={output.blob}
            name={outputName(file.name, output.summary.inputFormat, askedFormat(options, output.summary.inputFormat))}
          />
        )}
      </header>
      {lacksUnit && <UnitQuestion onAnswer={(unit) => store.set({ fileOptions: { ...options, unit } })} />}
      {fault && !lacksUnit && (
        <div class="refusal">
          <p class="fault" role="alert">{`${file.name}: ${fault}`}</p>
          <p class="hint">Nothing was written. Change the settings, or drop another file.</p>
        </div>
      )}
      {output && <Outcome file={file} output={output} store={store} />}
      <JobStatus job={job} />
    </section>
  );
}
