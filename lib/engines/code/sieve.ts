import { List } from "../../rules/list";
import type { Place } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import type { Sieve } from "../add-ons";
import { emitParts, isLooped, type Looped } from "./parts";
import { Program } from "./program";
import { emit } from "./test";

const sieves = new WeakMap<Rule, Sieve>();

/** Generated on first use, since most guards never explain. */
export function sieveOf(rule: Rule): Sieve | undefined {
  return sieves.get(rule) ?? (isLooped(rule) ? sieves.set(rule, generateSieve(rule)).get(rule) : undefined);
}

const enterPart = (place: Place, rule: Rule, value: unknown, key: PropertyKey): void => place.enter(rule, value, key);

function generateSieve(rule: Looped): Sieve {
  const code = new Program();
  const part = (own: Rule, key: string): string =>
    // A list sifts its own elements, so testing it first would only go through them twice.
    (own instanceof List && !(rule instanceof List) ? "" : `if(!${emit(own, "x", code)})`) +
    `${code.call(enterPart, "p", code.quote(own), "x", key)};`;
  return code.load<Sieve>(`function(v,p){let x;${emitParts(rule, code, part, "false")}}`) ?? (() => false);
}
