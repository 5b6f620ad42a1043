// The closures for shapes, lists, records, Maps and Sets.
import { analysisOf } from "../../../rules/analysis";
import type { Collection } from "../../../rules/collection";
import type { List } from "../../../rules/list";
import { FAILED } from "../../../rules/protocol";
import type { RecordOf } from "../../../rules/record";
import type { Rule } from "../../../rules/rule";
import { NO_OTHERS, type Shape } from "../../../rules/shape";
import { isArray, isDictionary, isString, type Test } from "../../../values/kinds";
import { writeProperty } from "../../../values/properties";
import { entriesOf } from "../../../values/size";
import { type Attempt, type Closures, hasPlainPrototype, UNSURE, unsure } from "./attempt";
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

export function ofShape(shape: Shape, closures: Closures): Attempt {
  const { keys, rules } = shape;
  const { run } = closures;
  const fields = rules.map((rule) => closures.part(rule));
  const unchangedTests = rules.map((rule) => unchangedTestOf(rule, closures));
  const addOthers = shape.rest && othersOf(shape, closures);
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
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      const field = (value as Fields)[key];
      const test = unchangedTests[i];
      const isUnchanged = test === isString ? isString(field) : test && typeof field !== "object" && test(field);
      const parsed = isUnchanged ? field : fields[i](field);
      if (parsed === FAILED) return FAILED;
      if (parsed !== undefined) copy[key] = parsed;
    }
    return addOthers ? addOthers(value as Fields, copy) : copy;
  };
}

/** Adds the keys that an exact shape does not name to the copy, and gives that or FAILED. */
export function othersOf(shape: Shape, closures: Closures): (value: Fields, copy: Fields) => unknown {
  const named = shape.fields();
  const parse = shape.rest === NO_OTHERS ? () => FAILED : closures.part(shape.rest!);
  return (value, copy) => {
    for (const key in value) {
      if (named.has(key) || !Object.prototype.hasOwnProperty.call(value, key)) continue;
      const parsed = parse(value[key]);
      if (parsed === FAILED) return FAILED;
      if (parsed !== undefined) writeProperty(copy, key, parsed);
    }
    return copy;
  };
}

export function ofList({ items, rest }: List, closures: Closures): Attempt {
  const ofItems = items.map((item) => closures.part(item));
  const ofRest = rest && closures.part(rest);
  return (value) => {
    if (!isArray(value)) return UNSURE;
    const { length } = value;
    if (ofRest ? length < ofItems.length : length !== ofItems.length) return FAILED;
    const copy = length < MAX_RESERVED ? new Array(length) : [];
    for (let i = 0; i < length; i++) {
      const parsed = i < ofItems.length ? ofItems[i](value[i]) : ofRest!(value[i]);
      if (parsed === FAILED) return FAILED;
      copy[i] = parsed;
    }
    return copy;
  };
}

/** The test for the keys of a record or Map. Undefined if it needs the interpreter. */
function keyTestOf(key: Rule | undefined, closures: Closures): Test | undefined {
  if (!key) return () => true;
  return analysisOf(key).containsCallback ? undefined : closures.test(key);
}

export function ofRecord({ key, rest }: RecordOf, closures: Closures): Attempt {
  const isKey = keyTestOf(key, closures);
  if (!isKey) return unsure;
  const ofField = closures.part(rest);
  return (value) => {
    if (!isDictionary(value)) return UNSURE;
    const copy = {};
    for (const name of Object.keys(value)) {
      const parsed = isKey(name) ? ofField(value[name]) : FAILED;
      if (parsed === FAILED) return FAILED;
      writeProperty(copy, name, parsed);
    }
    return copy;
  };
}

export function ofCollection(rule: Collection, closures: Closures): Attempt {
  const [item, key] = rule.parts();
  const isKey = keyTestOf(key, closures);
  if (!isKey) return unsure;
  const ofItem = closures.part(item!);
  return (value) => {
    if (!rule.fits(value)) return UNSURE;
    const copy = key ? new Map() : new Set();
    for (const [name, content] of entriesOf(value)) {
      const parsed = isKey(name) ? ofItem(content) : FAILED;
      if (parsed === FAILED) return FAILED;
      if (copy instanceof Map) copy.set(name, parsed);
      else copy.add(parsed);
    }
    return copy;
  };
}
