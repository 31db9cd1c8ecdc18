import { LIMITS, LowerdegError } from "@lowerdeg/core";

/**
 * Refuses a file that is too large to be read whole. Call it with the size, before you read the file.
 *
 * @throws `LowerdegError` with the code `LIMIT_EXCEEDED` past the `fileBytes` of the {@link LIMITS}.
 * @example
 * ```js
 * import { checkFileSize } from "@lowerdeg/formats";
 *
 * try {
 *   checkFileSize(2e9);
 * } catch (error) {
 *   console.log(error.code); // => LIMIT_EXCEEDED
 * }
 * ```
 * @see `docs/formats/index.md`
 * @group Validating
 */
export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new LowerdegError(
    "LIMIT_EXCEEDED",
    `the file is past the limit of ${LIMITS.fileBytes / 1e6} MB; split it, or use JSON Lines, which is streamed`,
  );
}
