// Makes a case smaller for as long as the two builds still differ on it.
import { Call, entriesOf, isPlain, withEntries } from "./calls";
import { print } from "./print";

const MAX_DEPTH = 12;

/** The patterns inside one: the arguments of a builder may also be keys, options or functions. */
const isPattern = (part) => part !== undefined && (typeof part !== "function" || !!part.prototype);

/** Each copy that lacks one entry, has an entry in its place, or has one entry made smaller. */
function* smaller(whole, depth = 0) {
  const entries = depth < MAX_DEPTH ? entriesOf(whole) : [];
  for (const [, part] of entries) if (isPattern(part)) yield part;
  if (entries.length > 4) yield withEntries(whole, entries.slice(0, entries.length / 2));
  for (const i of entries.keys()) yield withEntries(whole, entries.toSpliced(i, 1));
  for (const [i, [key, part]] of entries.entries()) {
    for (const own of smaller(part, depth + 1)) yield withEntries(whole, entries.with(i, [key, own]));
  }
}

function* smallerValues(value) {
  if (!(value instanceof URLSearchParams)) return yield* smaller(value);
  const names = [...value];
  for (const i of names.keys()) yield new URLSearchParams(names.toSpliced(i, 1));
}

/** What a value holds one level down. For a query, the names without their first keys. */
function partsOf(value) {
  if (value instanceof Map || value instanceof Set) return [...value.values()];
  if (!(value instanceof URLSearchParams)) return entriesOf(value).map(([, part]) => part);
  return [new URLSearchParams([...value].map(([name, text]) => [name.replace(/^\w+(?:\.|\[(\w+)])/, "$1"), text]))];
}

/** Each copy in which one pattern with parts has become a plain name. */
function* plainer(whole) {
  const entries = entriesOf(whole);
  for (const [i, [key, part]] of entries.entries()) {
    const isCompound = part instanceof Call || (!(whole instanceof Call) && (isPlain(part) || Array.isArray(part)));
    for (const own of [...(isCompound ? ["string", "any"] : []), ...plainer(part)])
      yield withEntries(whole, entries.with(i, [key, own]));
  }
}

function* candidatesFor({ pattern, value }) {
  const inner = entriesOf(pattern).flatMap(([, part]) => (isPattern(part) ? [part] : []));
  for (const own of inner) for (const part of partsOf(value)) yield { pattern: own, value: part };
  for (const own of smallerValues(value)) yield { pattern, value: own };
  for (const own of smaller(pattern)) yield { pattern: own, value };
  for (const own of plainer(pattern)) yield { pattern: own, value };
  // A level that the pattern and the value both have, inside a builder.
  for (const own of smaller(pattern)) for (const part of partsOf(value)) yield { pattern: own, value: part };
}

/** The name "self" has no meaning without its definition. */
const isWhole = (pattern) =>
  (pattern instanceof Call && pattern.name === "define") || !print(pattern).includes('"self');

/** `differenceIn` gives the difference that a case shows, or undefined. */
export async function shrink(difference, differenceIn) {
  for (let isSmallest = false; !isSmallest;) {
    isSmallest = true;
    for (const candidate of candidatesFor(difference)) {
      const found = isWhole(candidate.pattern) && (await differenceIn({ ...difference, ...candidate }));
      if (!found) continue;
      [difference, isSmallest] = [found, false];
      break;
    }
  }
  return difference;
}
