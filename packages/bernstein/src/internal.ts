// One name of the kit under a second path. `@lowerdeg/bernstein/kit` has it, and all the others.
export { reducePieces } from "./kit.js";
