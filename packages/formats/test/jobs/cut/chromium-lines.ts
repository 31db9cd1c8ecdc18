import svgpath from "svgpath";

/** Runs in the page: polylines along all that an SVG draws, in millimetres from its origin, with y pointing up. */
function sampleInPage(segmentsOf) {
  const SAG = 0.0005;
  const root = document.documentElement;
  // Without a size of its own, a drawing fills the window.
  const isSized = /^[\d.e]+[a-z]*$/.test(root.getAttribute("width") ?? "");
  const millimetres = ((isSized ? root.getScreenCTM().a : 1) * 25.4) / 96;
  const probe = document.createElementNS(root.namespaceURI, "path");
  // What a `use` draws cannot be reached, so a copy is put in its place.
  for (let use = document.querySelector("use"); use; use = document.querySelector("use")) {
    const copy = document.createElementNS(root.namespaceURI, "g");
    const shift = `translate(${use.x.baseVal.value} ${use.y.baseVal.value})`;
    copy.setAttribute("transform", `${use.getAttribute("transform") ?? ""} ${shift}`);
    copy.append(document.getElementById(use.href.baseVal.slice(1)).cloneNode(true));
    use.replaceWith(copy);
  }
  const lines = [];
  for (const element of document.querySelectorAll("path, line, rect, circle, ellipse, polyline, polygon")) {
    if (element.closest("defs, marker, clipPath, mask, pattern, symbol")) continue;
    if (element.getClientRects().length === 0 || getComputedStyle(element).visibility !== "visible") continue;
    const map = root.getScreenCTM().inverse().multiply(element.getScreenCTM());
    const place = ({ x, y }) => [
      (map.a * x + map.c * y + map.e) * millimetres,
      -(map.b * x + map.d * y + map.f) * millimetres,
    ];
    const scale = Math.hypot(map.a, map.b) * millimetres;
    function follow(shape, mayHaveCorners) {
      const at = (length) => place(shape.getPointAtLength(length));
      const line = [at(0)];
      (function halve(start, end, to, depth) {
        const [from, middle] = [line.at(-1), at((start + end) / 2)];
        const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
        const off = Math.abs((middle[0] - from[0]) * dy - (middle[1] - from[1]) * dx) / Math.hypot(dx, dy);
        const isFlat = off <= SAG && (!mayHaveCorners || (end - start) * scale - Math.hypot(dx, dy) < 0.01);
        if (depth > 1 && (isFlat || (end - start) * scale < SAG)) return line.push(to);
        halve(start, (start + end) / 2, middle, depth + 1);
        halve((start + end) / 2, end, to, depth + 1);
      })(0, shape.getTotalLength(), at(shape.getTotalLength()), 0);
      lines.push(line);
    }
    if (element.localName !== "path") follow(element, !["circle", "ellipse"].includes(element.localName));
    // A point of a long path takes long to find, so each segment is followed alone.
    for (const segment of segmentsOf[element.getAttribute("d")] ?? []) {
      if (typeof segment === "string") {
        probe.setAttribute("d", segment);
        follow(probe, false);
      } else lines.push(segment.map(place));
    }
  }
  return lines;
}

/** Each segment of some path data: the two ends of a line, or path data of its own. */
function segmentsIn(data) {
  const segments = [];
  let home = {};
  svgpath(data)
    .abs()
    .unshort()
    .iterate(([command, ...numbers], _, x, y) => {
      const [u, v] = numbers;
      const ends = { L: { x: u, y: v }, H: { x: u, y }, V: { x, y: u }, Z: home };
      if (command === "M") home = { x: u, y: v };
      else segments.push(ends[command] ? [{ x, y }, ends[command]] : `M${x} ${y}${command}${numbers.join(" ")}`);
    });
  return segments;
}

/** What an SVG draws, as Chromium lays it out. */
export async function chromiumLines(page, bytes) {
  await page.goto(`data:image/svg+xml;base64,${Buffer.from(bytes).toString("base64")}`);
  const data = await page.evaluate(() =>
    [...document.querySelectorAll("path[d]")].map((path) => path.getAttribute("d")),
  );
  const segments = JSON.stringify(Object.fromEntries(data.map((each) => [each, segmentsIn(each)])));
  // As text, since values cross to and from a page slowly.
  return JSON.parse(await page.evaluate(`JSON.stringify((${sampleInPage})(${segments}))`));
}
