// Merges the outputs of an intersection's operands, and compares those of a union's branches.
import { PairMap } from "../../../values/cache";
import { emptyLike, isStructure, partsOf, patched, put, type Structure } from "../../../values/copies";
import { isDictionary, isObject, typeOf } from "../../../values/kinds";
import { isSource } from "../../../values/form-data";
import type { ParseState } from "../core/frame";
import { copyIndexes, LazyInput } from "../core/lazy-input";

/** How a part of an output came about, if it is not what was sent. */
export const enum Mark {
  /** By `convert`, `parsedJson`, `orElse` or another library. */
  Replaced = 1,
  /** By a default. */
  Filled,
  /** Empty text counted as missing, so the output lacks the key. */
  Emptied,
}

export type Marks = ReadonlyMap<unknown, Mark>;

/** The objects and arrays that traced frames have built, each with the marks of its parts. */
export class BuiltOutputs extends Map<unknown, Marks> {}

/** What each pair of outputs, and each pair of their marks, was merged into. */
class MergedPairs extends PairMap<object> {}

type Part = [output: unknown, replaced: boolean];

/** Plain data, or the nested names of a form that stand for some. */
const isData = (value: unknown): boolean => isStructure(value) || value instanceof LazyInput;

const isInstance = (value: unknown): boolean => isObject(value) && !isData(value) && !isSource(value);

/**
 * Merges the outputs that an earlier and a later operand made of one value, so that each keeps the other's fields.
 * It loops instead of recursing, and merges each pair once, so deep and shared outputs are safe.
 */
export function merge(state: ParseState, first: Part, second: Part): unknown {
  const built = state.shared(BuiltOutputs);
  const merged = state.shared(MergedPairs);
  const unfilled: [target: Structure, a: Structure, b: Structure][] = [];

  function mergeParts([a, aIsReplaced]: Part, [b, bIsReplaced]: Part): unknown {
    if (aIsReplaced || bIsReplaced) {
      // The first replacement wins. If it is a plain object, it also keeps the fields of the other operand's shape.
      const [winner, other] = aIsReplaced ? [a, b] : [b, a];
      const addsUp = aIsReplaced !== bIsReplaced && built.has(other) && isDictionary(winner) && isDictionary(other);
      return addsUp ? patched(other, partsOf(winner)) : winner;
    }
    if (a === b) return a;
    if (!built.has(a) || !built.has(b) || typeOf(a) !== typeOf(b)) {
      // One side was passed on as it is, as by "object". The side that was built wins, unless the other is an instance
      // of a class. If neither was built, the later wins, as it has the earlier one's edits too.
      return (built.has(b) ? isInstance(a) : built.has(a) && isData(b)) ? a : b;
    }
    return merged.get(a, b) ?? merged.set(a, b, startMerging(a as Structure, b as Structure));
  }

  function startMerging(a: Structure, b: Structure): Structure {
    const target = emptyLike(a);
    copyIndexes(state.sentIndexes, a, target);
    unfilled.push([target, a, b]);
    const [earlier, later] = [built.get(a)!, built.get(b)!];
    built.set(target, (merged.get(earlier, later) ?? merged.set(earlier, later, mergeMarks(earlier, later))) as Marks);
    // An outer intersection may merge this result with `b` again, which must add nothing.
    merged.set(target, b, target);
    return target;
  }

  const result = mergeParts(first, second);
  for (let next; (next = unfilled.pop());) {
    const [target, a, b] = next;
    const [left, right] = [partsOf(a), partsOf(b)];
    const [earlier, later] = [built.get(a)!, built.get(b)!];
    for (const key of [...left.keys(), ...[...right.keys()].filter((rightKey) => !left.has(rightKey))]) {
      const one: Part = [left.get(key), earlier.get(key) === Mark.Replaced];
      const other: Part = [right.get(key), later.get(key) === Mark.Replaced];
      const hasLater = right.has(key) || other[1] || later.get(key) === Mark.Emptied;
      const part = !hasLater ? one[0] : left.has(key) || one[1] ? mergeParts(one, other) : other[0];
      if (part !== undefined || (right.has(key) && other[0] === undefined) || !isDictionary(target))
        put(target, key, part);
    }
  }
  return result;
}

/** The earlier mark of a part holds, unless the later operand replaced it. */
function mergeMarks(earlier: Marks, later: Marks): Marks {
  return new Map([...earlier, ...[...later].filter(([key, mark]) => mark === Mark.Replaced || !earlier.has(key))]);
}

/**
 * Whether `output` keeps all the keys of the sent value that `other` keeps, at any depth, and at least one more. Fields
 * that a default filled in do not count.
 */
export function keepsMore(state: ParseState, output: unknown, other: unknown): boolean {
  const sentIn = (value: unknown): Map<unknown, unknown> => {
    const marks = state.shared(BuiltOutputs).get(value);
    return new Map([...partsOf(value)].filter(([key, part]) => part !== undefined && marks?.get(key) !== Mark.Filled));
  };
  const pairs = [[output, other]];
  const seen = new PairMap<true>();
  let hasMore = false;
  for (const [a, b] of pairs) {
    if (a === b || !isObject(a) || !isObject(b) || seen.get(a, b)) continue;
    seen.set(a, b, true);
    const [kept, others] = [sentIn(a), sentIn(b)];
    for (const [key, part] of others) {
      if (!kept.has(key)) return false;
      pairs.push([kept.get(key), part]);
    }
    hasMore ||= kept.size > others.size;
  }
  return hasMore;
}
