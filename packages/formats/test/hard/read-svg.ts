// What an SVG draws, as htmlparser2 and svgpath parse it and the standard places it. Its y points up, as a DXF's does.
import { DomUtils, parseDocument } from "htmlparser2";
import svgpath from "svgpath";
import parseTransform from "svgpath/lib/transform_parse.js";
import { bezier, lengthOf, mapped, minus, overChord, turned } from "./pieces.js";

const MILLIMETRES = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72, px: 25.4 / 96, "": 25.4 / 96 };

const numbersIn = (text) =>
  text
    .trim()
    .split(/[\s,]+/)
    .map(Number);

/** The command `A`, after appendix B.2 of SVG 2. */
function arc(from, [rx, ry, degrees, isLarge, isForward, ...to], facts) {
  if (rx === 0 || ry === 0 || lengthOf(minus(to, from)) === 0) return [bezier(from, to)];
  const tilt = (degrees / 180) * Math.PI;
  const [x, y] = turned(minus(to, from), -tilt);
  const sine = Math.hypot(x / rx, y / ry) / 2;
  const half = Math.asin(Math.min(1, sine));
  const left = turned([(-y * rx) / ry, (x * ry) / rx], tilt);
  // The rounding of the ends is magnified by a root near a half turn, and by the radius near a whole one.
  const noise = 8 * Number.EPSILON * (1 + lengthOf(from) / (sine * Math.min(rx, ry)));
  const swing = sine > 1 + noise ? 0 : Math.min(Math.sqrt(2 * noise), noise / Math.cos(half));
  facts.blur = Math.max(facts.blur, swing * lengthOf(left) + (isLarge ? noise * Math.max(rx, ry) : 0));
  facts.kinds.add(rx === ry ? "circular" : "elliptic");
  return overChord(from, to, (isForward ? 2 : -2) * (isLarge ? Math.PI - half : half), left);
}

/** The subpaths of some path data. */
function subpathsOf(data, facts) {
  const parsed = svgpath(data);
  if (parsed.err) throw new Error(parsed.err);
  const paths = [];
  let home = [0, 0];
  parsed
    .abs()
    .unshort()
    .iterate(([letter, ...numbers], _, x, y) => {
      if (letter === "M") {
        home = numbers;
        paths.push([]);
      } else if (letter === "A") paths.at(-1).push(...arc([x, y], numbers, facts));
      else {
        const rest = { H: [numbers[0], y], V: [x, numbers[0]], Z: home }[letter] ?? numbers;
        const points = rest.flatMap((value, i) => (i % 2 ? [[rest[i - 1], value]] : []));
        facts.degree = Math.max(facts.degree, points.length > 1 ? points.length : 0);
        paths.at(-1).push(bezier([x, y], ...points));
      }
    });
  return paths.filter((path) => path.length > 0);
}

const oval = ({ cx, cy, r, rx = r, ry = r }) =>
  `M${+cx + +rx} ${cy}${[
    [0, 1],
    [-1, 0],
    [0, -1],
    [1, 0],
  ]
    .map(([c, s]) => `A${rx} ${ry} 0 0 1 ${+cx + c * rx} ${+cy + s * ry}`)
    .join("")}`;

function rectangle({ x, y, width, height, rx }) {
  const [across, down] = [width - 2 * rx, height - 2 * rx];
  const corner = (c, s) => `a${rx} ${rx} 0 0 1 ${c * rx} ${s * rx}`;
  return `M${+x + +rx} ${y}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}`;
}

const DATA = {
  path: ({ d }) => d,
  polyline: ({ points }) => `M${points}`,
  polygon: ({ points }) => `M${points}Z`,
  circle: oval,
  ellipse: oval,
  rect: rectangle,
};

/** The transform of a nested `svg`, whose viewport has the proportions of its `viewBox` unless it stretches that. */
function viewportOf({ width, height, viewBox }) {
  const [left, top, across, down] = numbersIn(viewBox);
  return `scale(${width / across} ${height / down}) translate(${-left} ${-top})`;
}

function pathsOf(element, root, facts) {
  const { name, attribs, children } = element;
  if (!attribs || name === "defs") return [];
  const inner = name === "use" ? [DomUtils.getElementById(attribs.href.slice(1), root)] : children;
  const own = { blur: 0, kinds: facts.kinds, degree: 0 };
  const paths = DATA[name] ? subpathsOf(DATA[name](attribs), own) : inner.flatMap((child) => pathsOf(child, root, own));
  const transform = name === "svg" && element !== root ? viewportOf(attribs) : (attribs.transform ?? "");
  const [a, b, c, d, e, f] = parseTransform(transform).toArray();
  facts.blur = Math.max(facts.blur, own.blur * Math.hypot(a, b, c, d));
  facts.degree = Math.max(facts.degree, own.degree);
  return mapped(paths, ([x, y]) => [a * x + c * y + e, b * x + d * y + f, 0]);
}

export function readSvg(bytes) {
  const document = parseDocument(new TextDecoder().decode(bytes), { xmlMode: true });
  const root = document.children.find(({ name }) => name === "svg");
  const facts = { blur: 0, kinds: new Set(), degree: 0 };
  const paths = mapped(pathsOf(root, root, facts), ([x, y]) => [x, -y, 0]);
  const { width, height, viewBox } = root.attribs;
  const scaleOf = (length, axis) =>
    (Number.parseFloat(length) * MILLIMETRES[/[a-z]*$/.exec(length)[0]]) / numbersIn(viewBox)[2 + axis];
  return { paths, millimetres: width && Math.min(...[width, height].map(scaleOf)), ...facts };
}
