import { lookUp } from "./cache";

/** The field that tells the branches of a union apart. */
export interface Tag<Branch> {
  key: PropertyKey;
  /** The branches that each of its values selects. */
  cases: Map<unknown, Branch[]>;
  /** The branches that have no literal for this key. */
  untagged: Branch[];
}

/** The literal fields of a branch: each key, with the values that it may have. */
export type Fixed = [key: PropertyKey, values: readonly unknown[]][];

/**
 * Finds the literal field that most branches have. Among equals, it takes the one whose values select the fewest
 * branches.
 */
export function findTag<Branch>(branches: Branch[], fixedIn: (branch: Branch) => Fixed): Tag<Branch> | undefined {
  const candidates = new Map<PropertyKey, Map<unknown, Branch[]>>();
  for (const branch of branches) {
    for (const [key, values] of fixedIn(branch)) {
      const cases = lookUp(candidates, key, () => new Map<unknown, Branch[]>());
      for (const value of new Set(values)) lookUp(cases, value, () => []).push(branch);
    }
  }
  const tags = [...candidates].map(([key, cases]): Tag<Branch> => {
    const tagged = new Set([...cases.values()].flat());
    return { key, cases, untagged: branches.filter((branch) => !tagged.has(branch)) };
  });
  return tags.sort((a, b) => a.untagged.length - b.untagged.length || crowding(a) - crowding(b))[0];
}

/** The most branches that one value leaves to try. */
const crowding = ({ cases }: Tag<unknown>): number =>
  [...cases.values()].reduce((most, { length }) => Math.max(most, length), 0);
