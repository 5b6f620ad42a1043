// Generated code for `parse`. It handles the usual ways to succeed, and hands whatever else it meets to the stepper.
import { All } from "../../rules/all";
import { Defaulted } from "../../rules/defaulted";
import { List } from "../../rules/list";
import { Meta } from "../../rules/meta";
import { Named, Scope } from "../../rules/named";
import { FAILED } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import { NO_OTHERS, Shape } from "../../rules/shape";
import { Trimmed } from "../../rules/transform";
import { Union } from "../../rules/union";
import { lookUp } from "../../values/cache";
import { isObject, isString } from "../../values/kinds";
import { FROM_TEXT, isScalar, Unreadable } from "../../values/text";
import type { Parse } from "../add-ons";
import { parseValue } from "../parse/parse";
import { emitOthers } from "./parts";
import { Program } from "./program";
import { emit } from "./test";

export function generateParse(root: Rule, coerce: boolean): Parse | undefined {
  const code = new Program();
  const failed = code.quote(FAILED);
  const owners = new Map<Rule, object>();

  /** An expression for the copy of a part of a value, or FAILED. */
  function part(rule: Rule, expression: string): string {
    const rest = (): string => `return ${code.call(parseValue, code.quote(rule), "v", `${coerce}`)}`;
    return `${code.declare(lookUp(owners, rule, Object), () => shortCuts(rule) + rest())}(${expression})`;
  }

  /** Statements that turn a variable into its copy, or return FAILED. What passes as it is needs no call. */
  function replace(rule: Rule, name: string): string {
    const copy = `{${name}=${part(rule, name)};if(${name}===${failed})return ${failed}}`;
    return rule.inert ? `if(!${emit(rule, name, code)})${copy}` : copy;
  }

  /** Statements about `v` that return its result where they are sure of it, and otherwise go on. */
  function shortCuts(rule: Rule): string {
    if (rule instanceof Scope) return "";
    if (rule.inert) return `if(${emit(rule, "v", code)})return v;${conversion(rule)}`;
    if (rule instanceof Shape) return shape(rule);
    if (rule instanceof List) return list(rule);
    if (rule instanceof Defaulted) return defaulted(rule);
    if (rule instanceof Union) return union(rule);
    if (rule instanceof Named || rule instanceof Meta) return shortCuts(rule.inner);
    if (rule instanceof Trimmed && rule.inner.inert) {
      return `if(typeof v==="string"){x=v.trim();if(${emit(rule.inner, "x", code)})return x}`;
    }
    return rule instanceof All ? intersection(rule) : "";
  }

  function conversion(rule: Rule): string {
    const [kind, ...others] = rule.wants();
    if (!coerce || others.length || !kind || !isScalar(kind)) return "";
    const readable = `!(x instanceof ${code.quote(Unreadable)})`;
    return `if(typeof v==="string"){x=${code.call(FROM_TEXT[kind], "v.trim()")};if(${readable}&&${emit(rule, "x", code)})return x}`;
  }

  function defaulted({ present, fallback }: Defaulted): string {
    const fixed = fallback === undefined || (!isObject(fallback) && present.inert);
    return `if(v!==undefined){${shortCuts(present)}}${fixed ? `else return ${code.quote(fallback)};` : ""}`;
  }

  function union(rule: Union): string {
    if (rule.present !== rule) {
      const nullish = `!${emit(rule.present, "v", code)}&&${emit(rule, "v", code)}`;
      return `if(v!==null&&v!==undefined){${shortCuts(rule.present)}}else if(${nullish})return v;`;
    }
    const attempt = (branch: Rule): string =>
      `if(${emit(branch, "v", code)}){x=${part(branch, "v")};if(x!==${failed})return x}`;
    return `if(${isOrdinary}){${rule.operands.map(attempt).join("else ")}}`;
  }

  /** One operand that copies, and then tests of the copy. */
  function intersection({ operands: [first, ...others] }: All): string {
    if (!others.every((operand) => operand.inert)) return "";
    const tests = others.map((operand) => `&&${emit(operand, "x", code)}`).join("");
    return `if(${isOrdinary}){x=${part(first, "v")};return x!==${failed}${tests}?x:${failed}}`;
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
      // Reading a field first shows an optimizer the object's layout, and the tests that follow fold away.
      `if(v!==null&&v!==undefined){x=v[${fields[0]?.key ?? 0}];` +
      `if(${isPlain}${join(({ key }) => `&&!(${key} in ${objectPrototype})`)}){` +
      join(({ field, key, local }) => `let ${local}=v[${key}];${replace(field, local)}`) +
      emitOthers(rule, code, () => `return ${failed}`) +
      `if(true${join(({ local }) => `&&${local}!==undefined`)})return{${literal}};` +
      `const o={};${join(({ key, local }) => `if(${local}!==undefined)o[${key}]=${local};`)}return o}}`
    );
  }

  const objectPrototype = code.quote(Object.prototype);
  const hasPlainPrototype = `(Object.getPrototypeOf(v)===${objectPrototype}||Object.getPrototypeOf(v)===null)`;
  // "length" stands in for isArray, which does not fold.
  const isPlain = `${hasPlainPrototype}&&typeof v==="object"&&!("length" in v&&Array.isArray(v))`;
  /** Neither text, a source nor an instance, which each have rules of their own. */
  const isOrdinary = `v!==null&&v!==undefined&&(Array.isArray(v)||${isPlain})`;

  return code.load(`v=>${part(root, "v")}`);
}

/** A function with more variables than this might not fit on the stack. */
const MAX_LOCALS = 500;

/** Room is reserved only for so many elements, since an array may claim any length. */
const MAX_RESERVED = 10_000;
