// Every kind of rule, with the facts that the engines need of all of them. After a row is added here, the compiler names
// each table that lacks one. This file imports nothing, so that any rule can import it.

interface Facts {
  /** How it reaches the parts of a value: by key or index, as the entries of a Map or Set, or inside JSON. */
  parts: "keyed" | "entries" | "json" | "none";
  /**
   * What its first operand, or one branch of a union, must do before the rule takes a value: pass it by its "test" as it
   * is, or "parse" it. With "none" the fast paths assume nothing.
   */
  gate: "test" | "parse" | "none";
  /** Whether its output is always another value than its input. */
  converts: boolean;
}

const KINDS = {
  across: { parts: "none", gate: "parse", converts: false },
  all: { parts: "none", gate: "test", converts: false },
  collection: { parts: "entries", gate: "none", converts: false },
  converted: { parts: "none", gate: "test", converts: true },
  defaulted: { parts: "none", gate: "parse", converts: false },
  edited: { parts: "none", gate: "parse", converts: false },
  fallback: { parts: "none", gate: "none", converts: false },
  json: { parts: "json", gate: "none", converts: false },
  length: { parts: "none", gate: "none", converts: false },
  list: { parts: "keyed", gate: "none", converts: false },
  literal: { parts: "none", gate: "none", converts: false },
  matching: { parts: "none", gate: "none", converts: false },
  meta: { parts: "none", gate: "test", converts: false },
  named: { parts: "none", gate: "test", converts: false },
  not: { parts: "none", gate: "none", converts: false },
  parsedJson: { parts: "json", gate: "none", converts: true },
  predicate: { parts: "none", gate: "none", converts: false },
  range: { parts: "none", gate: "none", converts: false },
  record: { parts: "keyed", gate: "none", converts: false },
  recordKey: { parts: "none", gate: "parse", converts: false },
  scope: { parts: "none", gate: "parse", converts: false },
  shape: { parts: "keyed", gate: "none", converts: false },
  sourced: { parts: "none", gate: "none", converts: false },
  split: { parts: "none", gate: "parse", converts: false },
  union: { parts: "none", gate: "parse", converts: false },
  verbatim: { parts: "none", gate: "parse", converts: false },
} satisfies Record<string, Facts>;

export type RuleKind = keyof typeof KINDS;

export const factsOf = (rule: { kind: RuleKind }): Facts => KINDS[rule.kind];
