import { Predicate } from "../rules/predicate";
import type { Rule, Test } from "../rules/rule";
import { generateTest, mayGenerate } from "./code";
import { parseValue } from "./parse";
import { generateParse, type Parse } from "./parser-code";

/** The uses after which generating code has about paid for itself. */
export const HOT = 500;

/** Runs a rule for the chain: by walking it, and once it is hot by generated code. */
export class Runner {
  private tests = 0;
  private parses = 0;
  private generatedParse: Parse | undefined = undefined;

  /** `jit` is undefined to leave the choice to where the code runs. */
  constructor(
    readonly rule: Rule,
    private readonly jit?: boolean,
    private generatedTest?: Test,
  ) {}

  test(value: unknown): boolean {
    if (this.generatedTest) return this.generatedTest(value);
    // A lone predicate has nothing to gain.
    if (this.tests < HOT && ++this.tests === HOT && !(this.rule instanceof Predicate) && mayGenerate(this.jit)) {
      this.generatedTest = generateTest(this.rule);
    }
    return this.rule.test(value);
  }

  /** The copy, or FAILED. */
  parse(value: unknown, coerce: boolean): unknown {
    if (coerce && this.parses < HOT && ++this.parses === HOT && mayGenerate(this.jit)) {
      this.generatedParse = generateParse(this.rule, true);
    }
    return coerce && this.generatedParse ? this.generatedParse(value) : parseValue(this.rule, value, coerce);
  }
}
