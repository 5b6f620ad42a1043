// Most values are plain objects and arrays that pass. Where no code is generated, closures copy those by plain
// recursion, and hand the interpreter each part that needs more. They run nothing of the user's, so a failure costs
// only time.
import type { Defaulted } from "../../../rules/defaulted";
import { List } from "../../../rules/list";
import { coreOf, Scope } from "../../../rules/named";
import { Predicate } from "../../../rules/predicate";
import { FAILED } from "../../../rules/protocol";
import type { Rule } from "../../../rules/rule";
import { NO_OTHERS, Shape } from "../../../rules/shape";
import { containsCallback, analysisOf, allRulesIn } from "../../../rules/analysis";
import { lookUp } from "../../../values/cache";
import { isArray, isInfinite, isPlainObject, isString, type Test } from "../../../values/kinds";
import { isBlank } from "../../../values/form-data";
import type { FastPath, FastPaths } from "../core/fast-paths";
import type { ParseMode } from "../core/mode";
import { filledOrConverted, isOrdinary } from "./leaves";

/** Room is reserved only for so many elements, since an array may claim any length. */
export const MAX_RESERVED = 10_000;

const never: FastPath = () => FAILED;

/** A rule's test as closures, which are quicker to call than its methods. */
function testOf(rule: Rule): Test {
  if (rule instanceof Predicate) return rule.test;
  if (rule.kind !== "all") return (value) => rule.test(value);
  return rule.operands!.map(testOf).reduce((first, second) => (value) => first(value) && second(value));
}

/** Makes what `{}` does. With a constructor for each shape, V8 has fewer layouts to search as keys are added. */
function plainConstructor(): new () => Record<PropertyKey, unknown> {
  // A debugger calls each copy by this function's name, which it takes from the key.
  const [maker] = Object.values({ Object: function () {} });
  maker.prototype = Object.prototype;
  return maker as never;
}

/** `interpret` gives the output or FAILED for a part that the closures cannot decide. */
export function buildClosures(
  root: Rule,
  mode: ParseMode,
  interpret: (rule: Rule, value: unknown) => unknown,
): FastPaths {
  const parts = new Map<Rule, FastPath>();
  const isJson = mode.source === "json";
  // The interpreter tracks depth and shared data, and knows the rules of the other sources.
  if (root instanceof Scope || (mode.source && !isJson)) return { mode, parse: never, parts };

  const shapes = new Map<Rule, FastPath>();
  /** Counts the calls from outside, between which Object.prototype may have changed. */
  let calls = 0;
  const counted =
    (parse: FastPath): FastPath =>
    (value) => (calls++, parse(value));

  function closureOf(rule: Rule): FastPath {
    const slowPath: FastPath = rule === root ? never : (value) => interpret(rule, value);
    const core = coreOf(rule);
    if (core instanceof Shape) {
      const parse = lookUp(shapes, core, () => ofShape(core, slowPath));
      parts.set(core, counted(parse));
      return parse;
    }
    if (core instanceof List) return ofList(core, slowPath);
    const { plainTest } = analysisOf(core);
    if (plainTest) return ofLeaf(core, testOf(plainTest), slowPath);
    const { present } = core as Partial<Defaulted>;
    if (!present || present === core || analysisOf(core).fallback) return slowPath;
    const ofPresent = closureOf(present);
    // Where the value is missing, or is text that may count as missing, the present rule cannot judge alone.
    return (value) => {
      const copy = value == null || isBlank(value) || !isOrdinary(value) ? FAILED : ofPresent(value);
      return copy === FAILED && !isArray(value) && !isPlainObject(value) ? slowPath(value) : copy;
    };
  }

  /** A test for a primitive that is its own output, which spares most fields a call. */
  function unchangedTestOf(rule: Rule): Test {
    const { plainTest } = analysisOf(coreOf(rule));
    return plainTest && !isJson ? testOf(plainTest) : () => false;
  }

  function ofLeaf(rule: Rule, test: Test, slowPath: FastPath): FastPath {
    return (value) => {
      if (isJson && isInfinite(value)) return slowPath(value);
      if (isOrdinary(value) && test(value)) return value;
      const copy = filledOrConverted(rule, value, mode);
      return copy === FAILED ? slowPath(value) : copy;
    };
  }

  function ofShape(shape: Shape, slowPath: FastPath): FastPath {
    const { keys, rest } = shape;
    if (rest && rest !== NO_OTHERS) return slowPath;
    const fields = shape.rules.map(closureOf);
    const unchangedTests = shape.rules.map(unchangedTestOf);
    const Copy = plainConstructor();
    let checkedAt = 0;
    return (value) => {
      // Plain reads and writes are right while Object.prototype lacks the keys. That is asked once for all of a list.
      if (checkedAt !== calls && !keys.some((key) => key in Object.prototype)) checkedAt = calls;
      const isPlain =
        typeof value === "object" && value && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype;
      if (checkedAt !== calls || !isPlain || isArray(value)) return slowPath(value);
      const copy = new Copy();
      for (let i = 0; i < keys.length; i++) {
        const key = keys[i];
        const field = (value as typeof copy)[key];
        const isUnchanged =
          unchangedTests[i] === isString ? isString(field) : typeof field !== "object" && unchangedTests[i](field);
        const parsed = isUnchanged ? field : fields[i](field);
        if (parsed === FAILED) return FAILED;
        if (parsed !== undefined) copy[key] = parsed;
      }
      return rest && Object.keys(value).some((key) => !shape.fields().has(key)) ? FAILED : copy;
    };
  }

  function ofList({ items, rest }: List, slowPath: FastPath): FastPath {
    if (items.length || !rest) return slowPath;
    const ofElement = closureOf(rest);
    return (value) => {
      if (!isArray(value)) return slowPath(value);
      const { length } = value;
      const copy = length < MAX_RESERVED ? new Array(length) : [];
      for (let i = 0; i < length; i++) {
        const parsed = ofElement(value[i]);
        if (parsed === FAILED) return FAILED;
        copy[i] = parsed;
      }
      return copy;
    };
  }

  if (!containsCallback(root)) return { mode, parse: counted(closureOf(root)), parts };
  for (const rule of allRulesIn(root)) if (rule instanceof Shape && !containsCallback(rule)) closureOf(rule);
  return { mode, parse: never, parts };
}
