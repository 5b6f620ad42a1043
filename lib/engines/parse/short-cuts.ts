// Most values are plain objects and arrays that pass. Where no code is generated, closures copy those by plain
// recursion, and hand the engine each part that needs more. They run nothing of the user's, so a failure costs only time.
import type { Defaulted } from "../../rules/defaulted";
import { List } from "../../rules/list";
import { coreOf, Scope } from "../../rules/named";
import { Predicate } from "../../rules/predicate";
import { FAILED } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import { NO_OTHERS, Shape } from "../../rules/shape";
import { containsCallback, analysisOf, allRulesIn } from "../../rules/analysis";
import { lookUp } from "../../values/cache";
import { isArray, isPlainObject, isString, type Test } from "../../values/kinds";
import { isBlank } from "../../values/source";
import { filledOrConverted, isOrdinary } from "./leaves";
import type { ParseMode } from "./manner";
import { copyOf } from "./parse";

/** Gives the copy, or FAILED where the engine must decide. */
export type Parse = (value: unknown) => unknown;

export interface FastPaths {
  mode: ParseMode;
  parse: Parse;
  /** The same for each shape inside that runs nothing of the user's. */
  parts: Map<Rule, Parse>;
}

/** Room is reserved only for so many elements, since an array may claim any length. */
export const MAX_RESERVED = 10_000;

const never: Parse = () => FAILED;

/** A rule's test as closures, which are quicker to call than its methods. */
function testOf(rule: Rule): Test {
  if (rule instanceof Predicate) return rule.test;
  if (rule.kind !== "all") return (value) => rule.test(value);
  return rule.operands!.map(testOf).reduce((first, second) => (value) => first(value) && second(value));
}

/** Makes what `{}` does. With a constructor for each shape, the engine has fewer layouts to search as keys are added. */
function plainMaker(): new () => Record<PropertyKey, unknown> {
  // A debugger calls each copy by this function's name, which it takes from the key.
  const [maker] = Object.values({ Object: function () {} });
  maker.prototype = Object.prototype;
  return maker as never;
}

export function closuresFor(root: Rule, mode: ParseMode): FastPaths {
  const parts = new Map<Rule, Parse>();
  const leaves = mode.source?.leaves;
  // Depth and shared data are the engine's to track.
  if (root instanceof Scope || (mode.source && !leaves)) return { mode, parse: never, parts };

  const shapes = new Map<Rule, Parse>();
  let calls = 0;
  const counted =
    (parse: Parse): Parse =>
    (value) => (calls++, parse(value));

  function closureOf(rule: Rule): Parse {
    const slowly: Parse = rule === root ? never : (value) => copyOf(rule, value, mode);
    const core = coreOf(rule);
    if (core instanceof Shape) {
      const parse = lookUp(shapes, core, () => ofShape(core, slowly));
      parts.set(core, counted(parse));
      return parse;
    }
    if (core instanceof List) return ofList(core, slowly);
    const { quick } = analysisOf(core);
    if (quick) return ofLeaf(core, testOf(quick), slowly);
    const { present } = core as Partial<Defaulted>;
    if (!present || present === core || analysisOf(core).fallbackRule) return slowly;
    const ofPresent = closureOf(present);
    // Where the value is missing, or is text that may count as missing, the present rule cannot judge alone.
    return (value) => {
      const copy = value == null || isBlank(value) || !isOrdinary(value) ? FAILED : ofPresent(value);
      return copy === FAILED && !isArray(value) && !isPlainObject(value) ? slowly(value) : copy;
    };
  }

  /** A test that passes only primitives which are their own copies, and so spares most fields a call. */
  function keeperOf(rule: Rule): Test {
    const { quick } = analysisOf(coreOf(rule));
    return quick && !leaves ? testOf(quick) : () => false;
  }

  function ofLeaf(rule: Rule, test: Test, slowly: Parse): Parse {
    return (value) => {
      if (leaves && !leaves(value)) return slowly(value);
      if (isOrdinary(value) && test(value)) return value;
      const copy = filledOrConverted(rule, value, mode);
      return copy === FAILED ? slowly(value) : copy;
    };
  }

  function ofShape(shape: Shape, slowly: Parse): Parse {
    const { keys, rest } = shape;
    if (rest && rest !== NO_OTHERS) return slowly;
    const fields = shape.rules.map(closureOf);
    const keeps = shape.rules.map(keeperOf);
    const Copy = plainMaker();
    let checkedAt = 0;
    return (value) => {
      // Plain reads and writes are right while Object.prototype lacks the keys. That is asked once for all of a list.
      if (checkedAt !== calls && !keys.some((key) => key in Object.prototype)) checkedAt = calls;
      const isPlain =
        typeof value === "object" && value && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype;
      if (checkedAt !== calls || !isPlain || isArray(value)) return slowly(value);
      const copy = new Copy();
      for (let i = 0; i < keys.length; i++) {
        const key = keys[i];
        const field = (value as typeof copy)[key];
        const isKept = keeps[i] === isString ? isString(field) : typeof field !== "object" && keeps[i](field);
        const parsed = isKept ? field : fields[i](field);
        if (parsed === FAILED) return FAILED;
        if (parsed !== undefined) copy[key] = parsed;
      }
      return rest && Object.keys(value).some((key) => !shape.fields().has(key)) ? FAILED : copy;
    };
  }

  function ofList({ items, rest }: List, slowly: Parse): Parse {
    if (items.length || !rest) return slowly;
    const ofElement = closureOf(rest);
    return (value) => {
      if (!isArray(value)) return slowly(value);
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
