// A small SVG with a hard shape, under transforms.
import { pick } from "#test/hard-curves";
import { hardOutline, measuredPoints, signed } from "./edges.js";
import { minus, spline } from "./pieces.js";

/** Path data with absolute, relative and shorthand commands, in any mix. */
function pathData(random, { edges, isClosed }, place, size, text) {
  const relative = pick(random, [0, 0.5, 1]);
  let at = place(edges[0].points[0]);
  function command(letter, points, before = "") {
    const [from, isRelative] = [at, random() < relative];
    at = place(points.at(-1));
    const numbers = points.map(place).map((point) => text(isRelative ? minus(point, from) : point));
    return `${isRelative ? letter.toLowerCase() : letter}${before}${numbers.join(" ")}`;
  }
  function arc({ points, bulge, length }) {
    if (bulge === 0) return command("L", points.slice(1));
    const radius = (size * length * Math.abs(bulge + 1 / bulge)) / 4;
    const [ratio, tilt] = pick(random, [
      [1, 0],
      [1, 0],
      [0.999, 0],
      [0.6, 30],
    ]);
    return command(
      "A",
      points.slice(1),
      `${text([radius, ratio * radius])} ${tilt} ${+(Math.abs(bulge) > 1)} ${+(bulge > 0)} `,
    );
  }
  const curve = ([, ...rest]) =>
    rest.length > 1 && random() < 0.1
      ? command("TS"[rest.length - 2], rest.slice(1))
      : command("LQC"[rest.length - 1], rest);
  const start = `M${text(at)}`;
  const commands = edges.flatMap((edge) => (edge.knots ? spline(edge).map(curve) : arc(edge)));
  return `${start}${commands.join("")}${isClosed ? pick(random, ["z", "Z", ""]) : ""}`;
}

function shapeOf(random, { size, offset, tolerance, isPolyline }) {
  const digits = Math.max(0, Math.ceil(-Math.log10(tolerance)) + pick(random, [1, 3, 12]));
  const text = ([x, y]) => [x, y].map((value) => Number(value.toFixed(digits))).join(",");
  const place = ([x, y]) => [offset + size * x, size * y - offset / 3];
  const outline = () => hardOutline(random, { tolerance: tolerance / size, degrees: [2, 3, 3], hasGaps: false });
  const path = (figure = outline()) => pathData(random, figure, place, size, text);
  const [x, y] = place([signed(random), signed(random)]);
  const vertices = () =>
    measuredPoints(random, tolerance / size)
      .map(place)
      .map(text);
  const polyline = () => `<${pick(random, ["polyline", "polygon"])} points="${vertices().join(" ")}"/>`;
  function neighbours() {
    const [border, own] = [vertices(), text([x, y])];
    return `<path d="M${border.join(" ")}z"/><path d="M${own} ${border.reverse().join(" ")}z"/>`;
  }
  if (isPolyline) return polyline();
  return pick(random, [
    ...Array(4).fill(() => `<path d="${path()}"/>`),
    () => `<path d="${path()} ${path()}"/>`,
    () => {
      const { edges } = hardOutline(random, { tolerance: tolerance / size, degrees: [2, 3], hasGaps: true });
      return edges.map((edge) => `<path d="${path({ edges: [edge] })}"/>`).join("");
    },
    polyline,
    neighbours,
    () =>
      pick(random, [
        `<circle cx="${x}" cy="${y}" r="${size * (0.1 + random())}"/>`,
        `<ellipse cx="${x}" cy="${y}" rx="${size}" ry="${size * 10 ** (-2 * random())}"/>`,
        `<rect x="${x}" y="${y}" width="${2 * size}" height="${size}" rx="${(size / 2) * 10 ** (-4 * random())}"/>`,
      ]),
  ])();
}

/** Each draws some markup at about a scale. */
const FRAMES = [
  (markup, scale, random) => `<g transform="rotate(${360 * random()}) scale(${scale})">${markup}</g>`,
  (markup, scale) => `<g transform="matrix(${-scale} 0 ${scale / 2} ${scale / 3} 0 0)">${markup}</g>`,
  (markup, scale, random) =>
    `<svg width="${scale}" height="${scale * pick(random, [1, 0.5])}" viewBox="0 0 1 1" preserveAspectRatio="none" overflow="visible">${markup}</svg>`,
  (markup, scale, random) => {
    const id = `g${Math.floor(1e6 * random())}`;
    const copies = [scale / 7, scale].map((own) => `<use href="#${id}" transform="scale(${own})"/>`);
    return `<defs><g id="${id}">${markup}</g></defs>${copies.join("")}`;
  },
];

/** `size` and `tolerance` hold in the root's units. */
export function makeSvg(random, { size, offset, tolerance, isPolyline, isUnscaled }) {
  const scales = Array.from({ length: isUnscaled ? 0 : pick(random, [0, 0, 1, 2]) }, () =>
    pick(random, [1, 25.4, 0.01, 1000]),
  );
  const shrunk = scales.reduce((product, scale) => product / scale, 1);
  const shape = shapeOf(random, {
    size: size * shrunk,
    offset: offset * shrunk,
    tolerance: tolerance * shrunk,
    isPolyline,
  });
  const body = scales.reduce((markup, scale) => pick(random, FRAMES)(markup, scale, random), shape);
  const [width, height] = pick(random, [
    ["80mm", "80mm"],
    ["4in", "50mm"],
    ["300px", "300px"],
    ["80mm", "40"],
  ]);
  const box = [offset - 5 * size, -offset / 3 - 5 * size, 10 * size, 10 * size].join(" ");
  const stroke = ` stroke="red" stroke-width="${tolerance * shrunk * pick(random, [1, 30])}"`;
  const paint = pick(random, ["", "", stroke, `${stroke} fill="none" stroke-linejoin="round"`]);
  return new TextEncoder().encode(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${box}"${paint}>${body}</svg>`,
  );
}
