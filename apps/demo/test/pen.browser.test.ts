import { expect, test } from "vitest";
import { readLink } from "../src/state/link.js";
import { button, serveDemo, settled } from "./support/browser.js";

const open = serveDemo();

/** Draws through some points, given in pixels from the middle of the picture, and returns the setup of the new link. */
async function draw(page, offsets) {
  const { x, y, width, height } = await page.locator(".pen").boundingBox();
  const before = page.url();
  for (const [i, [dx, dy]] of offsets.entries()) {
    await page.mouse.move(Math.round(x + width / 2 + dx), Math.round(y + height / 2 + dy));
    if (i === 0) await page.mouse.down();
  }
  await page.mouse.up();
  await page.waitForURL((url) => url.href !== before);
  await settled(page);
  return readLink(new URL(page.url()).hash).setup;
}

const around = (count, turn) =>
  Array.from({ length: count + 1 }, (_, i) => [200 * Math.cos((turn * i) / count), 120 * Math.sin((turn * i) / count)]);

test("a stroke becomes a few Bézier pieces, which its link restores and undo takes back", async () => {
  const page = await open();
  await settled(page);
  const first = await page.locator(".lane .stats").textContent();
  await button(page, "Draw a stroke").click();
  const { curve, lanes } = await draw(page, around(30, 4));
  expect([curve.points.length, lanes]).toEqual([31, [{ method: "points-beziers" }]]);
  const figures = await page.locator(".lane .stats").textContent();
  expect(figures).toMatch(/Proven at the points.*Segments30\D+[1-3]$/);

  const again = await open(new URL(page.url()).hash);
  await settled(again);
  expect(await again.locator(".lane .stats").textContent()).toBe(figures);

  await page.keyboard.press("Escape");
  await button(page, "Undo").click();
  await settled(page);
  expect([await page.locator(".pen").count(), await page.locator(".lane .stats").textContent()]).toEqual([0, first]);
});

test("a stroke that ends at its start is closed, and a click draws nothing", async () => {
  const page = await open();
  await button(page, "Draw a stroke").click();
  await page.locator(".pen").click();
  expect(await button(page, "Undo").isDisabled()).toBe(true);
  const { curve } = await draw(page, around(24, 6.25));
  expect(curve.points.at(-1)).toEqual(curve.points[0]);
});
