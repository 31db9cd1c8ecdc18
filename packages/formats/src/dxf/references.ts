// What points to an entity by its handle, and the mending of that when entities are joined or split.
import type { Entity } from "./entity.js";
import { keyword, type Pair, type Tag } from "./tags.js";

const isPointer = (code: number): boolean =>
  (code >= 330 && code < 370) || (code >= 390 && code < 400) || code === 480 || code === 481 || code === 1005;

/** The objects that merely list entities: the code of an entry, and what to call the list. */
const LISTS: ReadonlyMap<string, { readonly code: number; readonly name: string }> = new Map([
  ["GROUP", { code: 340, name: "membership of a group" }],
  ["SORTENTSTABLE", { code: 331, name: "place in the draw order" }],
]);

/** The handle of a record. */
export function handleOf(record: Entity): string | undefined {
  const tag = record.find(5);
  return tag && keyword(record.source, tag);
}

/** Tags from one to another that give way to pairs. */
type Mend = readonly [first: Tag, last: Tag, pairs: readonly Pair[]];

/** The pointers of a file. */
export class References {
  /** The handles that something needs, which cannot be told that their entity has gone. */
  readonly held = new Set<string>();
  readonly #lists = new Map<string, Entity[]>();

  add(record: Entity): void {
    const entry = LISTS.get(record.type)?.code;
    for (const tag of record.all) {
      if (!isPointer(tag.code)) continue;
      const handle = keyword(record.source, tag);
      if (tag.code !== entry) this.held.add(handle);
      else if (!this.#lists.get(handle)?.push(record)) this.#lists.set(handle, [record]);
    }
  }

  #listsOf(handle: string | undefined): readonly Entity[] {
    return (handle !== undefined && this.#lists.get(handle)) || [];
  }

  /** What to call each list that has an entity. */
  listNames(entity: Entity): string[] {
    const lists = this.#lists.size > 0 ? this.#listsOf(handleOf(entity)) : [];
    return lists.flatMap(({ type }) => LISTS.get(type)?.name ?? []);
  }

  /** The handles of the groups that have any of some entities. */
  groupsOf(handles: readonly (string | undefined)[]): string[] {
    const groups = handles.flatMap((handle) => this.#listsOf(handle).filter(({ type }) => type === "GROUP"));
    return [...new Set(groups)].flatMap((group) => handleOf(group) ?? []);
  }

  /** The changes to the lists, given the entities that now stand for each one that was joined or split. */
  *mends(heirs: ReadonlyMap<string, readonly string[]>): Generator<Mend> {
    for (const { type, source, tags } of new Set([...heirs.keys()].flatMap((handle) => this.#listsOf(handle)))) {
      const code = LISTS.get(type)?.code ?? 0;
      const listed = new Set(tags.filter((tag) => tag.code === code).map((tag) => keyword(source, tag)));
      for (const [i, tag] of tags.entries()) {
        const handle = tag.code === code ? keyword(source, tag) : "";
        const own = heirs.get(handle);
        if (!own) continue;
        const entries = own.filter((heir) => heir === handle || !listed.has(heir));
        for (const heir of entries) listed.add(heir);
        // In the draw order, an entry is followed by the handle that it is sorted as.
        const place = code === 331 && tags[i + 1]?.code === 5 ? tags[i + 1] : undefined;
        const sorted: Pair[] = place ? [[5, keyword(source, place)]] : [];
        yield [tag, place ?? tag, entries.flatMap((heir): Pair[] => [[code, heir], ...sorted])];
      }
    }
  }
}
