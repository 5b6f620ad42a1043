// A pattern that is written inline is a new object at each check, so it is found by its content. That is spelt as a
// sequence of tokens, which leads through a trie: `{ a: ["string"] }` is OBJECT, "a", ARRAY, "string", END, END.
import type { Runner } from "../engines/runner";
import { detached, MAX_TEXT_LENGTH } from "../values/cache";
import { isArray, isObject, isRegExp, isString } from "../values/kinds";
import { ARGUMENTS, BuilderResult, type MaybeStandardSchema, NAME } from "./builder";

const OBJECT = Symbol();
const ARRAY = Symbol();
const BUILDER = Symbol();
const REGEXP = Symbol();
const END = Symbol();

/** Sizes are in characters, and each token counts as this many more. */
const TOKEN_SIZE = 10;
const MAX_PATTERN_SIZE = 2 * MAX_TEXT_LENGTH;

class Node {
  /** Most nodes have one child, which is quicker to reach here than in a Map. */
  token: unknown = END;
  child: Node | undefined = undefined;
  others: Map<unknown, Node> | undefined = undefined;
  /**
   * The children for classes, guards and other objects that cannot be looked into. The keys are weak, so none is kept
   * alive.
   */
  byIdentity: WeakMap<object, Node> | undefined = undefined;
  /** The runner of the pattern that ends at this node. */
  runner: Runner | undefined = undefined;
}

/** A pattern that is being added. Without one, the functions below make no nodes, and give undefined at a dead end. */
class Addition {
  size = 0;
  /** The objects that were looked into, each with how often. */
  readonly objects = new Map<object, number>();

  note(object: object): void {
    this.objects.set(object, (this.objects.get(object) ?? 0) + 1);
  }

  /** A node for this token, unless the pattern has become too large. */
  nodeFor(token: unknown): Node | undefined {
    const length = isString(token) ? token.length : 0;
    if (length > MAX_TEXT_LENGTH || this.size + length > MAX_PATTERN_SIZE) return undefined;
    this.size += TOKEN_SIZE + length;
    return new Node();
  }
}

function step(node: Node | undefined, token: unknown, addition?: Addition): Node | undefined {
  if (!node) return undefined;
  // Text is cut loose from any longer string even if the trie has an equal token, since the kept rule holds this very
  // one.
  if (addition && isString(token)) token = detached(token);
  const known = node.token === token ? node.child : node.others?.get(token);
  if (known || !addition) return known;
  const added = addition.nodeFor(token);
  if (added && !node.child) [node.token, node.child] = [token, added];
  else if (added) (node.others ??= new Map()).set(token, added);
  return added;
}

function stepByIdentity(node: Node, object: object, addition?: Addition): Node | undefined {
  const known = node.byIdentity?.get(object);
  const added = known ? undefined : addition?.nodeFor(object);
  if (added) (node.byIdentity ??= new WeakMap()).set(object, added);
  return known ?? added;
}

/** The node that a pattern's tokens lead to. */
function walk(node: Node | undefined, pattern: unknown, addition?: Addition): Node | undefined {
  // Neither of these can be a token: a Map takes -0 for 0, and would keep a symbol alive.
  if (!node || typeof pattern === "symbol" || Object.is(pattern, -0)) return undefined;
  if (!isObject(pattern)) return step(node, pattern, addition);
  if (isArray(pattern)) return walkItems(step(node, ARRAY, addition), pattern, addition);
  if (pattern instanceof BuilderResult && pattern[ARGUMENTS]) {
    return walkItems(step(step(node, BUILDER, addition), pattern[NAME], addition), pattern[ARGUMENTS], addition);
  }
  const prototype = (pattern as MaybeStandardSchema)["~standard"] === undefined && Object.getPrototypeOf(pattern);
  if (prototype === Object.prototype) return walkFields(step(node, OBJECT, addition), pattern, addition);
  if (prototype !== RegExp.prototype || !isOrdinaryRegExp(pattern)) return stepByIdentity(node, pattern, addition);
  addition?.note(pattern);
  return step(step(step(node, REGEXP, addition), pattern.source, addition), pattern.flags, addition);
}

function walkItems(node: Node | undefined, items: readonly unknown[], addition?: Addition): Node | undefined {
  addition?.note(items);
  for (let i = 0; node && i < items.length; i++) node = walk(node, items[i], addition);
  return step(node, END, addition);
}

function walkFields(node: Node | undefined, fields: object, addition?: Addition): Node | undefined {
  addition?.note(fields);
  for (const key in fields) {
    if (!node || !Object.prototype.hasOwnProperty.call(fields, key)) break;
    const part = (fields as Record<string, unknown>)[key];
    node = step(node, key, addition);
    node = isString(part) ? step(node, part, addition) : walk(node, part, addition);
  }
  // `for…in` misses the keys that are symbols.
  return node && !Object.getOwnPropertySymbols(fields).length ? step(node, END, addition) : undefined;
}

/** Whether an object is a RegExp that does only what its source and flags say. */
const isOrdinaryRegExp = (object: object): object is RegExp =>
  isRegExp(object) && object.test === RegExp.prototype.test && object.exec === RegExp.prototype.exec;

export class PatternTrie {
  private readonly root = new Node();

  find(pattern: object): Runner | undefined {
    return walk(this.root, pattern)?.runner;
  }

  /** `make` is given the objects that the pattern is found by. Returns by how much the trie has grown. */
  add(pattern: object, make: (inline: Map<object, number>) => Runner | undefined): number {
    const addition = new Addition();
    const node = walk(this.root, pattern, addition);
    if (node) node.runner = make(addition.objects);
    return addition.size;
  }
}
