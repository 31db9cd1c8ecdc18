import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { cubicsOf, curvesOf, type Entry } from "./curve-sets.js";
import { fetcher } from "./fetch.js";
import { credits, type Manifest, type Source, sha256Of } from "./manifest.js";

interface Job {
  readonly manifest: Manifest;
  readonly folder: string;
  /** The URL that a repository's owner and name are added to. */
  readonly base: string;
  readonly log: (line: string) => void;
}

/** A source's bytes: from the folder if they are right there, and otherwise fetched, checked and written. */
function obtain(source: Source, { folder, log }: Job, fetch: (source: Source) => Buffer): Buffer {
  const path = join(folder, source.file);
  const present = existsSync(path) ? readFileSync(path) : undefined;
  if (present && sha256Of(present) === source.sha256) return present;
  log(`${source.file}: ${present ? "its checksum is wrong; " : ""}fetching from ${source.repository}`);
  const bytes = fetch(source);
  const sha256 = sha256Of(bytes);
  if (sha256 !== source.sha256) throw new Error(`the SHA-256 of what was fetched is ${sha256}, not ${source.sha256}`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  return bytes;
}

/** Fills a folder with all of the corpus that can be had, and returns a line for each file that is missing or wrong. */
export async function assemble(job: Job): Promise<string[]> {
  const { manifest, folder, base, log } = job;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "SOURCES.tsv"), credits(manifest));
  const faults: string[] = [];
  const sets: Record<string, Entry[]> = { "cad-curves": [], outlines: [], "font-cubics": [] };

  const scratch = mkdtempSync(join(tmpdir(), "lowerdeg-corpus-"));
  const fetch = fetcher(base, scratch);
  for (const source of manifest.files) {
    try {
      const bytes = obtain(source, job, fetch);
      // The files for cutters are used whole, and belong to no set of curves.
      if (source.file.startsWith("cut/")) continue;
      const { aboveCubic, outlines } = await curvesOf(source, bytes);
      sets["cad-curves"].push(...aboveCubic);
      sets.outlines.push(...outlines);
    } catch (error) {
      faults.push(`${source.file}, from ${source.repository}: ${(error as Error).message}`);
    }
  }
  rmSync(scratch, { recursive: true });

  for (const font of manifest.fonts) {
    try {
      if (!existsSync(font.path)) throw new Error(`it is missing; install Debian's ${font.package}`);
      const bytes = readFileSync(font.path);
      sets["font-cubics"] = sets["font-cubics"].concat(cubicsOf(bytes));
      // A system has one release of a font, and ratios to a peer mean as much on another.
      if (sha256Of(bytes) !== font.sha256)
        throw new Error(`it is not that of ${font.package} ${font.version}; its cubics are used, and may differ`);
    } catch (error) {
      faults.push(`${font.path}: ${(error as Error).message}`);
    }
  }

  for (const [name, curves] of Object.entries(sets)) {
    writeFileSync(join(folder, `${name}.jsonl`), curves.map((curve) => `${JSON.stringify(curve)}\n`).join(""));
    log(`${name}.jsonl: ${curves.length} curves`);
  }
  return faults;
}
