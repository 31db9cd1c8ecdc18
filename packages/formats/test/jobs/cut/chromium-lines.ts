import svgpath from "svgpath";

/** Runs in the page: polylines along all that an SVG draws, in millimetres from its origin, with y pointing up. */
function sampleInPage(segmentsOf) {
  const SAG = 0.0005;
  const root = document.documentElement;
  // Without a size of its own, a drawing fills the window.
  const isSized = /^[\d.e]+[a-z]*$/.test(root.getAttribute("width") ?? "");
  // The size on the screen is rounded to 1/64 px, so the scale is taken from the attributes.
  const scales = ["width", "height"].map((side) => root[side].baseVal.value / root.viewBox.baseVal[side]);
  const millimetres = ((isSized && root.hasAttribute("viewBox") ? Math.min(...scales) : 1) * 25.4) / 96;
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
    const corners = [...(element.points ?? [])].map(place);
    if (element.points) lines.push(element.localName === "polygon" ? [...corners, ...corners.slice(0, 1)] : corners);
    else if (element.localName !== "path") follow(element, !["circle", "ellipse"].includes(element.localName));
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

/** Points along an arc (SVG 1.1, F.6.5). Chromium would follow cubics in its place, which are 2.7e-4 of the radius off. */
function alongArc(x, y, [width, height, degrees, isLarge, turnsForward, u, v]) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [rx, ry] = [Math.abs(width), Math.abs(height)];
  const [p, q] = [(cos * (x - u) + sin * (y - v)) / 2 / rx, (cos * (y - v) - sin * (x - u)) / 2 / ry];
  const half = Math.hypot(p, q);
  if (!(half > 0 && half < Infinity))
    return [
      { x, y },
      { x: u, y: v },
    ];
  const radius = Math.max(1, half);
  const aside = (isLarge === turnsForward ? -1 : 1) * Math.sqrt((radius / half) ** 2 - 1);
  const small = 2 * Math.asin(half / radius);
  const sweep = (turnsForward ? 1 : -1) * (isLarge ? 2 * Math.PI - small : small);
  const start = Math.atan2(q + aside * p, p - aside * q);
  // No file of the corpus has more than an inch to a unit.
  const steps = Math.ceil(Math.abs(sweep) * Math.min(500, 80 * Math.sqrt(radius * Math.max(rx, ry))));
  return Array.from({ length: steps + 1 }, (_, i) => {
    const angle = start + (sweep * i) / steps;
    const [a, b] = [rx * (aside * q + radius * Math.cos(angle)), ry * (radius * Math.sin(angle) - aside * p)];
    return { x: (x + u) / 2 + cos * a - sin * b, y: (y + v) / 2 + sin * a + cos * b };
  });
}

/** Each segment of some path data: points along a line or an arc, or path data of its own. */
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
      else if (command === "A") segments.push(alongArc(x, y, numbers));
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
