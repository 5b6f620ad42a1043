// Generated code for `parse`. It handles the usual ways to succeed. Where it gives FAILED, the interpreter starts over.
// It hands the interpreter a part that it has no code for, but never after a function of the user's has run for it.
import type { All } from "../../rules/all";
import { Defaulted } from "../../rules/defaulted";
import type { Edited } from "../../rules/edited";
import { List } from "../../rules/list";
import { Literal } from "../../rules/literal";
import { Meta } from "../../rules/meta";
import { Named, Scope } from "../../rules/named";
import { BOOLEAN, NUMBER, type Predicate, STRING } from "../../rules/predicate";
import { FAILED } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import { NO_OTHERS, Shape } from "../../rules/shape";
import { containsCallback, passesWithoutCallbacks, analysisOf } from "../../rules/analysis";
import { Union } from "../../rules/union";
import { lookUp } from "../../values/cache";
import { isInfinite, isNumber, isObject, isString } from "../../values/kinds";
import { isEmptyFile } from "../../values/form-data";
import { FROM_TEXT, Unreadable } from "../../values/text";
import { soleKind } from "../parse/fast/leaves";
import { changed, DRY_RUN, type ParseMode, DEFAULT_MODE } from "../parse/core/mode";
import { outputOf, parseValue } from "../parse";
import type { FastPath, FastPaths } from "../parse/core/fast-paths";
import { MAX_RESERVED } from "../parse/fast/closures";
import { wantsList } from "../parse/sources/fields";
import { emitOthers, IS_ARRAY, MAX_COMPARISONS } from "./parts";
import { Program } from "./program";
import { emit } from "./test";

export function generateParse(root: Rule, mode: ParseMode): FastPaths | undefined {
  // Forms, environments and headers have rules of their own for most values.
  const { source } = mode;
  if (source && source !== "json") return undefined;
  const code = new Program();
  const failed = code.quote(FAILED);
  const owners = new Map<Rule, object>();

  /** An expression for the copy of a part of a value, or FAILED. */
  function part(rule: Rule, expression: string): string {
    return `${nameOf(rule)}(${expression})`;
  }

  function nameOf(rule: Rule): string {
    const rest = (): string => (rule === root ? failed : code.call(outputOf, code.quote(rule), "v", code.quote(mode)));
    return code.declare(lookUp(owners, rule, Object), () => `${fastPaths(rule)}return ${rest()}`);
  }

  /** An expression for whether a variable passes a rule that only tests, and so is its own output. */
  function kept(rule: Rule, x: string): string {
    const mayBeInfinite = source && [Infinity, -Infinity].some((value) => passesWithoutCallbacks(rule, value));
    return (
      emit(rule, x, code) +
      (takesNoObject(rule) ? "" : `&&!${code.call(isEmptyFile, x)}`) +
      (mayBeInfinite ? `&&!${code.call(isInfinite, x)}` : "")
    );
  }

  /** Statements that turn a variable into its copy, or return FAILED. What passes as it is needs no call. */
  function replace(rule: Rule, name: string): string {
    const copy = `{${name}=${part(rule, name)};if(${name}===${failed})return ${failed}}`;
    return rule.isPassThrough && !containsCallback(rule) ? `if(!(${kept(rule, name)}))${copy}` : copy;
  }

  /** Statements about `v` that return its result where they are sure of it, and otherwise go on. */
  function fastPaths(rule: Rule): string {
    if (rule instanceof Scope || analysisOf(rule).fallback) return "";
    if (rule.isPassThrough) return leaf(rule);
    if (rule instanceof Shape) return shape(rule);
    if (rule instanceof List) return list(rule);
    if (rule instanceof Defaulted) return defaulted(rule);
    if (rule instanceof Union) return union(rule);
    if (rule instanceof Named || rule instanceof Meta) return fastPaths(rule.inner);
    if (rule.kind === "edited") return edited(rule as Edited);
    return rule.kind === "all" ? intersection(rule as All) : "";
  }

  function leaf(rule: Rule): string {
    const attempts = `if(${kept(rule, "v")})return v;${conversion(rule)}`;
    // Only text, and the parts of a page's form, may be read in other ways.
    const isOther = `typeof v==="string"${containsCallback(rule) ? "&&!v.trim()" : ""}||${code.call(isEmptyFile, "v")}`;
    if (!containsCallback(rule)) return `${attempts}if(!(${isOther}))return ${failed};`;
    return rule.wants().length > 1 || wantsList(rule) ? "" : `if(!(${isOther})){${attempts}return ${failed}}`;
  }

  function conversion(rule: Rule): string {
    const kind = soleKind(rule, mode);
    if (!kind) return "";
    const readable = `!(x instanceof ${code.quote(Unreadable)})`;
    return `if(typeof v==="string"){x=${code.call(FROM_TEXT[kind], "v.trim()")};if(${readable}&&${emit(rule, "x", code)})return x}`;
  }

  function edited({ inner, edit }: Edited): string {
    if (!inner.isPassThrough || containsCallback(inner)) return "";
    return `if(typeof v==="string"){x=${code.call(edit, "v")};if(${emit(inner, "x", code)})return x}`;
  }

  function defaulted({ present, fallback }: Defaulted): string {
    const fixed = fallback === undefined || (!isObject(fallback) && present.isPassThrough);
    return `if(v!==undefined){${fastPaths(present)}}${fixed ? `else return ${code.quote(fallback)};` : ""}`;
  }

  function union(rule: Union): string {
    if (rule.present !== rule) {
      if (containsCallback(rule) && !surelyNeedsAValue(rule.present)) return "";
      const literals = rule.operands
        .filter((branch) => branch instanceof Literal)
        .map((literal) => emit(literal, "v", code));
      const isTaken = surelyNeedsAValue(rule.present) ? "" : `!${emit(rule.present, "v", code)}&&`;
      return `if(v!==null&&v!==undefined){${fastPaths(rule.present)}}else if(${isTaken}(${literals.join("||")}))return v;`;
    }
    const { tag, operands } = rule;
    if (tag && !tag.untagged.length && [...tag.cases.values()].every(({ length }) => length === 1)) {
      const cases = [...tag.cases].map(([value, [branch]]) => `case ${code.quote(value)}:return ${part(branch, "v")};`);
      return `if(v!==null&&v!==undefined&&${isPlain}&&${lacks(tag.key)})switch(v[${code.quote(tag.key)}]){${cases.join("")}}`;
    }
    if (containsCallback(rule)) return "";
    // An earlier branch that parses too may keep more of the value, which is for the interpreter to judge.
    const attempt = (branch: Rule, i: number): string => {
      const rivals = operands
        .slice(0, i)
        .flatMap((earlier) => (earlier.isPassThrough ? [] : `&&${part(earlier, "v")}===${failed}`));
      return `if(${emit(branch, "v", code)}){if((x=${part(branch, "v")})!==${failed}${rivals.join("")})return x}`;
    };
    return `if(${isStructural}){${operands.slice(0, MAX_COMPARISONS).map(attempt).join("else ")}}`;
  }

  /** One operand that copies, and then tests of the copy. */
  function intersection({ operands: [first, ...others] }: All): string {
    if (!others.every((operand) => operand.isPassThrough)) return "";
    const tests = others.map((operand) => `&&${emit(operand, "x", code)}`).join("");
    return `if(${isStructural}){x=${part(first, "v")};return x!==${failed}${tests}?x:${failed}}`;
  }

  function list({ items, rest }: List): string {
    const copy = (rule: Rule, i: string): string => `x=v[${i}];${replace(rule, "x")}o[${i}]=x;`;
    return (
      `if(Array.isArray(v)&&v.length${rest ? ">=" : "==="}${items.length}){const n=v.length,o=n<${MAX_RESERVED}?new Array(n):[];` +
      items.map((item, i) => copy(item, `${i}`)).join("") +
      (rest ? `for(let i=${items.length};i<n;i++){${copy(rest, "i")}}` : "") +
      "return o}"
    );
  }

  function shape(rule: Shape): string {
    const fields = [...rule.fields()].map(([name, field], i) => ({
      name,
      field,
      key: code.quote(name),
      local: `a${i}`,
    }));
    const join = (write: (field: (typeof fields)[0]) => string): string => fields.map(write).join("");
    // As a literal key, "__proto__" would set the prototype.
    const literal = join(
      ({ name, key, local }) => `${isString(name) && name !== "__proto__" ? key : `[${key}]`}:${local},`,
    );
    if (fields.length > MAX_LOCALS || (rule.rest && rule.rest !== NO_OTHERS)) return "";
    return (
      // Asking for a key first shows an optimizer the object's layout, and the tests that follow fold away.
      `if(typeof v==="object"&&v!==null){${fields[0] ? `x=${fields[0].key} in v;` : ""}` +
      `if(${isPlain}${join(({ name }) => `&&${lacks(name)}`)}){` +
      join(({ field, key, local }) => `let ${local}=v[${key}];${replace(field, local)}`) +
      emitOthers(rule, code, () => `return ${failed}`) +
      `if(true${join(({ local }) => `&&${local}!==undefined`)})return{${literal}};` +
      `const o={};${join(({ key, local }) => `if(${local}!==undefined)o[${key}]=${local};`)}return o}}`
    );
  }

  const objectPrototype = code.quote(Object.prototype);
  const lacks = (key: PropertyKey): string => `!(${code.quote(key)} in ${objectPrototype})`;
  const hasPlainPrototype = `(Object.getPrototypeOf(v)===${objectPrototype}||Object.getPrototypeOf(v)===null)`;
  const isPlain = `${hasPlainPrototype}&&typeof v==="object"&&!(${IS_ARRAY})`;
  /** Neither text, a source nor an instance, which each have rules of their own. */
  const isStructural = `v!==null&&v!==undefined&&(Array.isArray(v)||${isPlain})`;

  const whole = nameOf(root);
  const shapes = [...owners.keys()].filter((rule) => rule instanceof Shape && !containsCallback(rule));
  const loaded = code.load<FastPath[]>(`[${[...shapes.map(nameOf), whole]}]`);
  return loaded && { mode, parse: loaded.pop()!, parts: new Map(shapes.map((rule, i) => [rule, loaded[i]])) };
}

/** Whether it is plain from the rule that only primitives pass it. */
function takesNoObject(rule: Rule): boolean {
  if (rule.operands) return !rule.negates && rule.operands[rule.needsOne ? "every" : "some"](takesNoObject);
  if (rule instanceof Literal) return rule.isSimple();
  const within: unknown = (rule as Predicate).traits?.within;
  return [STRING, NUMBER, BOOLEAN].includes(rule) || within === isString || within === isNumber;
}

/** Whether a rule refuses `null` and `undefined` before any function of the user's is asked. */
function surelyNeedsAValue(rule: Rule): boolean {
  const mode = changed(DEFAULT_MODE, DRY_RUN);
  return [null, undefined].every((value) => parseValue(rule, value, mode)?.failed);
}

/** A function with more variables than this might not fit on the stack. */
const MAX_LOCALS = 500;
