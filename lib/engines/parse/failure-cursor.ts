import type { IssueCode } from "../../report/issue";
import type { Limit } from "../../report/limits";
import type { Report } from "../../report/report";
import type { IssueOverrides } from "../../rules/protocol";
import type { Passes, Rule } from "../../rules/rule";
import { containsCallback } from "../../rules/analysis";
import { Wrapper } from "../../rules/wrapper";
import { isNumber, isString } from "../../values/kinds";
import { follow, type Keys } from "../../values/paths";
import { Unreadable } from "../../values/text";
import { Cursor } from "../explain/cursor";
import { Coercion } from "./core/coercion";
import { EMPTY_TEXT, type Failure } from "./core/failure";
import type { Frame, ParseState } from "./core/frame";
import { REPEATED_NAME, viewOf } from "./core/lazy-input";
import { tryPart } from "./sources";

const REPEATED = new Unreadable("several values, as the name is repeated", "repeated");
const LISTED = new Unreadable(
  "a list, as a repeated name gives, or a framework makes of names with small indexes",
  "nested",
);

/** Explains why `parse` failed, from the failures that its frames recorded, so no function of the user's runs again. */
export class FailureCursor extends Cursor {
  /**
   * The failure that is being explained. Undefined inside a rule that was only tested, where no failures were recorded.
   */
  private failure: Failure | undefined = undefined;
  /** The failure of the part that is being entered. */
  private entering: Failure | undefined;
  /** Why the value here could not be read as anything that was wanted. */
  private unreadable: Unreadable | undefined = undefined;

  private readonly state: ParseState;

  constructor(root: Frame, report: Report) {
    super(root.value, report);
    this.state = root.state;
    this.entering = root.failure;
  }

  override exceededLimit(): Limit {
    return this.state.exceededLimit;
  }

  override passes(rule: Rule, part: unknown, key?: PropertyKey): boolean {
    const { failure } = this;
    if (!failure) return rule.test(part);
    return !causeOf(failure, rule, key) && !tryPart(this.state, failure, rule, part).failed;
  }

  override fits(rule: Rule, lastResort?: boolean): boolean {
    const passes: Passes = (operand, value) =>
      containsCallback(operand) ? !this.recorded(operand) : operand.test(value);
    return rule.fits(this.value, lastResort, passes);
  }

  override enterFailures(rule: Rule): boolean {
    const { failure } = this;
    const causes = failure?.rule === rule && failure.causes;
    for (const cause of causes || []) {
      if (cause.coercion === Coercion.Source) this.enterFailure(cause);
      else this.explain(cause);
    }
    return !!causes;
  }

  /**
   * Only a union calls this, for a field that fails in each of its branches. `enterFailures` enters all other parts.
   */
  override enter(rule: Rule, part: unknown, key?: PropertyKey): void {
    if (!this.failure || this.entering) return super.enter(rule, part, key);
    const causes = causesAt(this.failure, key!).map((cause) => ({ ...cause, key: undefined }));
    const [first] = causes;
    if (!first || !containsCallback(rule))
      return this.enterFailure({ ...this.failureOf(rule, first ? first.value : part), key });
    const isAlone = first.rule === rule || first.unreadable === EMPTY_TEXT;
    this.enterFailure({ ...first, key, ...(!isAlone && { rule, causes, explain: undefined }) });
  }

  private enterFailure(failure: Failure): void {
    this.entering = failure;
    super.enter(failure.rule, failure.value, failure.key);
    this.entering = undefined;
  }

  protected override applyToPart(rule: Rule): void {
    const { entering, unreadable } = this;
    this.entering = this.unreadable = undefined;
    if (entering) this.explain(entering);
    else this.apply(rule);
    this.unreadable = unreadable;
  }

  protected override resumption(rule: Rule): (() => void) | undefined {
    const { entering } = this;
    this.entering = undefined;
    return entering ? () => this.enterFailure({ ...entering, key: undefined }) : super.resumption(rule);
  }

  override apply(rule: Rule, wider?: Rule): void {
    const recorded = this.recorded(rule);
    if (recorded) return this.explain(recorded, wider);
    const { failure, value } = this;
    // No failure is recorded for a union or wrapper that was made just for explaining, but there is for the rules
    // inside it.
    if (!failure || rule.needsOne || rule instanceof Wrapper || (rule.isPassThrough && !rule.operands))
      return super.apply(rule, wider);
    this.explain({ ...this.failureOf(rule, value), coercion: Coercion.None }, wider);
  }

  private explain(failure: Failure, wider?: Rule): void {
    const { value, unreadable, failure: outer } = this;
    const { rule, causes = [] } = failure;
    this.value = viewOf(failure.shown, this.state.sentIndexes);
    if (unreadable !== EMPTY_TEXT) this.unreadable = failure.unreadable ?? unreadable;
    this.failure = causes.length ? failure : undefined;

    if (failure.explain) failure.explain(this);
    // Empty text is reported as missing, unless a message of the user's refused it.
    else if (failure.unreadable === EMPTY_TEXT) this.explainEmptyText(causes);
    else if (causes[0]?.rule === rule && causes[0].key === undefined) this.explain(causes[0], wider);
    else super.apply(rule, wider);
    this.value = value;
    this.unreadable = unreadable;
    this.failure = outer;
  }

  private explainEmptyText([first, asMissing = first]: Failure[]): void {
    if (first === asMissing || !this.onlyForMessages(() => this.explain(first))) this.explain(asMissing);
  }

  private recorded(rule: Rule): Failure | undefined {
    return this.failure && causeOf(this.failure, rule);
  }

  /** The failure of a rule that `parse` did not try on a part. */
  private failureOf(rule: Rule, part: unknown): Failure {
    return tryPart(this.state, this.failure!, rule, part).startFailure();
  }

  protected override isMissing(): boolean {
    return (this.unreadable === EMPTY_TEXT && this.value === undefined) || super.isMissing();
  }

  protected override whyUnread(rule: Rule): Unreadable | undefined {
    const { value, unreadable } = this;
    if (this.state.sentIndexes.get(value) === REPEATED_NAME) return rule.wants().includes("object") ? LISTED : REPEATED;
    return isString(value) && unreadable !== EMPTY_TEXT ? unreadable : undefined;
  }

  protected override asSent(keys: Keys): Keys {
    let holder = this.value;
    return keys.map((key) => {
      const index = this.state.sentIndexes.get(holder)?.[key as number];
      holder = follow(holder, [key]);
      return isNumber(key) ? (index ?? key) : key;
    });
  }

  override add(rule: Rule, code: IssueCode, overrides?: IssueOverrides): void {
    super.add(rule, this.unreadable === EMPTY_TEXT ? "missing" : code, overrides);
  }
}

/** The failure of a rule under this one, for the same value or for its part at `key`. */
function causeOf({ causes }: Failure, rule: Rule, key?: PropertyKey): Failure | undefined {
  for (const cause of causes ?? []) {
    const found =
      cause.rule === rule && cause.key === key ? cause : cause.key === undefined && causeOf(cause, rule, key);
    if (found) return found;
  }
  return undefined;
}

/** The failures under this one that are for its part at `key`. */
const causesAt = ({ causes = [] }: Failure, key: PropertyKey): Failure[] =>
  causes.flatMap((cause) => (cause.key === undefined ? causesAt(cause, key) : cause.key === key ? [cause] : []));
