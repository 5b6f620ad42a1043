import { isKeyed, hasKind, type Keyed } from "../../rules/by-kind";
import type { IssueContext } from "../../rules/protocol";
import type { Rule } from "../../rules/rule";
import type { FailureFinder } from "../add-ons";
import { emitParts } from "./parts";
import { Program } from "./program";
import { emit } from "./test";

const finders = new WeakMap<Rule, FailureFinder>();

/**
 * Code that finds a value's failing parts as fast as the test runs. It is generated on first use, as most guards never
 * explain.
 */
export function finderOf(rule: Rule): FailureFinder | undefined {
  return finders.get(rule) ?? (isKeyed(rule) ? finders.set(rule, generateFinder(rule)).get(rule) : undefined);
}

const enterPart = (context: IssueContext, rule: Rule, value: unknown, key: PropertyKey): void =>
  context.enter(rule, value, key);

function generateFinder(rule: Keyed): FailureFinder {
  const code = new Program();
  const part = (partRule: Rule, key: string): string =>
    // A field that is a list is entered untested: it has a finder too, and testing it first would read its elements
    // twice.
    (hasKind(partRule, "list") && !hasKind(rule, "list") ? "" : `if(!${emit(partRule, "x", code)})`) +
    `${code.call(enterPart, "p", code.quote(partRule), "x", key)};`;
  return code.load<FailureFinder>(`function(v,p){let x;${emitParts(rule, code, part, "false")}}`) ?? (() => false);
}
