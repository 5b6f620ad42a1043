// The closures for shapes, lists, records, Maps and Sets.
import { containsCallback } from "../../../rules/analysis";
import type { Collection } from "../../../rules/collection";
import type { List } from "../../../rules/list";
import { NO_OUTPUT } from "../../../rules/protocol";
import type { RecordOf } from "../../../rules/record";
import type { Rule } from "../../../rules/rule";
import { NO_OTHERS, type Shape } from "../../../rules/shape";
import { isArray, isDictionary, isString, type Test } from "../../../values/kinds";
import { readProperty, writeProperty } from "../../../values/properties";
import { entriesOf } from "../../../values/size";
import { type ParseAttempt, type Closures, giveUpIn, hasPlainPrototype, UNSURE, unsure } from "./attempt";
import { unchangedTestOf } from "./leaves";

/** Room is reserved only for so many elements, since an array may claim any length. */
export const MAX_RESERVED = 10_000;

type Fields = Record<PropertyKey, unknown>;

/** Makes what `{}` does. With a constructor for each shape, V8 has fewer layouts to search as keys are added. */
function plainConstructor(): new () => Fields {
  // A debugger calls each copy by this function's name, which it takes from the key.
  const [maker] = Object.values({ Object: function () {} });
  maker.prototype = Object.prototype;
  return maker as never;
}

export function ofShape(shape: Shape, closures: Closures): ParseAttempt {
  const { keys, rules } = shape;
  const { run } = closures;
  const fields = rules.map((rule) => closures.part(rule));
  const unchangedTests = rules.map((rule) => unchangedTestOf(rule, closures));
  const addOthers = shape.rest && othersOf(shape, closures);
  const giveUp = giveUpInShape(shape, closures);
  const Copy = plainConstructor();
  let checkedAt = 0;
  return (value) => {
    // Plain reads and writes are right while Object.prototype lacks the keys. That is asked once in a parse.
    if (checkedAt !== run.serial) {
      if (keys.some((key) => key in Object.prototype)) return UNSURE;
      checkedAt = run.serial;
    }
    if (typeof value !== "object" || !value || !hasPlainPrototype(value) || isArray(value)) return UNSURE;
    const copy = new Copy();
    const sent = addOthers && Object.keys(value);
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      const field = (value as Fields)[key];
      const test = unchangedTests[i];
      const isUnchanged = test === isString ? isString(field) : test && typeof field !== "object" && test(field);
      const parsed = isUnchanged ? field : fields[i](field);
      if (parsed === NO_OUTPUT) return giveUp?.(value, sent, partsAt(copy, keys.slice(0, i)), field) ?? NO_OUTPUT;
      if (parsed !== undefined) copy[key] = parsed;
    }
    return addOthers ? addOthers(value as Fields, sent!, copy) : copy;
  };
}

const partsAt = (copy: object, keys: PropertyKey[]): unknown[] => keys.map((key) => readProperty(copy, key));

/**
 * Records where the interpreter is to resume in a shape. `sent` are the value's keys, and `outputs` those of the
 * finished fields.
 */
export function giveUpInShape(
  shape: Shape,
  closures: Closures,
): ((value: object, sent: string[] | undefined, outputs: unknown[], field: unknown) => typeof NO_OUTPUT) | undefined {
  const giveUp = giveUpIn(shape, closures);
  return giveUp && ((value, sent, outputs, field) => giveUp(value, sent ? [sent, ...outputs] : outputs, field));
}

/** Adds to the copy those of the `sent` keys that an exact shape does not name, and gives the copy or NO_OUTPUT. */
export function othersOf(shape: Shape, closures: Closures): (value: Fields, sent: string[], copy: Fields) => unknown {
  const named = shape.fields();
  const parse = shape.rest === NO_OTHERS ? () => NO_OUTPUT : closures.part(shape.rest!);
  const giveUp = giveUpInShape(shape, closures);
  const keysBefore = (sent: string[], i: number): PropertyKey[] => [...new Set([...shape.keys, ...sent.slice(0, i)])];
  return (value, sent, copy) => {
    for (let i = 0; i < sent.length; i++) {
      if (named.has(sent[i])) continue;
      const field = readProperty(value, sent[i]);
      const parsed = parse(field);
      if (parsed === NO_OUTPUT) return giveUp?.(value, sent, partsAt(copy, keysBefore(sent, i)), field) ?? NO_OUTPUT;
      if (parsed !== undefined) writeProperty(copy, sent[i], parsed);
    }
    return copy;
  };
}

/** Records where the interpreter is to resume in a list. `copy` has the outputs of the elements before the index. */
export function giveUpInList(
  list: List,
  closures: Closures,
): ((value: object, length: number, copy: unknown[], index: number, element: unknown) => typeof NO_OUTPUT) | undefined {
  const giveUp = giveUpIn(list, closures);
  return giveUp && ((value, length, copy, index, element) => giveUp(value, [length, ...copy.slice(0, index)], element));
}

export function ofList(list: List, closures: Closures): ParseAttempt {
  const ofItems = list.items.map((item) => closures.part(item));
  const ofRest = list.rest && closures.part(list.rest);
  const giveUp = giveUpInList(list, closures);
  return (value) => {
    if (!isArray(value)) return UNSURE;
    const { length } = value;
    if (ofRest ? length < ofItems.length : length !== ofItems.length) return NO_OUTPUT;
    const copy = length < MAX_RESERVED ? new Array(length) : [];
    for (let i = 0; i < length; i++) {
      const element = value[i];
      const parsed = i < ofItems.length ? ofItems[i](element) : ofRest!(element);
      if (parsed === NO_OUTPUT) return giveUp?.(value, length, copy, i, element) ?? NO_OUTPUT;
      copy[i] = parsed;
    }
    return copy;
  };
}

/** The test for the keys of a record or Map. Undefined if it needs the interpreter. */
function keyTestOf(key: Rule | undefined, closures: Closures): Test | undefined {
  if (!key) return () => true;
  return containsCallback(key) ? undefined : closures.test(key);
}

export function ofRecord(record: RecordOf, closures: Closures): ParseAttempt {
  const { key, rest } = record;
  const isKey = keyTestOf(key, closures);
  if (!isKey) return unsure;
  const ofField = closures.part(rest);
  const giveUp = giveUpIn(record, closures);

  /**
   * What the interpreter needs to resume in a record: the names, then each finished entry's key (if keys have a rule)
   * and output.
   */
  const resultsOf = (names: string[], copy: Fields): unknown[] => [
    names,
    ...Object.entries(copy).flatMap((entry) => entry.slice(key ? 0 : 1)),
  ];

  return (value) => {
    if (!isDictionary(value)) return UNSURE;
    const copy = {};
    const names = Object.keys(value);
    for (const name of names) {
      if (!isKey(name)) return giveUp?.(value, resultsOf(names, copy), name) ?? NO_OUTPUT;
      const field = value[name];
      const parsed = ofField(field);
      if (parsed === NO_OUTPUT)
        return giveUp?.(value, resultsOf(names, copy).concat(key ? name : []), field) ?? NO_OUTPUT;
      writeProperty(copy, name, parsed);
    }
    return copy;
  };
}

export function ofCollection(rule: Collection, closures: Closures): ParseAttempt {
  const [item, key] = rule.parts();
  const isKey = keyTestOf(key, closures);
  // A Map or Set with a function of the user's is left to the interpreter, which could not resume in the middle of one.
  if (!isKey || containsCallback(rule)) return unsure;
  const ofItem = closures.part(item!);
  return (value) => {
    if (!rule.fits(value)) return UNSURE;
    const copy = key ? new Map() : new Set();
    for (const [name, content] of entriesOf(value)) {
      const parsed = isKey(name) ? ofItem(content) : NO_OUTPUT;
      if (parsed === NO_OUTPUT) return NO_OUTPUT;
      if (copy instanceof Map) copy.set(name, parsed);
      else copy.add(parsed);
    }
    return copy;
  };
}
