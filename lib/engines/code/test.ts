// The test of each kind of rule, as source code.
import { fromCaller } from "../../report/errors";
import type { All } from "../../rules/all";
import { byKind, isKeyed, type Keyed, type Table } from "../../rules/by-kind";
import { MAX_COMPARISONS } from "../../rules/literal";
import { BOOLEAN, NUMBER, type Predicate, STRING } from "../../rules/predicate";
import type { Rule } from "../../rules/rule";
import { descend, enter, isLarge, leave, testRecursive } from "../../rules/recursion";
import type { Wrapper } from "../../rules/wrapper";
import type { Test } from "../../values/kinds";
import type { Snapshot } from "../../values/snapshot";
import type { TestUnlessEdited } from "../add-ons";
import { emitParts } from "./parts";
import { Program } from "./program";
import { emitUnlessEdited } from "./unchanged";

/** A JavaScript expression, safe as an operand, that tests the variable of this name. */
export const emit = (rule: Rule, x: string, code: Program): string => byKind(TESTS, rule, x, code);

const interpreted = (rule: Rule, x: string, code: Program): string => code.call((value) => rule.test(value), x);
const ofInner = (rule: Wrapper, x: string, code: Program): string => emit(rule.inner, x, code);

const every = ({ operands }: All, x: string, code: Program): string =>
  `(${operands.map((operand) => emit(operand, x, code)).join("&&")})`;

/** The name of a function that tests the inner rule. */
const declareInner = (rule: Wrapper, code: Program): string =>
  code.declare(rule, () => `return ${emit(rule.inner, "v", code)}`);

function called(rule: Predicate, x: string, code: Program): string {
  if (rule === NUMBER) return `(typeof ${x}==="number"&&${x}===${x})`;
  return rule === STRING || rule === BOOLEAN ? `(typeof ${x}==="${rule.describe()}")` : code.call(rule.test, x);
}

function looped(rule: Keyed, x: string, code: Program): string {
  const part = (partRule: Rule): string => `if(!${emit(partRule, "x", code)})return false;`;
  const decline = (): string => code.call((value) => rule.testParts(value), "v");
  const body = code.declare(rule, () => emitParts(rule, code, part, decline()));
  const call = `${body}(${x})`;
  return rule.recursive ? `(${code.call(isLarge, x)}?${code.call(descend, code.quote(rule), x, body)}:${call})` : call;
}

const TESTS: Table<[x: string, code: Program], string> = {
  across: every,
  all: every,
  collection: interpreted,
  converted: ofInner,
  defaulted: ofInner,
  edited: ofInner,
  fallback: ofInner,
  json: interpreted,
  length: called,
  list: looped,

  literal(rule, x, code) {
    if (!rule.isSimple()) return interpreted(rule, x, code);
    return rule.values.length > MAX_COMPARISONS
      ? `${code.quote(new Set(rule.values))}.has(${x})`
      : `(${rule.values.map((literal) => `${x}===${code.quote(literal)}`).join("||")})`;
  },

  matching: called,
  meta: ofInner,

  named(rule, x, code) {
    const body = declareInner(rule, code);
    // A shape, list or record has a function already. Calling that directly helps an optimizer to inline it.
    const call = isKeyed(rule.inner) ? ofInner(rule, x, code) : `${body}(${x})`;
    if (!rule.recursive) return call;
    return `(${code.call(enter)}?${code.call(leave, call)}:${code.call(descend, code.quote(rule), x, body)})`;
  },

  not: ({ operands }, x, code) => `!${emit(operands[0], x, code)}`,
  parsedJson: interpreted,
  predicate: called,

  range({ bounds: { min = -Infinity, max = Infinity, minExcluded, maxExcluded } }, x, code) {
    const lower = `${x}>${minExcluded ? "" : "="}${code.quote(min)}`;
    return `(typeof ${x}==="number"&&${lower}&&${x}<${maxExcluded ? "" : "="}${code.quote(max)})`;
  },

  record: looped,
  recordKey: (rule, x, code) => (rule.takesNumbers ? interpreted : ofInner)(rule, x, code),
  scope: (rule, x, code) => code.call(testRecursive, declareInner(rule, code), x),
  shape: looped,
  sourced: ofInner,
  split: ofInner,

  union(rule, x, code) {
    const any = (branches: Rule[], name: string): string =>
      `(${branches.map((branch) => emit(branch, name, code)).join("||") || false})`;
    const { tag } = rule;
    const skipsSome = [null, undefined].some((absent) => rule.forAbsent(absent).length < rule.operands.length);
    if (skipsSome) return `(${x}==null?${interpreted(rule, x, code)}:${any(rule.operands, x)})`;
    if (!tag) return any(rule.operands, x);
    // The tag is read without regard to inheritance, which is safe because the selected branch tests it again.
    const jump = (): string =>
      `if(v!==null&&v!==undefined)switch(v[${code.quote(tag.key)}]){` +
      [...tag.cases]
        .map(([value, branches]) => `case ${code.quote(value)}:if(${any(branches, "v")})return true;break;`)
        .join("") +
      `}return ${any(tag.untagged, "v")}`;
    return `${code.declare(rule, jump)}(${x})`;
  },

  verbatim: ofInner,
};

export function generateTest(rule: Rule): Test | undefined {
  const code = new Program();
  const test = emit(rule, "v", code);
  return code.load(`function guard(v){try{return ${test}}catch(e){throw ${code.call(fromCaller, "e", "guard")}}}`);
}

/**
 * Generates one function that both looks for edits to the pattern and tests. Calling two would cost what generating
 * them saves.
 */
export function generateTestUnlessEdited(rule: Rule, snapshots: Snapshot[]): TestUnlessEdited | undefined {
  const code = new Program();
  const comparison = snapshots.map((snapshot) => emitUnlessEdited(snapshot, code)).join("");
  return code.load(`function(v){${comparison}return ${emit(rule, "v", code)}}`);
}
