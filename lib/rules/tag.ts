import { lookUp } from "../values/cache";
import { Literal } from "./literal";
import type { Rule } from "./rule";

/** The field that tells the shapes of a union apart. */
export interface Tag {
  key: PropertyKey;
  /** The branches that each of its values selects. */
  cases: Map<unknown, Rule[]>;
  /** The branches that it says nothing about. */
  untagged: Rule[];
}

/** Finds the required literal field that most branches have, and of those the one that divides them best. */
export function findTag(branches: Rule[]): Tag | undefined {
  const candidates = new Map<PropertyKey, Tag["cases"]>();
  for (const branch of branches) {
    for (const [key, rule] of branch.fields() ?? []) {
      if (!(rule instanceof Literal) || !rule.isSimple() || rule.test(undefined)) continue;
      const cases = lookUp(candidates, key, (): Tag["cases"] => new Map());
      for (const value of new Set(rule.values)) lookUp(cases, value, () => []).push(branch);
    }
  }
  const tags = [...candidates].map(([key, cases]): Tag => {
    const tagged = new Set([...cases.values()].flat());
    return { key, cases, untagged: branches.filter((branch) => !tagged.has(branch)) };
  });
  return tags.sort((a, b) => a.untagged.length - b.untagged.length || crowding(a) - crowding(b))[0];
}

/** The most branches that one value leaves to try. */
const crowding = (tag: Tag): number => [...tag.cases.values()].reduce((most, { length }) => Math.max(most, length), 0);
