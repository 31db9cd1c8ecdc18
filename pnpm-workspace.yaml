packages:
  - packages/*
  - apps/*
  - bench
  - docs
  - .scripts
  - .scripts/tools
# The tools of .scripts/tools serve the whole tree.
publicHoistPattern:
  - "@arethetypeswrong/cli"
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@dxfjs/parser"
  - "@types/node"
  - "bootstrap-icons"
  - "dxf"
  - "fast-check"
  - "harfbuzzjs"
  - "htmlparser2"
  - "knip"
  - "opentype.js"
  - "playwright-core"
  - "publint"
  - "svgo"
  - "svgpath"
  - "turbo"
  - "typescript"
  - "vitest"
allowBuilds:
  esbuild: false
