import type { JsonSchema } from "../values/schemas";
import { Meta } from "./meta";
import { Predicate } from "./predicate";
import type { Code, Exporter, Place } from "./protocol";
import type { Rule } from "./rule";
import { descend, enter, leave, testInRun } from "./run";
import { Wrapper } from "./wrapper";

/** What a name means until its definition has been read. */
export const UNREAD: Rule = new Predicate("unread", { test: () => true, expected: "anything" });

/** A name from `define`. Its inner rule arrives once the definition, which may hold the name, has been read. */
export class Named extends Wrapper {
  constructor(readonly name: string) {
    super(UNREAD);
  }

  bind(definition: Rule): void {
    this.operands[0] = definition;
  }

  override test(value: unknown): boolean {
    if (!this.recursive) return this.inner.test(value);
    return enter() ? leave(this.inner.test(value)) : descend(this, value, (same) => this.inner.test(same));
  }

  override explain(place: Place): void {
    place.unlessLooping(this, () => super.explain(place));
  }

  override emit(variable: string, code: Code): string {
    const body = code.declare(this, () => `return ${super.emit("v", code)}`);
    // A container has a function of its own, and a call less lets an optimizer see further.
    const call = this.inner.emitParts ? super.emit(variable, code) : `${body}(${variable})`;
    if (!this.recursive) return call;
    return `(${code.call(enter)}?${code.call(leave, call)}:${code.call(descend, code.quote(this), variable, body)})`;
  }

  override describe(): string {
    return this.name;
  }

  override schema(exporter: Exporter): JsonSchema {
    return this.recursive ? exporter.reference(this.inner, this.name) : super.schema(exporter);
  }

  /** Whether the name comes back to itself without going into the value, and so would never end. */
  isCircular(): boolean {
    const reached = new Set<Rule>(this.operands);
    for (const rule of reached) rule.operands?.forEach((operand) => reached.add(operand));
    return reached.has(this);
  }
}

/** The root of a pattern that holds recursive names: each check of it is a run of its own. */
export class Scope extends Wrapper {
  override test(value: unknown): boolean {
    return testInRun((root) => super.test(root), value);
  }

  override explain(place: Place): void {
    // Explaining is a new run, which must measure the depth from the root again.
    if (!place.passes(this.inner, place.value)) super.explain(place);
  }

  override emit(variable: string, code: Code): string {
    const body = code.declare(this, () => `return ${super.emit("v", code)}`);
    return code.call(testInRun, body, variable);
  }
}

/** The rule behind any names and notes. A name that is defined as itself has none. */
export function coreOf(rule: Rule): Rule {
  const seen = new Set<Rule>();
  while ((rule instanceof Named || rule instanceof Meta) && !seen.has(rule)) {
    seen.add(rule);
    rule = rule.inner;
  }
  return seen.has(rule) ? UNREAD : rule;
}
