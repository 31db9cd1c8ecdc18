// V8 11 has no compiler between its quick one and its thorough one, and calls on the latter as a server would want it.
// A run of a few seconds then spends a third of its time on code that is ready too late.

const FLAGS = [
  "--interrupt-budget=400000",
  "--max-inlined-bytecode-size-cumulative=100",
  "--semi-space-growth-factor=16",
];
/** A font is done in a fraction of a second, by some forty small loops: each is compiled early, quickly, and only once. */
const FONT_FLAGS = [
  "--interrupt-budget=150000",
  "--ticks-before-optimization=1",
  "--bytecode-size-allowance-per-tick=100000",
  "--no-reset-interrupt-on-ic-update",
  "--no-reset-ticks-on-ic-update",
  "--no-use-osr",
  "--max-inlined-bytecode-size-cumulative=50",
  "--semi-space-growth-factor=4",
];
/** V8 would let a large heap grow fourfold between collections. */
const LARGE_FLAGS = ["--heap-growing-percent=20"];
/** Below this many bytes nothing gets hot. Above the other, a stream repays the compiler, and a whole file fills the memory. */
const [LEAST_BYTES, LARGE_BYTES] = [50_000, 30_000_000];

const LARGE_GLYPHS = 20_000;

let tuned = false;

/** Whether V8's flags were changed, after which it would not take a code cache of this process in another. */
export const isTuned = (): boolean => tuned;

async function setFlags(flags: readonly string[]): Promise<void> {
  tuned = true;
  const { setFlagsFromString } = await import("node:v8");
  for (const flag of flags) setFlagsFromString(flag);
}

/** Has V8 optimise and collect as suits an input of this size. */
export async function tuneFor(bytes: number, isStreamed: boolean): Promise<void> {
  const isLarge = bytes > LARGE_BYTES;
  if (bytes >= LEAST_BYTES && !(isStreamed && isLarge) && process.versions.v8.startsWith("11.")) await setFlags(FLAGS);
  if (isLarge && !isStreamed) await setFlags(LARGE_FLAGS);
}

/** The same for a font, if an input was large enough to be tuned for. Only Node 20 has all its flags. */
export async function tuneForFont(glyphs: number): Promise<void> {
  if (glyphs > LARGE_GLYPHS) await setFlags(LARGE_FLAGS);
  if (tuned && process.versions.v8.startsWith("11.3.")) await setFlags(FONT_FLAGS);
}
