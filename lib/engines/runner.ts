import { Predicate } from "../rules/predicate";
import type { Rule } from "../rules/rule";
import { isUnchanged, type Snapshot } from "../values/snapshot";
import type { CodeGenerator, TestUnlessEdited } from "./add-ons";
import { fastPathsOf } from "./parse";
import type { FastPaths } from "./parse/core/fast-paths";
import type { ParseMode } from "./parse/core/mode";

/** After this many uses, the time that generated code saves is about what generating it costs. */
export const HOT = 500;

const NO_SNAPSHOTS: Snapshot[] = [];

/** Runs a rule for the chain: by its own `test`, and once it is hot by generated code. */
export class Runner {
  private tests = 0;
  private parses = 0;
  private fastPaths: FastPaths | undefined = undefined;

  /** `snapshots` are of the objects that the rule was read from. `generator` is called only once the rule is hot. */
  constructor(
    readonly rule: Rule,
    private readonly snapshots: Snapshot[] = NO_SNAPSHOTS,
    private readonly generator?: () => CodeGenerator | undefined,
    private generatedTest?: TestUnlessEdited,
  ) {}

  /** Whether the pattern is still as it was read. */
  isCurrent(): boolean {
    return this.snapshots.every(isUnchanged);
  }

  /** The verdict, or undefined if the pattern has been edited. */
  test(value: unknown): boolean | undefined {
    if (this.generatedTest) return this.generatedTest(value);
    // Generated code is no faster than a lone predicate.
    if (this.tests < HOT && ++this.tests === HOT && !(this.rule instanceof Predicate)) {
      this.generatedTest = this.generator?.()?.testUnlessEdited(this.rule, this.snapshots);
    }
    return this.isCurrent() ? this.rule.test(value) : undefined;
  }

  /** The fast paths for parsing in this mode, if the rule became hot in it. */
  fastPathsFor(mode: ParseMode): FastPaths | undefined {
    if (this.parses < HOT && ++this.parses === HOT) {
      this.fastPaths = fastPathsOf(this.rule, mode, this.generator?.());
    }
    return this.fastPaths?.mode === mode ? this.fastPaths : undefined;
  }
}
