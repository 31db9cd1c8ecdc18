import { LowerdegError } from "@lowerdeg/core";
import { smallestOf } from "@lowerdeg/core/kit";
import { describe, expect, it } from "vitest";

const length = (text) => text.length;
const refusing = (code) => () => {
  throw new LowerdegError(code, code);
};

describe("smallestOf", () => {
  it("takes the smallest, the earlier in a tie, and tells each rival the size to beat", () => {
    const told = [];
    const offering = (text) => (toBeat) => {
      told.push(toBeat);
      return text;
    };
    expect(smallestOf(length, ["abc", undefined, "de", "fg"].map(offering))).toBe("de");
    expect(told).toEqual([Infinity, 3, 3, 2]);
  });

  it("passes over a rival that gives up, unless all do", () => {
    expect(smallestOf(length, [refusing("LIMIT_EXCEEDED"), () => "a"])).toBe("a");
    const all = [refusing("TOLERANCE_UNREACHABLE"), refusing("LIMIT_EXCEEDED"), () => undefined];
    expect(() => smallestOf(length, all)).toThrow("TOLERANCE_UNREACHABLE");
  });

  it("hides no other error", () => {
    expect(() => smallestOf(length, [() => "a", refusing("INVALID_GEOMETRY")])).toThrow("INVALID_GEOMETRY");
  });
});
