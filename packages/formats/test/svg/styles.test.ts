import { describe, expect, it } from "vitest";
import { fixture, rewrite } from "../support/fixtures.js";
import { CUBIC, open } from "./support.js";

const scaleUnder = (css, attributes = "") =>
  open(`<style><![CDATA[${css}]]></style><g><path id="p" class="c a:b" ${attributes} d="${CUBIC}"/></g>`).items[0]
    .scale;

describe("CSS", () => {
  it("has no comment inside a string", async () => {
    const { items } = await rewrite(fixture("comment-in-string.svg"), { degree: 1, tolerance: 0.5 });
    expect(items()[0].after.segments).toBeGreaterThan(20);
  });

  it.each([
    ["a brace in a string", 'text{content:"}"} path{transform:scale(7)}'],
    ["an opening brace in a string", "text{content:'{'} path{transform:scale(7)}"],
    ["a comment's start in a url", "text{fill:url(a/*b)} path{transform:scale(7)}"],
    ["a declaration in a string", 'path{transform:scale(7);font-family:"a;transform:none;"}'],
    ["a declaration in a url", "path{transform:scale(7);fill:url(data:a;transform:none;b)}"],
    ["an escaped quote", 'text{content:"\\"{"} path{transform:scale(7)}'],
    ["a string that is cut off by its line", 'text{content:"a\n} path{transform:scale(7)}'],
    ["escapes in names", ".a\\:b{tr\\61nsform:sc\\61le(7)}"],
    ["capitals", "path{TRANSFORM:SCALE(7)}"],
    ["a comment inside a value", "path{transform:scale(/* 2 */7)}"],
    ["an exclamation mark that is not important", "path{transform:scale(7)} path{transform:scale(2)!no}"],
    ["important", "path{transform:scale(7) ! Important} #p{transform:none}"],
    ["an at-rule without a block", '@import "a;{"; @charset "x"; path{transform:scale(7)}'],
    ["the marks of an HTML comment", "<!-- path{transform:scale(7)} -->"],
    ["a comma inside a selector's brackets", 'path{transform:scale(7)} [a=",path,"] text{transform:none}'],
    ["a nested rule before the declaration", "path{ a{fill:red} transform:scale(7)}"],
    ["a block that is never closed", "g > path{transform:scale(7"],
    ["variables", ":root{--Big:7} path{transform:scale(var(--Big,2)) scale(var(--none,1))}"],
  ])("is read past %s", (_, css) => {
    expect(scaleUnder(css)).toBe(7);
  });

  it("is read in a style attribute in the same way", () => {
    expect(scaleUnder("", `style="font-family:'/*';transform:scale(7);content:'*/;transform:none'"`)).toBe(7);
  });

  it("is not followed in a sheet for print", () => {
    const { items, notes } = open(`<style media="print">path{transform:scale(.1)}</style><path d="${CUBIC}"/>`);
    expect([items[0].scale, notes]).toEqual([1, [expect.stringMatching(/not followed/)]]);
  });
});

describe("path data that a rule may morph", () => {
  it("is kept and named", async () => {
    const { text, items } = await rewrite(fixture("css-morph.svg"), { simplify: true, tolerance: 0.1 });
    expect([text, items()[0].id]).toEqual([`${fixture("css-morph.svg")}`, "path 1"]);
    expect(items()[0].reason).toMatch(/morph/);
  });

  it.each([
    '.a:hover{d:path("M0 0")}',
    '@media (min-width:9px){.a{d:path("M0 0")}}',
    '@keyframes Wave{to{d:path("M0 0")}} .a{animation:1s Wave infinite}',
    'g ~ .a[id]{d:path("M0 0")}',
  ])("is only that which %s can reach", (css) => {
    const { skipped, items } = open(
      `<style>${css}</style><path id="a" class="a" d="${CUBIC}"/><path id="b" d="${CUBIC}"/>`,
    );
    expect([...skipped, ...items].map(({ id }) => id)).toEqual(["a", "b:1"]);
  });
});
