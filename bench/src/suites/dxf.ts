import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildPath, corpusPath, execute, type Figure, leastOf, rootPath, type Suite, seconds } from "../harness.js";

const BYTES = 50_000_000;
const PYTHON = "/usr/bin/python3";

/** Runs a command, and prints its seconds and its peak memory in kilobytes. */
const METER = `import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, capture_output=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)`;

const LOAD = `import ezdxf, os, sys, time
start = time.perf_counter()
ezdxf.readfile(sys.argv[1])
print(time.perf_counter() - start, flush=True)
os._exit(0)`;

/** Writes a drawing of the corpus with its entities repeated under new handles, side by side, until it is large enough. */
function enlarge(
  name: string,
  path: string,
  isEnough: (splines: number) => boolean = () => statSync(path).size >= BYTES,
): void {
  const text = readFileSync(corpusPath("dxf", name), "latin1");
  const start = text.indexOf("\n", text.indexOf("\nENTITIES") + 1) + 1;
  const end = start + text.slice(start).search(/^ *0\r?\nENDSEC/m);
  let handle = 0x100000;
  const entities = text.slice(start, end);
  const splines = entities.match(/^SPLINE\r?$/gm)?.length ?? 0;
  writeFileSync(path, text.slice(0, start), "latin1");
  for (let copy = 0; !isEnough(copy * splines); copy++) {
    const rewrite = (tag: string, code: string, value: string): string => {
      if (code.trim() === "5") return `${code}\n${(handle++).toString(16).toUpperCase()}\n`;
      return /^ *1[01]$/.test(code) ? `${code}\n${Number(value) + 1000 * copy}\n` : tag;
    };
    appendFileSync(path, entities.replace(/(.*)\r?\n(.*)\r?\n/g, rewrite), "latin1");
  }
  appendFileSync(path, text.slice(end), "latin1");
}

function passThrough(name: string, content: string): Figure[] {
  const [input, output] = ["large.dxf", "large-reduced.dxf"].map(buildPath);
  try {
    enlarge(name, input);
    const command = ["-c", METER, process.execPath, rootPath("apps/cli/dist/main.js"), "reduce", input, "-o", output];
    const runs = [0, 1].map(() => execute(PYTHON, command).split(" ").map(Number));
    if (!readFileSync(input).equals(readFileSync(output))) throw new Error(`The enlarged ${name} came back changed.`);
    const ours = Math.min(...runs.map(([time]) => time));
    const memory = 1024 * Math.max(...runs.map(([, kilobytes]) => kilobytes));
    const theirs = Number(execute(PYTHON, ["-c", LOAD, input]));
    return [
      {
        name: `50 MB of ${content}, with nothing to reduce: time`,
        value: ours / theirs,
        unit: "× ezdxf's load",
        atMost: 0.25,
        detail: `${ours.toFixed(1)} s against ${theirs.toFixed(1)} s`,
      },
      {
        name: "the same: peak memory",
        value: memory / statSync(input).size,
        unit: "× the file",
        atMost: 5,
        detail: `${Math.round(memory / 1e6)} MB`,
      },
    ];
  } finally {
    for (const path of [input, output]) rmSync(path, { force: true });
  }
}

function beside(name: string, splines: number, flags: string, atMost?: number): Figure {
  const [input, output] = ["splines.dxf", "splines-reduced.dxf"].map(buildPath);
  enlarge(name, input, (count) => count >= splines);
  const count = readFileSync(input, "latin1").match(/^SPLINE\r?$/gm)?.length;
  const command = [
    rootPath("apps/cli/dist/main.js"),
    "reduce",
    input,
    "-q",
    "-t",
    "0.01",
    "-o",
    output,
    ...flags.split(" "),
  ];
  let [ours, theirs] = [Infinity, Infinity];
  for (let run = 0; run < 3; run++) {
    ours = Math.min(
      ours,
      seconds(() => execute(process.execPath, command)),
    );
    theirs = Math.min(
      theirs,
      seconds(() => execute(rootPath("bench/peers/ezdxf_peer.py"), [input, output, "0.01"])),
    );
  }
  const detail = `${ours.toFixed(2)} s against ${theirs.toFixed(2)} s`;
  return {
    name: `${count} splines of ${name}, ${flags}: time`,
    value: ours / theirs,
    unit: "× ezdxf's load, flatten and save",
    atMost,
    detail,
  };
}

/** The corpus's DXF files for cutters, in one process on either side. Few have splines, so ezdxf only copies most. */
function cutCorpus(): Figure {
  const inputs = readdirSync(corpusPath("cut")).flatMap((name) =>
    name.endsWith(".dxf") ? corpusPath("cut", name) : [],
  );
  const output = buildPath("cut");
  mkdirSync(output, { recursive: true });
  const command = [rootPath("apps/cli/dist/main.js"), "reduce", ...inputs, "-q", "--cut", "-t", "0.01", "-o", output];
  const pairs = inputs.flatMap((input) => [input, join(output, "peer.dxf")]);
  const ours = leastOf(2, () => seconds(() => execute(process.execPath, command)));
  const theirs = leastOf(2, () => seconds(() => execute(rootPath("bench/peers/ezdxf_peer.py"), [...pairs, "0.01"])));
  return {
    name: `${inputs.length} real files for cutters, --cut: time`,
    value: ours / theirs,
    unit: "× ezdxf's load, flatten and save",
    detail: `${ours.toFixed(2)} s against ${theirs.toFixed(2)} s`,
  };
}

/** The command line on large DXF files, from its start to its exit. */
export const run: Suite = () => [
  ...["fusion_adelheid.dxf", "r14_issue53.dxf"].flatMap((name) => [
    beside(name, 7500, "--degree 1"),
    beside(name, 10_000, "--arcs --join"),
    beside(name, 10_000, "--cut", 0.5),
  ]),
  cutCorpus(),
  ...passThrough("fusion_adelheid.dxf", "cubic splines and lines"),
  ...passThrough("qcad_entities.dxf", "inserts, polylines and text"),
];
