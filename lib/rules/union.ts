import type { Params } from "../report/issue";
import { hasFields, isObject } from "../values/kinds";
import { readProperty } from "../values/properties";
import { findTag, type Fixed, type Tag } from "../values/tags";
import { Compound } from "./compound";
import type { RuleKind } from "./kinds";
import { Literal } from "./literal";
import { coreOf } from "./named";
import { passes, Predicate } from "./predicate";
import type { ParseContext, IssueContext, Steps } from "./protocol";
import { allRulesIn, hasUnknownKind, OR, type Passes, type Rule, type Visit, withOperands } from "./rule";

const requiredLiterals = (branch: Rule): Fixed =>
  [...(branch.fields() ?? [])].flatMap(([key, rule]): Fixed =>
    rule instanceof Literal && rule.isSimple() && !rule.test(undefined) ? [[key, rule.values]] : [],
  );

/** Whether a rule is only a predicate that `init` registered, or a choice of such. */
function isPlugIn(rule: Rule): boolean {
  const core = coreOf(rule);
  return core instanceof Union ? core.operands.every(isPlugIn) : core instanceof Predicate && !!core.traits.isPlugIn;
}

/** Whether one of the branches passes an absent value by a plain test, before any could convert it or fill it in. */
function keepsAsItIs(branches: Rule[], absent: null | undefined): boolean {
  const passesPlainly = (branch: Rule): boolean =>
    branch.isPassThrough &&
    !allRulesIn(branch).some((rule) => rule.hasCallback || rule.recursive) &&
    branch.test(absent);
  const mayChange = (branch: Rule): boolean =>
    !branch.isPassThrough && withOperands(branch).some((rule) => rule.replaces || rule.kind === "defaulted");
  const first = branches.find((branch) => passesPlainly(branch) || mayChange(branch));
  return !!first && !mayChange(first);
}

/** Any of its operands, the branches. */
export class Union extends Compound {
  readonly kind: RuleKind = "union";
  override readonly needsOne = true;
  /** The tag, found on first use, once recursive names are bound. Null if there is none. */
  private foundTag?: Tag<Rule> | null;
  private foundPresent?: Rule;
  private foundForAbsent?: [forNull: Rule[], forUndefined: Rule[]];

  constructor(override readonly operands: Rule[]) {
    super();
  }

  get tag(): Tag<Rule> | null {
    return this.foundTag === undefined
      ? (this.foundTag = findTag(this.operands, requiredLiterals) ?? null)
      : this.foundTag;
  }

  /** The branches that the value's tag selects, if it has a known one. */
  selected(value: unknown): Rule[] | undefined {
    return hasFields(value) ? this.tag?.cases.get(readProperty(value, this.tag.key)) : undefined;
  }

  /** The branches worth trying, in order. */
  candidates(value: unknown): Rule[] {
    if (value == null) return this.forAbsent(value);
    const tag = isObject(value) && this.tag;
    if (!tag) return this.operands;
    const selected = this.selected(value);
    return selected && tag.untagged.length ? selected.concat(tag.untagged) : (selected ?? tag.untagged);
  }

  /**
   * The branches to try for `null` or `undefined`. A plug-in's predicate may throw on those, so it is left out where a
   * later branch is sure to give the value as it is.
   */
  forAbsent(value: null | undefined): Rule[] {
    const { operands } = this;
    const without = (absent: null | undefined): Rule[] =>
      operands.filter((branch, i) => !(isPlugIn(branch) && keepsAsItIs(operands.slice(i + 1), absent)));
    return (this.foundForAbsent ??= [without(null), without(undefined)])[value === null ? 0 : 1];
  }

  test(value: unknown): boolean {
    const branches = this.candidates(value);
    for (let i = 0; i < branches.length; i++) if (passes(branches[i], value)) return true;
    return false;
  }

  override each(value: unknown, visit: Visit): boolean {
    return this.candidates(value).every((branch) => visit(branch, value));
  }

  override parse(_value: unknown, frame: ParseContext): Steps {
    return frame.parseUnion();
  }

  override explain(context: IssueContext): void {
    const { value } = context;
    // `optional(p)` and `nullable(p)` give the issues of `p`.
    if (this.present !== this) return context.apply(this.present, this);

    let meant = this.selected(value) ?? this.operands.filter((branch) => context.fits(branch));
    if (!meant.length) meant = this.operands.filter((branch) => context.fits(branch, true));

    // If only a literal is of the value's kind, that does not show that it was meant, so the issue names every
    // alternative.
    if (meant.length === 1 && !(meant[0] instanceof Literal)) context.apply(meant[0]);
    else if (meant.length > 1 && isObject(value))
      context.unlessLooping(meant[0], () => context.applyBestBranch(this, meant));
    else if (!this.explainBesideLiterals(context)) context.fail(this, "union");
  }

  /** The union without its `null` and `undefined`. */
  get present(): Rule {
    if (this.foundPresent) return this.foundPresent;
    const branches = this.operands.flatMap((branch) => (branch instanceof Literal ? (branch.present() ?? []) : branch));
    return (this.foundPresent = this.operands.every((branch, i) => branch === branches[i]) ? this : anyOf(branches));
  }

  /**
   * For `oneOf(meta("email", message), "''")`: if only one branch besides the literals may have been meant, adds its
   * issues that have a message of the user's. Returns whether there were any.
   */
  private explainBesideLiterals(context: IssueContext): boolean {
    let others = this.operands.filter((branch) => !(branch instanceof Literal));
    if (others.length > 1) others = others.filter((branch) => context.fits(branch, hasUnknownKind(branch)));
    return others.length === 1 && !isObject(context.value) && context.applyForMessages(others[0]);
  }

  fits(value: unknown, lastResort?: boolean, passes?: Passes): boolean {
    return this.operands.some((branch) => branch.fits(value, lastResort, passes));
  }

  alternatives(): string[] {
    return this.operands.flatMap((branch) => branch.alternatives());
  }

  params(value: unknown): Params {
    const all = this.operands.map((branch) => branch.params(value)).flatMap((params) => params.alternatives ?? params);
    const alternatives = all.filter(({ name }) => name !== "undefined");
    return alternatives.length === 1 ? alternatives[0] : { alternatives };
  }

  describe(outer = OR): string {
    const text = this.operands.map((branch) => branch.describe()).join(" | ");
    return outer > OR ? `(${text})` : text;
  }
}

/** Joins rules into one flat union, with neighbouring literals as one branch. */
export function anyOf(rules: Rule[]): Rule {
  const groups: Rule[][] = [];
  for (const rule of new Set(rules.flatMap((rule) => (rule instanceof Union ? rule.operands : rule)))) {
    const last = groups[groups.length - 1];
    if (rule instanceof Literal && last?.[0] instanceof Literal) last.push(rule);
    else groups.push([rule]);
  }
  const branches = groups.map((group) =>
    group[1] ? new Literal(group.flatMap((rule) => (rule as Literal).values)) : group[0],
  );
  return branches[1] ? new Union(branches) : branches[0];
}

const UNDEFINED = new Literal([undefined]);

export const orUndefined = (rule: Rule): Rule =>
  rule instanceof Union || rule instanceof Literal ? anyOf([rule, UNDEFINED]) : new Union([rule, UNDEFINED]);
