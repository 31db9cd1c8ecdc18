import { readFileSync } from "node:fs";
import { agrees, compareFiles, describeSummary } from "@lowerdeg/formats";
import { expect } from "vitest";
import { dxf } from "../../dxf/support.js";
import { rewrite } from "../../support/fixtures.js";

const METRIC = "9=$ACADVER 1=AC1015 9=$INSUNITS 70=4";

/** A DXF in millimetres. */
export const drawingOf = (entities, more = {}) => dxf(entities.join(" "), { header: METRIC, ...more });

/** An SVG in millimetres. */
export const pageOf = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100" fill="none" stroke="red">${content}</svg>`;

export const pathsOf = (...data) => pageOf(data.map((each) => `<path d="${each}"/>`).join(""));

export const arc = ([x, y], radius, start, end) => `0=ARC 8=cut 10=${x} 20=${y} 40=${radius} 50=${start} 51=${end}`;

/** Cuts a file. `compare` must agree with the result, and a second run must leave it as it is. */
export async function cut(content, more = {}) {
  const options = { cut: true, tolerance: 0.02, format: "dxf", ...more };
  const result = await rewrite(content, options);
  expect(result.summary.failed).toBe(0);
  const comparison = await compareFiles(content, result.bytes, { tolerance: options.tolerance, unit: options.unit });
  expect(agrees(comparison), `${comparison.matches.map(({ errorBound }) => errorBound)}`).toBe(true);
  expect((await rewrite(result.bytes, { ...options, unit: undefined })).text).toBe(result.text);
  const { closed, open } = result.summary.paths;
  return { ...result, ...result.summary.cut, paths: [closed, open], said: describeSummary(result.summary) };
}

export const stored = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
