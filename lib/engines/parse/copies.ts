// Joining and comparing the copies that traced steps have built.
import { lookUp } from "../../values/cache";
import { emptyLike, isStructure, partsOf, patched, put, type Structure } from "../../values/copies";
import { isDictionary, isObject, typeOf } from "../../values/kinds";
import { isSource } from "../../values/source";
import type { Run } from "./run";
import { sentIndexes } from "./sources/sent";

/** What a part of a copy is, where it is not what was sent. */
export const REPLACED = 1;
export const FILLED = 2;
/** Text that counted as missing, so the copy lacks the key. */
export const EMPTIED = 3;

export type Marks = Map<unknown, number>;

/** A part of a copy, and whether it was replaced. */
type Part = [copy: unknown, replaced: boolean];

/**
 * Joins the copies that an earlier and a later operand made of one value, so that each keeps the other's fields.
 * It loops instead of recursing, and joins each pair once in a run, so deep and shared copies are safe.
 */
export function join(run: Run, first: Part, second: Part): unknown {
  const { marked } = run;
  const joined = (run.joined ??= new Map());
  const unfilled: [target: Structure, a: Structure, b: Structure][] = [];
  const partnersOf = (a: unknown): Map<unknown, Structure> => lookUp(joined, a, () => new Map());

  function both([a, aIsReplaced]: Part, [b, bIsReplaced]: Part): unknown {
    if (aIsReplaced || bIsReplaced) {
      const [holds, other] = aIsReplaced ? [a, b] : [b, a];
      const addsUp = aIsReplaced !== bIsReplaced && marked.has(other) && isDictionary(holds) && isDictionary(other);
      return addsUp ? patched(other, partsOf(holds)) : holds;
    }
    if (a === b) return a;
    if (!marked.has(a) || !marked.has(b) || typeOf(a) !== typeOf(b)) {
      // One that was passed on gives way to one that was built, unless it is an instance. Else the later has seen more.
      const isInstance = (copy: unknown): boolean => isObject(copy) && !isStructure(copy) && !isSource(copy);
      return (marked.has(b) ? isInstance(a) : marked.has(a) && isStructure(b)) ? a : b;
    }
    return lookUp(partnersOf(a), b, () => {
      const target = emptyLike(a as Structure);
      const indexes = sentIndexes.get(a as object);
      if (indexes) sentIndexes.set(target, indexes);
      unfilled.push([target, a as Structure, b as Structure]);
      marked.set(target, new Map([...marked.get(b)!, ...marked.get(a)!]));
      // Nested intersections go on to join the result with the same again.
      partnersOf(target).set(b, target);
      return target;
    });
  }

  const result = both(first, second);
  for (const [target, a, b] of unfilled) {
    const [left, right] = [partsOf(a), partsOf(b)];
    const [earlier, later, marks] = [marked.get(a)!, marked.get(b)!, marked.get(target)!];
    for (const key of new Set([...left.keys(), ...right.keys()])) {
      const one: Part = [left.get(key), earlier.get(key) === REPLACED];
      const other: Part = [right.get(key), later.get(key) === REPLACED];
      if (other[1]) marks.set(key, REPLACED);
      const hasLater = right.has(key) || other[1] || later.get(key) === EMPTIED;
      const part = !hasLater ? one[0] : left.has(key) || one[1] ? both(one, other) : other[0];
      if (part !== undefined || (right.has(key) && other[0] === undefined) || !isDictionary(target))
        put(target, key, part);
    }
  }
  return result;
}

/** Whether one copy has every key of what was sent that the other has, at any depth, and some more. */
export function keepsMore({ marked }: Run, copy: unknown, other: unknown): boolean {
  const sentIn = (value: unknown): Map<unknown, unknown> => {
    const marks = marked.get(value);
    return new Map([...partsOf(value)].filter(([key, part]) => part !== undefined && marks?.get(key) !== FILLED));
  };
  const pairs = [[copy, other]];
  const seen = new Map<unknown, Set<unknown>>();
  let hasMore = false;
  for (const [a, b] of pairs) {
    const partners = lookUp(seen, a, () => new Set());
    if (a === b || !isObject(a) || !isObject(b) || partners.has(b)) continue;
    partners.add(b);
    const [own, others] = [sentIn(a), sentIn(b)];
    for (const [key, part] of others) {
      if (!own.has(key)) return false;
      pairs.push([own.get(key), part]);
    }
    hasMore ||= own.size > others.size;
  }
  return hasMore;
}
