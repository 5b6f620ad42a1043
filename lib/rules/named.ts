import type { RuleKind } from "./kinds";
import { Meta } from "./meta";
import { Predicate } from "./predicate";
import type { IssueContext } from "./protocol";
import type { Rule } from "./rule";
import { descend, enter, leave, testRecursive } from "./recursion";
import { Matching } from "./regexp";
import { Wrapper } from "./wrapper";

/** What a name means until its definition has been read. */
export const UNRESOLVED: Rule = new Predicate("unread", { test: () => true, expected: "anything", isAnything: true });

/** A name from `define`. Its inner rule arrives once the definition, which may hold the name, has been read. */
export class Named extends Wrapper {
  readonly kind: RuleKind = "named";

  constructor(readonly name: string) {
    super(UNRESOLVED);
  }

  bind(definition: Rule): void {
    this.operands[0] = definition;
  }

  override test(value: unknown): boolean {
    if (!this.recursive) return this.inner.test(value);
    return enter() ? leave(this.inner.test(value)) : descend(this, value, (same) => this.inner.test(same));
  }

  override explain(context: IssueContext): void {
    context.unlessLooping(this, () => super.explain(context));
  }

  override alternatives(): string[] {
    const core = coreOf(this);
    return (core instanceof Matching ? new Matching(core.regexp, this.name) : this.inner).alternatives();
  }

  override describe(): string {
    return this.name;
  }

  /** Whether the name comes back to itself without going into the value, and so would never end. */
  isCircular(): boolean {
    const reached = new Set<Rule>(this.operands);
    for (const rule of reached) rule.operands?.forEach((operand) => reached.add(operand));
    return reached.has(this);
  }
}

/** The root of a pattern that holds recursive names: each check of it has recursion state of its own. */
export class Scope extends Wrapper {
  readonly kind: RuleKind = "scope";

  override test(value: unknown): boolean {
    return testRecursive((root) => super.test(root), value);
  }

  override explain(context: IssueContext): void {
    // The test is run again first, since that throws if the data is too deep, and explaining would not go far enough to
    // see it.
    if (!context.passes(this.inner, context.value)) super.explain(context);
  }
}

/**
 * The rule behind any defined names and `meta`. It is UNRESOLVED for a name that is defined as itself, or not yet read.
 */
export function coreOf(rule: Rule): Rule {
  const seen = new Set<Rule>();
  while ((rule instanceof Named || rule instanceof Meta) && !seen.has(rule)) {
    seen.add(rule);
    rule = rule.inner;
  }
  return seen.has(rule) ? UNRESOLVED : rule;
}
