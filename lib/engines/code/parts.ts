// Loops through the parts of a value, for generated tests and failure finders.
import { hasKind, type Keyed } from "../../rules/by-kind";
import { List } from "../../rules/list";
import { MAX_COMPARISONS } from "../../rules/literal";
import type { RecordOf } from "../../rules/record";
import type { Rule } from "../../rules/rule";
import { Shape } from "../../rules/shape";
import { isDictionary } from "../../values/kinds";
import type { Program } from "./program";

/**
 * An expression for whether the object `v` is an array. An optimizer that knows the object's layout drops `"length" in
 * v`, and with it the slower `isArray`. Deno's `process.env` may throw when asked for a key, so there it is left out.
 */
export const IS_ARRAY = `${"Deno" in globalThis ? "" : '"length" in v&&'}Array.isArray(v)`;

/** Gives the statements for one part of the value, which is in the variable `x`. `key` is an expression for its key. */
type EmitPart = (rule: Rule, key: string) => string;

/**
 * The body of a function of `v` that reads each part into `x` and runs what `part` gives. It returns false if `v` is of
 * the wrong kind or length. For an unusual object, such as one from another realm, it returns the expression `decline`.
 */
export function emitParts(rule: Keyed, code: Program, part: EmitPart, decline: string): string {
  if (hasKind(rule, "shape")) return `${emitFields(rule, code, part, decline)}return true`;
  return `${hasKind(rule, "list") ? emitElements(rule, part) : emitEntries(rule, code, part)}return true`;
}

function emitFields(shape: Shape, code: Program, part: EmitPart, decline: string): string {
  const keys = shape.keys.map((key) => code.quote(key));
  const reads = keys.map((key) => `x=v[${key}];`);
  // A shape must not see what is inherited from an Object.prototype. `v[key]` is safe if the object is of this realm
  // and Object.prototype lacks the key. The first read comes early, since it shows an optimizer the object's layout,
  // which lets it drop these tests.
  const inherited = keys.map((key) => `||${key} in ${code.quote(Object.prototype)}`).join("");
  return (
    `if(v===null||v===undefined${inherited})return ${decline};${reads[0] ?? ""}` +
    `if(!(v instanceof Object)||${IS_ARRAY})return ${decline};` +
    keys.map((key, i) => (i ? reads[i] : "") + part(shape.rules[i], key)).join("") +
    emitOthers(shape, code, part)
  );
}

/** A loop through the keys of `v` that the shape does not name, if it has a rule for them. */
export function emitOthers(shape: Shape, code: Program, part: EmitPart): string {
  const { keys, rest } = shape;
  if (!rest) return "";
  const isOther =
    keys.length > MAX_COMPARISONS
      ? `!${code.quote(shape.fields())}.has(k)&&`
      : keys.map((key) => `k!==${code.quote(key)}&&`).join("");
  return `for(const k in v)if(${isOther}Object.prototype.hasOwnProperty.call(v,k)){x=v[k];${part(rest, "k")}}`;
}

const emitElements = ({ items, rest }: List, part: EmitPart): string =>
  `if(!Array.isArray(v))return false;const n=v.length;if(n${rest ? "<" : "!=="}${items.length})return false;` +
  items.map((item, i) => `x=v[${i}];${part(item, `${i}`)}`).join("") +
  (rest ? `for(let i=${items.length};i<n;i++){x=v[i];${part(rest, "i")}}` : "");

const emitEntries = ({ key, rest }: RecordOf, code: Program, part: EmitPart): string =>
  `if(!${code.call(isDictionary, "v")})return false;` +
  `for(const k of Object.keys(v)){${key ? `x=k;${part(key, "k")}` : ""}x=v[k];${part(rest, "k")}}`;
