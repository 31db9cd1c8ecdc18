import { LowerdegError } from "@lowerdeg/core";

/** Throws the error for a malformed file, at a line or at another place. */
export function failFile(place: number | string, cause: string): never {
  throw new LowerdegError("INVALID_FILE", `${typeof place === "number" ? `line ${place}` : place}: ${cause}`);
}

/** Throws the error for a file that is past a limit. */
export function failLimit(place: string, cause: string): never {
  throw new LowerdegError("LIMIT_EXCEEDED", `${place}: ${cause}`);
}
