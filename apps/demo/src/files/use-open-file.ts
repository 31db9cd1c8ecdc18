import { type Format, formatOfName } from "@lowerdeg/formats";
import { useEffect, useState } from "preact/hooks";
import { FIRST_OPTIONS } from "../state/purposes.js";
import type { Purpose } from "../state/state.js";
import type { Store } from "../state/use-app-state.js";
import { sampleNamed } from "./samples.js";

/** What the work on a file has found out. */
interface Findings {
  readonly format?: Format;
  readonly purpose?: Purpose;
}

/** The file that the page works on, and the ways to change it. */
export interface OpenFile extends Findings {
  readonly file?: File;
  open(file: File): void;
  openSample(name: string): void;
  learn(findings: Findings): void;
}

/** Holds the user's file, or the example that the state names. */
export function useOpenFile({ state, set }: Store): OpenFile {
  const [held, hold] = useState<Findings & { file?: File }>({});
  const show = (file: File) => hold({ file, format: formatOfName(file.name) });
  useEffect(() => {
    let isWanted = true;
    sampleNamed(state.sample)
      ?.load()
      .then((file) => isWanted && show(file));
    return () => {
      isWanted = false;
    };
  }, [state.sample]);
  // The settings that an example came with were not the user's choice, so they leave with it.
  // A unit is said of one file, and would silently scale the next.
  const fileOptions = sampleNamed(state.sample)?.options ? FIRST_OPTIONS : { ...state.fileOptions, unit: undefined };
  return {
    ...held,
    open(file) {
      show(file);
      set({ tab: "files", sample: undefined, fileOptions });
    },
    openSample: (name) => set({ sample: name, fileOptions: sampleNamed(name)?.options ?? fileOptions }),
    learn: (findings) => hold((old) => ({ ...old, ...findings })),
  };
}
