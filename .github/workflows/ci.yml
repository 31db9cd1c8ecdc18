name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian, whose Chromium the browser tests are written for.
    container: node:20-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      # The checkout belongs to the runner's user, not the container's.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # The corpus is not in the repository, so the *.corpus.test.ts files (real files, and the peers) are skipped.
      - run: bash .ci/run --no-corpus
      - uses: actions/upload-artifact@v4
        with:
          name: site
          path: docs/.vitepress/dist
          include-hidden-files: true
  # The job above holds the oldest Node that is supported, and this one the newest long-term release.
  newest-node:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: lts/*
          check-latest: true
      - run: npm start -s -- reduce examples/part.dxf --cut -t 0.02mm -o "$RUNNER_TEMP/cut.dxf"
      - run: npm start -s -- reduce examples/Sample.otf -o "$RUNNER_TEMP/Sample.woff2"
      - run: npm test
