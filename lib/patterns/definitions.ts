import type { Entry } from "../registry/registry";
import { quote } from "../report/wording";
import { All } from "../rules/all";
import { hasKind } from "../rules/by-kind";
import { Defaulted } from "../rules/defaulted";
import { List } from "../rules/list";
import { coreOf, Named, UNRESOLVED } from "../rules/named";
import type { Rule } from "../rules/rule";
import { Union } from "../rules/union";
import type { PatternReader } from "./builder";

/** The definitions that one pattern uses, and what follows from their being recursive. */
export class Definitions {
  /** The definitions being read, outermost first. */
  readonly open: Named[] = [];
  /**
   * Counts the uses of defined names. A user may edit a definition's object, so the rule of a type string that uses one
   * must not be cached.
   */
  uses = 0;
  recursive = false;
  private readonly known = new Map<Entry<Rule>, Named>();
  /** The lists and collections inside the definitions. */
  private readonly containers: Rule[] = [];
  /** The derived shapes, such as `partial("tree")` inside "tree", whose base was still being read. */
  private waiting: { rule: Named; base: Rule; make: (core: Rule) => Rule }[] = [];

  get innermost(): string | undefined {
    return this.open[this.open.length - 1]?.name;
  }

  /** The rule for a name. `read` is called for its first use only. */
  use(entry: Entry<Rule>, read: () => Rule): Named {
    const { open, known } = this;
    this.uses++;
    let named = known.get(entry);
    if (!named) {
      known.set(entry, (named = new Named(entry.name)));
      open.push(named);
      named.bind(read());
      open.pop();
    } else if (open.includes(named)) {
      for (const member of open.slice(open.indexOf(named))) member.recursive = this.recursive = true;
    }
    return named;
  }

  container(rule: Rule): Rule {
    if (this.open.length) this.containers.push(rule);
    return rule;
  }

  /**
   * Copies the lists of a type string's rule. The registry shares that rule between patterns, and `finish` may mark
   * these lists as recursive.
   */
  withOwnLists(rule: Rule): Rule {
    if (hasKind(rule, "list")) return this.container(new List([], this.withOwnLists(rule.rest!)));
    if (hasKind(rule, "defaulted")) return new Defaulted(this.withOwnLists(rule.present), rule.fallback);
    if (!(hasKind(rule, "union") || rule instanceof All)) return rule;
    const operands = rule.operands.map((operand) => this.withOwnLists(operand));
    return hasKind(rule, "union") ? new Union(operands) : new All(operands);
  }

  /** A placeholder for a shape that is derived from a definition that is still being read. `finish` fills it in. */
  later(name: string, base: Rule, make: (core: Rule) => Rule): Rule {
    const rule = new Named(name);
    rule.recursive = this.recursive = true;
    this.waiting.push({ rule, base, make });
    return rule;
  }

  /** Completes a recursive pattern, once all of it has been read. */
  finish(reader: PatternReader): void {
    for (const container of this.containers) container.recursive = true;
    for (const named of this.known.values()) {
      if (named.recursive && named.isCircular()) {
        reader.fail(
          `The name ${quote(named.name)} is defined as itself`,
          "It may recur only in a field or an element.",
        );
      }
    }
    while (this.waiting.length) {
      const ready =
        this.waiting.find(({ base }) => coreOf(base) !== UNRESOLVED) ??
        reader.fail("A shape is derived from itself", "It may recur only in a field.");
      ready.rule.bind(ready.make(coreOf(ready.base)));
      this.waiting = this.waiting.filter((other) => other !== ready);
    }
  }
}
