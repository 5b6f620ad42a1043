import { hasKind } from "../../../rules/by-kind";
import type { Layout } from "../../../rules/protocol";
import type { Fields, Rule } from "../../../rules/rule";
import { partsOf, patched, type Structure } from "../../../values/copies";

/** For each array that was made of a form's `rows[3]` and `rows[7]`, those indexes. Issues' paths need them. */
export type SentIndexes = Map<unknown, number[]>;

/** In place of indexes, this marks an array that stands for a repeated name, as in `a=1&a=2`. */
export const REPEATED_NAME: number[] = [];

/** In place of indexes, this marks an array that a `split` has cut, so that another `split` does not cut it again. */
export const PIECES: number[] = [];

/**
 * The arrays that an operand of an intersection has made. A later operand must not read them as what the source sent.
 */
export class ParsedLists extends Set<unknown> {}

/** Gives a copy of an array the indexes of the original. */
export function copyIndexes(indexes: SentIndexes, original: unknown, copy: unknown): void {
  const sent = indexes.get(original);
  if (sent && sent !== REPEATED_NAME) indexes.set(copy, sent);
}

/** Notes that these are the values of a repeated name, so that an issue can say so. */
export const asRepeated = (values: unknown[], indexes: SentIndexes): unknown[] => (
  indexes.set(values, REPEATED_NAME),
  values
);

/** A value whose parts depend on the rule that asks for them, as a form's `a.b` may be one key or two. */
export abstract class LazyInput {
  private cachedView: unknown = undefined;

  /** An object or array with the parts that a rule looks for, or an `Unreadable` that says why there is none. */
  abstract open(layout: Layout, indexes: SentIndexes): unknown;
  /** A copy in which these parts, by their keys, replace its own. */
  abstract with(edits: Map<unknown, unknown>): LazyInput;
  /** The data that it holds. Two inputs with equal content stand for the same value. */
  abstract content(): unknown[];
  protected abstract makeView(indexes: SentIndexes): unknown;

  /** The value for a rule that names no parts, such as `any`. It is cached, as cycles are detected by identity. */
  view(indexes: SentIndexes): unknown {
    return (this.cachedView ??= this.makeView(indexes));
  }

  /** A plain object with the keys that a union's shapes might look for, from which the branch to report is chosen. */
  peek(indexes: SentIndexes, _fields: Fields): unknown {
    return this.view(indexes);
  }
}

export const viewOf = (value: unknown, indexes: SentIndexes): unknown =>
  value instanceof LazyInput ? value.view(indexes) : value;

/** A shallow copy in which each part that is lazy input has been replaced by its view. */
export const withPartsViewed = (value: Structure, indexes: SentIndexes): Structure =>
  patched(value, new Map([...partsOf(value)].map(([key, part]) => [key, viewOf(part, indexes)])));

/**
 * Whether a rule can be given lazy input: a shape, list or record, or a rule around one. Any other is given its view.
 */
export const takesLazyInput = (rule: Rule): boolean =>
  !rule.isPassThrough && !!(rule.operands || rule.parts) && !hasKind(rule, "collection");
