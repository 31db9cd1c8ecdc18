// The line that a cut file carries on how it was made. Cutting it again would add a second error to the first.
import { FORMATS } from "../../registry.js";
import type { GeometryFile, LengthUnit, Request } from "../../shared/geometry-file.js";
import { encodeText } from "../../shared/text.js";

/** What a stamp says. Lengths are in the file's unit. */
interface Stamp {
  readonly form: string;
  readonly tolerance: number;
  readonly gap: number;
  /** A checksum of the rest of the file, so that one that was edited is told from one that was not. */
  readonly check: string;
}

const UNSEALED = "00000000";
const PATTERN = /lowerdeg cut: ([\w ]+); tolerance ([\d.e+-]+); gap ([\d.e+-]+); check ([\da-f]{8})/;
/** The stamp stands within so many bytes of the start. */
const HEAD = 1024;
const RETURN = 13;

const formOf = ({ arcs, explode, dxfVersion }: Request, unit?: LengthUnit): string =>
  [explode && "single", arcs ? "arcs" : "lines", unit && `in ${unit.name}`, dxfVersion && `for ${dxfVersion}`]
    .filter(Boolean)
    .join(" ");

/** The stamp for a request, without its checksum. */
export const stampOf = (request: Request, unit?: LengthUnit): string =>
  `lowerdeg cut: ${formOf(request, unit)}; tolerance ${request.tolerance}; gap ${request.gap ?? 0}; check ${UNSEALED}`;

/** A file as it is, which is what splicing nothing into it gives. */
const bytesOf = (file: GeometryFile): Uint8Array => file.splice([], { degree: 3 }).bytes;

const headOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, HEAD));

/** The stamp of a drawing, if it has one. */
export function stampIn(file: GeometryFile): Stamp | undefined {
  if (FORMATS[file.format].content !== "drawing") return undefined;
  const [, form, tolerance, gap, check] = PATTERN.exec(headOf(bytesOf(file))) ?? [];
  return Number(tolerance) > 0 && Number(gap) >= 0
    ? { form, tolerance: Number(tolerance), gap: Number(gap), check }
    : undefined;
}

/** Where the checksum stands, and the FNV-1a hash of all other bytes, whatever the line ends. */
function checksumOf(bytes: Uint8Array): { at: number; check: string } | undefined {
  const mark = PATTERN.exec(headOf(bytes));
  if (!mark) return undefined;
  const at = mark.index + mark[0].length - UNSEALED.length;
  let hash = 0x811c9dc5;
  for (let i = 0; i < bytes.length; i++) {
    if (i === at) i += UNSEALED.length - 1;
    else if (bytes[i] !== RETURN) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  }
  return { at, check: (hash >>> 0).toString(16).padStart(8, "0") };
}

/** Puts the checksum into a new file's stamp. */
export function seal(bytes: Uint8Array): Uint8Array {
  const sum = checksumOf(bytes);
  if (sum) bytes.set(encodeText(sum.check), sum.at);
  return bytes;
}

/** The bytes of a file that is as it was cut, in the form that is asked for, and with about this tolerance and gap or wider ones. */
export function finishedBytes(file: GeometryFile, request: Request): Uint8Array | undefined {
  const { tolerance = 0, gap = 0 } = request;
  const stamp = stampIn(file);
  if (stamp?.form !== formOf(request, file.unit)) return undefined;
  // The default tolerance goes by the size of the control points, which arcs change.
  if (tolerance >= 2 * stamp.tolerance || gap > stamp.gap * (1 + 1e-9)) return undefined;
  const bytes = bytesOf(file);
  return checksumOf(bytes)?.check === stamp.check ? bytes : undefined;
}
