// What knip cannot find by following imports.
import { manifestOf } from "./.scripts/lib/workspace.js";

const tests = "test/**/*.test.ts";
/** A workspace with tests. `paths` is the alias that vitest.config.js gives their shared support. */
const tested = (entry = [], root = "../..") => ({
  paths: { "#test/*": [`${root}/packages/core/test/support/*`] },
  entry: [tests, ...entry],
});

export default {
  // They are declared in one workspace, and hoisted for all.
  ignoreDependencies: Object.keys(manifestOf(".scripts/tools").devDependencies),
  ignoreBinaries: ["biome", "knip", "tsc", "vitest"],
  workspaces: {
    // The bundle that prepare.js writes imports these.
    ".": { entry: ["vitest.config.js"], ignoreDependencies: ["tinypool", "woff2-encoder"] },
    ".scripts": {
      ...tested(["*.js", "test/support/run-examples.js"], ".."),
      // They go into the CLI's bundle, also in an install that leaves out what is only for development.
      ignoreDependencies: ["commander", "tinyglobby"],
    },
    "{packages,apps}/*": tested(),
    "packages/bernstein": tested(["assembly/kernel.ts"]),
    "apps/cli": { ...tested(["src/bundle.ts", "src/launch/*.ts"]), ignoreDependencies: ["woff2-encoder"] },
    "apps/demo": tested(["test/support/one-call/main.js"]),
    // The examples on the pages import these.
    docs: { ignoreDependencies: ["rhino3dm", "three", "verb-nurbs"] },
    bench: {
      ...tested(["src/main.ts", "src/corpus/main.ts", "src/long-curve.ts", "src/suites/*.ts"], ".."),
      // The suites load these through `createRequire`.
      ignoreDependencies: ["cubic2quad", "fit-curve", "paper"],
    },
  },
  // Tests get any package's source through an alias. To declare those would make cycles.
  ignoreIssues: { "packages/*/test/**": ["unlisted"] },
};
