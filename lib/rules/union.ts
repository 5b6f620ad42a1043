import type { Params } from "../report/issue";
import { hasFields, isObject } from "../values/kinds";
import { readProperty } from "../values/properties";
import { isSource } from "../values/source";
import { findTag, type Fixed, type Tag } from "../values/tags";
import { Compound } from "./compound";
import type { RuleKind } from "./kinds";
import { Literal } from "./literal";
import { explainAmong } from "./meant";
import { passes } from "./predicate";
import { FAILED, type Place, type Steps } from "./protocol";
import { isVague, OR, type Rule, type Visit } from "./rule";
import { asObject } from "./sources";

const requiredLiterals = (branch: Rule): Fixed =>
  [...(branch.fields() ?? [])].flatMap(([key, rule]): Fixed =>
    rule instanceof Literal && rule.isSimple() && !rule.test(undefined) ? [[key, rule.values]] : [],
  );

/** Any of its operands, the branches. */
export class Union extends Compound {
  readonly kind: RuleKind = "union";
  override readonly needsOne = true;
  /** Found on first use, when recursive names have their meanings. Null if there is none. */
  private foundTag?: Tag<Rule> | null;
  private foundPresent?: Rule;

  constructor(override readonly operands: Rule[]) {
    super();
  }

  get tag(): Tag<Rule> | null {
    return this.foundTag === undefined
      ? (this.foundTag = findTag(this.operands, requiredLiterals) ?? null)
      : this.foundTag;
  }

  /** The branches that the value's tag selects, if it has a known one. */
  private selected(value: unknown): Rule[] | undefined {
    return hasFields(value) ? this.tag?.cases.get(readProperty(value, this.tag.key)) : undefined;
  }

  /** The branches worth trying, in order. */
  private candidates(value: unknown): Rule[] {
    const tag = isObject(value) && this.tag;
    if (!tag) return this.operands;
    const selected = this.selected(value);
    return selected && tag.untagged.length ? selected.concat(tag.untagged) : (selected ?? tag.untagged);
  }

  test(value: unknown): boolean {
    const branches = this.candidates(value);
    for (let i = 0; i < branches.length; i++) if (passes(branches[i], value)) return true;
    return false;
  }

  override each(value: unknown, visit: Visit): boolean {
    return this.candidates(value).every((branch) => visit(branch, value));
  }

  /** Takes the first branch that matches the value as it is, and only then the first that parses. */
  override *parse(value: unknown): Steps {
    if (value != null && this.present !== this) return yield [this.present, value];
    const object = asObject(value);
    // A known tag rules the other shapes out, so that none of their conversions runs.
    const allowed = this.selected(object) && this.candidates(object);
    const branches = allowed ? this.operands.filter((branch) => allowed.includes(branch)) : this.operands;
    const match = branches.find((branch) => branch.test(branch.inert ? value : object));
    for (const branch of match ? [match, ...branches.filter((other) => other !== match)] : branches) {
      const parsed = yield [branch, value];
      if (parsed !== FAILED) return parsed;
    }
    return FAILED;
  }

  override explain(place: Place): void {
    const { value } = place;
    // What makes a pattern optional or nullable takes no part, so that it changes no issue.
    if (this.present !== this) return place.apply(this.present, this);

    // A branch that matches as it is can still fail to parse, and was then the one meant.
    const match =
      place.isParsing && !isSource(value) && this.operands.find((branch) => !branch.inert && branch.test(value));
    if (match) return place.apply(match);

    let meant =
      this.selected(place.isParsing ? asObject(value) : value) ?? this.operands.filter((branch) => branch.fits(value));
    if (!meant.length) meant = this.operands.filter((branch) => branch.fits(value, true));

    // A near miss of a literal says nothing about what was meant, so all the alternatives are named.
    if (meant.length === 1 && !(meant[0] instanceof Literal)) place.apply(meant[0]);
    else if (meant.length > 1 && isObject(value))
      place.unlessLooping(meant[0], () => explainAmong(this, meant, place, anyOf));
    else if (!this.explainBesideLiterals(place)) place.fail(this, "union");
  }

  /** The same without `null` and `undefined`. */
  get present(): Rule {
    if (this.foundPresent) return this.foundPresent;
    const branches = this.operands.flatMap((branch) => (branch instanceof Literal ? (branch.present() ?? []) : branch));
    return (this.foundPresent = this.operands.every((branch, i) => branch === branches[i]) ? this : anyOf(branches));
  }

  /** Gives the user's messages of the one branch, besides literals, that may have been meant. */
  private explainBesideLiterals(place: Place): boolean {
    let others = this.operands.filter((branch) => !(branch instanceof Literal));
    if (others.length > 1) others = others.filter((branch) => branch.fits(place.value, isVague(branch)));
    return others.length === 1 && !isObject(place.value) && place.applyForMessages(others[0]);
  }

  fits(value: unknown, lastResort?: boolean): boolean {
    return this.operands.some((branch) => branch.fits(value, lastResort));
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
