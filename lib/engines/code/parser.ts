// Generated code for `parse`: shapes, lists, unions, fixed defaults and leaves. It calls the closures
// of parse/fast/ for every other rule, and for each value that it has no quick answer for.
import { analysisOf, containsCallback, parsesByTestAlone } from "../../rules/analysis";
import { hasKind } from "../../rules/by-kind";
import { Defaulted } from "../../rules/defaulted";
import { Edited } from "../../rules/edited";
import { List } from "../../rules/list";
import { MAX_COMPARISONS } from "../../rules/literal";
import { joinedShapeOf } from "../../rules/overlap";
import { NO_OUTPUT } from "../../rules/protocol";
import { isLarge } from "../../rules/recursion";
import type { Rule } from "../../rules/rule";
import { NO_OTHERS, Shape } from "../../rules/shape";
import { Union } from "../../rules/union";
import { lookUp } from "../../values/cache";
import { isEmptyFile } from "../../values/form-data";
import { isInfinite, isObject, isString } from "../../values/kinds";
import { FROM_TEXT, Unreadable } from "../../values/text";
import { type ParseAttempt, type Closures, giveUpIn, hasSureFailures, UNSURE } from "../parse/fast/attempt";
import { giveUpInList, giveUpInShape, MAX_RESERVED, othersOf } from "../parse/fast/containers";
import { dryTestOf } from "../parse/fast/dry-test";
import { mayPassInfinity, soleKind, takesNoObject } from "../parse/fast/leaves";
import { emitOthers, IS_ARRAY } from "./parts";
import { Program } from "./program";
import { emit } from "./test";

/** A function with more variables than this might not fit on the stack. */
const MAX_LOCALS = 500;

const isGenerated = (rule: Rule): rule is Shape | List =>
  hasKind(rule, "list") || (hasKind(rule, "shape") && rule.keys.length <= MAX_LOCALS);

/** Builds the closure on first use. Most values never need it, and building it may generate more code. */
function builtOnUse(build: () => ParseAttempt): ParseAttempt {
  let closure: ParseAttempt | undefined;
  return (value) => (closure ??= build())(value);
}

/** The attempt for a shape, list or union, with all that is generated inside it. `buildClosure` gives the rule's own. */
export function generateParse(
  root: Rule,
  closures: Closures,
  buildClosure: () => ParseAttempt,
): ParseAttempt | undefined {
  if (!isGenerated(root) && !hasKind(root, "union")) return undefined;
  const { mode } = closures;
  const code = new Program();
  const failed = code.quote(NO_OUTPUT);
  const owners = new Map<Rule, object>();

  /** An expression for the copy of a part of a value, or NO_OUTPUT. */
  function part(rule: Rule, expression: string): string {
    const name = code.declare(lookUp(owners, rule, Object), () => {
      const statements = quickPaths(rule);
      return `${statements}return ${code.call(statements ? builtOnUse(() => closures.part(rule)) : closures.part(rule), "v")}`;
    });
    return `${name}(${expression})`;
  }

  /** An expression for whether a variable passes a rule that only tests, and so is its own output. */
  function kept(rule: Rule, x: string): string {
    return (
      emit(rule, x, code) +
      (takesNoObject(rule) ? "" : `&&!${code.call(isEmptyFile, x)}`) +
      (mayPassInfinity(rule, mode) ? `&&!${code.call(isInfinite, x)}` : "")
    );
  }

  /**
   * Statements that turn a variable into its copy. If there is none they run `exit`, with the variable's old value in `p`.
   * What passes as it is needs no call.
   */
  function replace(rule: Rule, name: string, exit = `return ${failed}`): string {
    const copy = `{${name}=${part(rule, `p=${name}`)};if(${name}===${failed})${exit}}`;
    return parsesByTestAlone(rule) ? `if(!(${kept(rule, name)}))${copy}` : copy;
  }

  /**
   * Statements that return the output for `v` in the usual cases. Where they fall through, no function of the user's
   * has run.
   */
  function quickPaths(rule: Rule): string {
    if (parsesByTestAlone(rule)) return leaf(rule);
    if (analysisOf(rule).fallback || (rule.recursive && !hasKind(rule, "list"))) return "";
    // Under a recursive name, the closure looks out for a long list that is shared.
    if (hasKind(rule, "list")) return rule.recursive ? `if(!${code.call(isLarge, "v")}){${list(rule)}}` : list(rule);
    // No code is generated here: only the closure records which functions of the user's have run, should an operand
    // fail.
    if (hasKind(rule, "all") && containsCallback(rule)) return "";
    const joined = joinedShapeOf(rule) ?? rule;
    if (isGenerated(joined)) return shape(joined as Shape);
    if (hasKind(rule, "defaulted")) return defaulted(rule);
    if (hasKind(rule, "union")) return rule.present === rule ? tagged(rule) || untagged(rule) : optional(rule);
    if (hasKind(rule, "edited")) return edited(rule);
    if (hasKind(rule, "all")) return testedAfter(rule.operands);
    return hasKind(rule, "named") || hasKind(rule, "meta") ? quickPaths(rule.inner) : "";
  }

  function leaf(rule: Rule): string {
    // The interpreter may convert text, or the nested names of a form, before it chooses a branch.
    const isOther = `typeof v==="string"||${code.call(isEmptyFile, "v")}`;
    return `if(${kept(rule, "v")})return v;${conversion(rule)}if(!(${isOther}))return ${failed};`;
  }

  function conversion(rule: Rule): string {
    const kind = soleKind(rule, mode);
    if (!kind) return "";
    const readable = `!(x instanceof ${code.quote(Unreadable)})`;
    return `if(typeof v==="string"){x=${code.call(FROM_TEXT[kind], "v.trim()")};if(${readable}&&${emit(rule, "x", code)})return x}`;
  }

  function defaulted({ present, fallback }: Defaulted): string {
    const isFixed = fallback === undefined || (!isObject(fallback) && parsesByTestAlone(present));
    const ofPresent = quickPaths(present);
    return (
      (isFixed ? `if(v===undefined)return ${code.quote(fallback)};` : "") +
      (ofPresent && `if(v!==undefined){${ofPresent}}`)
    );
  }

  function optional({ operands, present }: Union): string {
    const mayTake = dryTestOf(present, closures);
    const isLeftToLiteral = (value: unknown): boolean =>
      !!mayTake && !mayTake(value) && operands.some((branch) => hasKind(branch, "literal") && branch.test(value));
    const absent = [undefined, null].filter(isLeftToLiteral).map((value) => `if(v===${value})return v;`);
    const ofPresent = quickPaths(present);
    return absent.join("") + (ofPresent && `if(v!==null&&v!==undefined){${ofPresent}}`);
  }

  function tagged(union: Union): string {
    const { tag } = union;
    if (!tag || tag.untagged.length || [...tag.cases.values()].some(({ length }) => length > 1)) return "";
    const giveUp = giveUpIn(union, closures);
    const copy = (branch: Rule): string =>
      giveUp
        ? `(x=${part(branch, "v")})===${failed}?${code.call(giveUp, "v", `[[${code.quote(branch)}]]`)}:x`
        : part(branch, "v");
    const cases = [...tag.cases].map(([value, [branch]]) => `case ${code.quote(value)}:return ${copy(branch)};`);
    return `if(v!==null&&v!==undefined&&${isPlain}&&${lacks(tag.key)})switch(v[${code.quote(tag.key)}]){${cases.join("")}}`;
  }

  function untagged(union: Union): string {
    if (!hasSureFailures(union)) return "";
    const { operands } = union;
    // An earlier branch that parses too may keep more of the value, which is for the interpreter to judge.
    const attempt = (branch: Rule, i: number): string => {
      const rivals = operands
        .slice(0, i)
        .flatMap((earlier) => (earlier.isPassThrough ? [] : `&&${part(earlier, "v")}===${failed}`));
      return `if(${emit(branch, "v", code)}){if((x=${part(branch, "v")})!==${failed}${rivals.join("")})return x}`;
    };
    const asItIs = parsesByTestAlone(operands[0]) ? `if(${kept(operands[0], "v")})return v;` : "";
    return `${asItIs}if(${isStructural}){${operands.slice(0, MAX_COMPARISONS).map(attempt).join("else ")}}`;
  }

  function edited({ inner, edit }: Edited): string {
    return parsesByTestAlone(inner)
      ? `if(typeof v==="string"){x=${code.call(edit, "v")};if(${emit(inner, "x", code)})return x}`
      : "";
  }

  /** The statements for an intersection of one operand that copies and then plain tests, as in "string[] & length(1..)". */
  function testedAfter([first, ...others]: Rule[]): string {
    if (!others.every(parsesByTestAlone)) return "";
    const tests = others.map((operand) => `&&${emit(operand, "x", code)}`).join("");
    return `if(${isStructural}){x=${part(first, "v")};return x!==${failed}${tests}?x:${failed}}`;
  }

  function list(whole: List): string {
    const { items, rest } = whole;
    const giveUp = giveUpInList(whole, closures);
    const copy = (rule: Rule, i: string): string =>
      `x=v[${i}];${replace(rule, "x", giveUp && `return ${code.call(giveUp, "v", "n", "o", i, "p")}`)}o[${i}]=x;`;
    return (
      `if(Array.isArray(v)&&v.length${rest ? ">=" : "==="}${items.length}){const n=v.length,o=n<${MAX_RESERVED}?new Array(n):[];let p;` +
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
    const join = (write: (field: (typeof fields)[0], i: number) => string): string => fields.map(write).join("");
    // As a literal key, "__proto__" would set the prototype.
    const literal = join(
      ({ name, key, local }) => `${isString(name) && name !== "__proto__" ? key : `[${key}]`}:${local},`,
    );
    const giveUp = giveUpInShape(rule, closures);
    const addOthers = rule.rest && (giveUp || rule.rest !== NO_OTHERS) && othersOf(rule, closures);
    const finished = (copy: string): string => (addOthers ? code.call(addOthers, "v", "sent", copy) : copy);
    // If a field gives no output, the code leaves the block with its index in `x`, and one call tells the interpreter
    // where to resume.
    const outputs = `[${join(({ local }) => `${local},`)}].slice(0,x)`;
    const afterBlock = giveUp ? `return ${code.call(giveUp, "v", "sent", outputs, "p")}` : "";
    return (
      // Asking for a key first shows an optimizer the object's layout, and the tests that follow fold away.
      `if(typeof v==="object"&&v!==null){${fields[0] ? `x=${fields[0].key} in v;` : ""}` +
      `if(${isPlain}${join(({ name }) => `&&${lacks(name)}`)}){` +
      `let ${join(({ local }) => `${local},`)}p,sent${addOthers ? "=Object.keys(v)" : ""};fields:{` +
      join(
        ({ field, key, local }, i) => `${local}=v[${key}];${replace(field, local, giveUp && `{x=${i};break fields}`)}`,
      ) +
      (addOthers ? "" : emitOthers(rule, code, () => `return ${failed}`)) +
      `if(true${join(({ local }) => `&&${local}!==undefined`)})return ${finished(`{${literal}}`)};` +
      `const o={};${join(({ key, local }) => `if(${local}!==undefined)o[${key}]=${local};`)}return ${finished("o")}}${afterBlock}}}`
    );
  }

  const objectPrototype = code.quote(Object.prototype);
  const lacks = (key: PropertyKey): string => `!(${code.quote(key)} in ${objectPrototype})`;
  const hasPlainPrototype = `(Object.getPrototypeOf(v)===${objectPrototype}||Object.getPrototypeOf(v)===null)`;
  const isPlain = `${hasPlainPrototype}&&typeof v==="object"&&!(${IS_ARRAY})`;
  /** Only arrays and plain objects are taken here. Text, a FormData and an instance each have rules of their own. */
  const isStructural = `v!==null&&v!==undefined&&(Array.isArray(v)||${isPlain})`;

  if (isGenerated(root)) {
    return code.load(
      `function(v){let x;${hasKind(root, "list") ? list(root) : shape(root)}return ${code.quote(UNSURE)}}`,
    );
  }
  // The root's own code never converts text: only the closure around it knows whether that is allowed.
  const statements = quickPaths(root);
  const otherwise = code.call(builtOnUse(buildClosure), "v");
  return statements
    ? code.load(`function(v){let x;if(typeof v==="object"){${statements}}return ${otherwise}}`)
    : undefined;
}
