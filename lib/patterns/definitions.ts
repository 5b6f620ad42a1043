import type { Entry } from "../registry/registry";
import { quote } from "../report/wording";
import { All } from "../rules/all";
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
  /** Counts their uses. A user may edit one, so no type string that uses one is cached as it is. */
  uses = 0;
  recursive = false;
  private readonly known = new Map<Entry<Rule>, Named>();
  /** The lists and collections inside them. */
  private readonly containers: Rule[] = [];
  /** The rules that are made from a definition that was still open. */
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

  /** A type string's lists may yet be marked as recursive, so they cannot be those that other patterns share. */
  withOwnLists(rule: Rule): Rule {
    if (rule instanceof List) return this.container(new List([], this.withOwnLists(rule.rest!)));
    if (rule instanceof Defaulted) return new Defaulted(this.withOwnLists(rule.present), rule.fallback);
    if (!(rule instanceof Union || rule instanceof All)) return rule;
    const operands = rule.operands.map((operand) => this.withOwnLists(operand));
    return rule instanceof Union ? new Union(operands) : new All(operands);
  }

  /** Stands for what `make` will give. It is a part of the open definition, and so recurs as that does. */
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
