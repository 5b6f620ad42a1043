import { Predicate } from "../rules/predicate";
import type { Rule } from "../rules/rule";
import type { Test } from "../values/kinds";
import type { Coder } from "./add-ons";
import type { Manner } from "./parse/manner";
import { closuresFor, type ShortCuts } from "./parse/short-cuts";

/** The uses after which generating code has about paid for itself. */
export const HOT = 500;

/** Runs a rule for the chain: by walking it, and once it is hot by generated code. */
export class Runner {
  private tests = 0;
  private parses = 0;
  private shortCuts: ShortCuts | undefined = undefined;

  /** `coder` is asked only once the rule is hot. */
  constructor(
    readonly rule: Rule,
    private readonly coder?: () => Coder | undefined,
    private generatedTest?: Test,
  ) {}

  test(value: unknown): boolean {
    if (this.generatedTest) return this.generatedTest(value);
    // A lone predicate has nothing to gain.
    if (this.tests < HOT && ++this.tests === HOT && !(this.rule instanceof Predicate)) {
      this.generatedTest = this.coder?.()?.test(this.rule);
    }
    return this.rule.test(value);
  }

  /** The short cuts for parsing in this manner, if the rule was hot in it. */
  shortCutsFor(manner: Manner): ShortCuts | undefined {
    if (this.parses < HOT && ++this.parses === HOT) {
      this.shortCuts = this.coder?.()?.parse(this.rule, manner) ?? closuresFor(this.rule, manner);
    }
    return this.shortCuts?.manner === manner ? this.shortCuts : undefined;
  }
}
