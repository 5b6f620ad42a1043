import { takesDefault } from "../engines/parse";
import type { Runner } from "../engines/runner";
import { builtinFor } from "../registry/builtins";
import type { Entry, Registry } from "../registry/registry";
import { suggest } from "../registry/suggest";
import { RULE_OF } from "../registry/traits";
import { PatternError } from "../report/errors";
import { Invalid } from "../report/invalid";
import { atPath, printable, printLiteral, quote } from "../report/wording";
import { All } from "../rules/all";
import { hasKind } from "../rules/by-kind";
import { Defaulted } from "../rules/defaulted";
import { instance } from "../rules/instance";
import { Length } from "../rules/length";
import { List } from "../rules/list";
import { Literal } from "../rules/literal";
import { coreOf, Scope, UNRESOLVED } from "../rules/named";
import { negate } from "../rules/not";
import type { IssueOverrides } from "../rules/protocol";
import { bigintRange, dateRange, Range } from "../rules/range";
import { Matching } from "../rules/regexp";
import type { Rule } from "../rules/rule";
import { NO_OTHERS, Shape } from "../rules/shape";
import { Standard } from "../rules/standard";
import { anyOf, orUndefined } from "../rules/union";
import { Where } from "../rules/where";
import { hintFor } from "../syntax/hints";
import {
  type Context,
  type Makers,
  MAX_NESTING,
  MAX_NESTING_THROUGH_NAMES,
  readTypeString,
} from "../syntax/type-string";
import type { Bounds } from "../values/bounds";
import { isClass } from "../values/constructors";
import {
  hasMethod,
  isArray,
  isFunction,
  isObject,
  isPlainObject,
  isRegExp,
  isString,
  type Test,
  typeOf,
} from "../values/kinds";
import { Definitions } from "./definitions";
import type { Dependencies } from "./dependencies";
import {
  BUILD,
  type MaybeStandardSchema,
  isCommonBuilder,
  isSpread,
  OTHER_COPY,
  type PatternReader,
  BuilderResult,
  SPREAD,
  UNCALLED,
} from "./builder";

/** The rule of each guard and parser, which is used where one stands inside another pattern. */
export const compiled = new WeakMap<object, Runner>();

/** The parsers that `asyncParser` made. */
export const asyncParsers = new WeakSet<object>();

/** The rule of each class that has been read, since telling a class from other functions is slow. */
const ruleOfClass = new WeakMap<object, Rule>();

const RULES: Makers<Rule> = {
  literal: (value) => new Literal([value]),
  range: (bounds) => new Range(bounds),
  length: (min, max) => new Length(min, max),
  list: (item) => new List([], item),
  optional: orUndefined,
  not: negate,
  all: (operands) => new All(operands),
  any: anyOf,
};

/** Reads one pattern, with every definition that it uses. */
class Reader implements PatternReader, Context<Rule> {
  readonly make = RULES;
  /** Where the reading is, within the pattern or the innermost definition. */
  private path: PropertyKey[] = [];
  private depth = 0;
  /** The depth at which the innermost definition began. */
  private base = 0;
  /** The definitions that the pattern uses. The object is made on first need, since most patterns use none. */
  private definitions?: Definitions;
  /** What can be tested only once every definition has been read. */
  private lastChecks?: (() => void)[];

  /** Without a registry, every name is accepted. */
  constructor(
    private readonly registry?: Registry<Rule>,
    private readonly dependencies?: Dependencies,
    private readonly awaits = false,
  ) {}

  root(pattern: unknown): Rule {
    const rule = this.read(pattern);
    const { definitions } = this;
    if (definitions?.recursive) definitions.finish(this);
    this.lastChecks?.forEach((run) => run());
    return definitions?.recursive ? new Scope(rule) : rule;
  }

  read(pattern: unknown, key?: PropertyKey): Rule {
    const rule = this.registry?.recall(pattern) ?? this.readAfresh(pattern, key);
    const { definitions } = this;
    return definitions?.open.length && isString(pattern) && pattern.includes("[")
      ? definitions.withOwnLists(rule)
      : rule;
  }

  container(rule: Rule): Rule {
    return this.definitions?.container(rule) ?? rule;
  }

  dependOn(object: object): void {
    this.dependencies?.add(object);
  }

  private readAfresh(pattern: unknown, key?: PropertyKey): Rule {
    if (key !== undefined) this.path.push(key);
    const rule = isString(pattern)
      ? this.readText(pattern)
      : isObject(pattern)
        ? this.nest(pattern)
        : this.readPrimitive(pattern);
    if (key !== undefined) this.path.pop();
    return rule;
  }

  items(patterns: readonly unknown[]): Rule[] {
    this.dependOn(patterns);
    // Spread first, so that a hole is refused and not skipped.
    return [...patterns].map((pattern, i) => this.read(pattern, i));
  }

  shape(fields: Record<PropertyKey, unknown>, rest?: Rule): Shape {
    this.dependOn(fields);
    const keys: PropertyKey[] = Object.keys(fields);
    const rules = new Array<Rule>(keys.length);
    let count = 0;
    // Engines read `fields[key]` several times faster inside `for…in`. That lists own keys first, so `keys` filters out
    // inherited ones.
    for (const key in fields) if (key === keys[count]) rules[count++] = this.read(fields[key], key);
    for (const key of Object.getOwnPropertySymbols(fields)) {
      if (BUILD in fields) this.fail(...SPREAD);
      rules[keys.push(key) - 1] = this.read(fields[key], key);
    }
    return new Shape(keys, rules, rest);
  }

  exact(fields: Record<PropertyKey, unknown>, rest = NO_OTHERS): Rule {
    return this.shape(fields, rest);
  }

  among(values: unknown[]): Rule {
    return new Literal(values);
  }

  between(kind: "bigint" | "date", bounds: Bounds<never>, test: Test): Rule {
    return kind === "bigint" ? bigintRange(bounds, test) : dateRange(bounds, test);
  }

  where(test: (value: never) => unknown, overridesOf: (value: unknown) => IssueOverrides[]): Rule {
    return new Where(test, this.label(), overridesOf);
  }

  resolve(name: string, position: string, column: number, nesting: number): Rule {
    const { registry } = this;
    if (!registry) return UNRESOLVED;
    const entry =
      registry.find(name) ?? this.fail(`Unsupported type ${quote(name)}${position}`, suggest(registry, name, column));
    return entry.rule ?? this.readDefinition(entry, nesting);
  }

  derive(base: Rule, builder: string, make: (core: Rule) => Rule): Rule {
    const core = coreOf(base);
    if (core !== UNRESOLVED) return make(core);
    return this.definitions?.later(`${builder}(${base.describe()})`, base, make) ?? core;
  }

  withDefault(rule: Rule, fallback: unknown): Rule {
    if (!isFunction(fallback)) {
      this.verify(
        () => takesDefault(rule, fallback, this.awaits),
        () => [
          `The default ${printLiteral(fallback)} fails its own pattern, ${printable(rule.describe())}`,
          "Change the default, or let the pattern take it.",
        ],
      );
    }
    return new Defaulted(rule, fallback);
  }

  verify(holds: () => boolean, mistake: () => [problem: string, advice: string]): void {
    if (!this.registry) return;
    const where = this.position();
    (this.lastChecks ??= []).push(() => {
      if (holds()) return;
      const [problem, advice] = mistake();
      throw new PatternError(`${problem}${where && `,${where}`}. ${advice}`);
    });
  }

  hint(text: string, index: number): string | undefined {
    return hintFor(text, index);
  }

  label(): string | undefined {
    return this.path.length ? undefined : this.definitions?.innermost;
  }

  fail(problem: string, advice?: string): never {
    throw new PatternError(`${problem}${this.position()}.${advice ? ` ${advice}` : ""}`);
  }

  private position(): string {
    const definition = this.definitions?.innermost;
    return atPath(this.path) + (definition ? ` in the definition of ${quote(definition)}` : "");
  }

  private readText(text: string): Rule {
    const { registry } = this;
    const uses = this.definitions?.uses;
    const rule = readTypeString(text, RULES, this);
    if (!registry || uses !== this.definitions?.uses) return rule;
    // The default is tested now, and not at the end, so that a type string with a wrong default is never cached.
    if (hasKind(rule, "defaulted")) this.lastChecks!.pop()!();
    return registry.remember(text, rule);
  }

  private readPrimitive(pattern: unknown): Rule {
    return pattern === undefined || typeof pattern === "symbol" ? this.refuse(pattern) : new Literal([pattern]);
  }

  private nest(pattern: object): Rule {
    if (++this.depth - this.base > MAX_NESTING) {
      this.fail(`A pattern is nested more than ${MAX_NESTING} deep`, "If it is cyclic, use check.define().");
    }
    const rule = this.readObject(pattern);
    this.depth--;
    return rule;
  }

  private readObject(pattern: object): Rule {
    const known = isFunction(pattern) && ruleOfClass.get(pattern);
    if (known) return known;
    if (pattern instanceof BuilderResult) return pattern[BUILD](this);
    if (isArray(pattern)) {
      if (!pattern.length)
        this.fail("[] is not a pattern", 'Write "array" for any array, or tuple([]) for an empty one.');
      const items = this.items(pattern);
      return items[1] ? new List(items) : this.container(new List([], items[0]));
    }
    const standard = (pattern as MaybeStandardSchema)["~standard"];
    if (standard && hasMethod(standard, "validate")) {
      return isSpread(pattern) ? this.fail(...SPREAD) : (this.readGuard(pattern) ?? new Standard(standard));
    }
    if (isPlainObject(pattern)) return this.shape(pattern);
    if (isRegExp(pattern)) return new Matching(this.dependencies?.toHold(pattern) ?? pattern);
    if (!isFunction(pattern)) return isCommonBuilder(pattern) ? pattern[BUILD](this) : this.refuse(pattern);
    if (BUILD in pattern) this.fail(...UNCALLED);
    const rule =
      RULE_OF.get(builtinFor(pattern)) ??
      (isClass(pattern)
        ? instance(pattern)
        : this.fail("A function that is not a class is not a pattern", "Use where(pattern, test) for a predicate."));
    ruleOfClass.set(pattern, rule);
    return rule;
  }

  private readGuard(guard: object): Rule | undefined {
    if (asyncParsers.has(guard) && !this.awaits)
      this.fail("An AsyncParser cannot be used synchronously", "Read the whole pattern with asyncParser().");
    const rule = compiled.get(guard)?.rule;
    if (!rule || !hasKind(rule, "scope")) return rule;
    // A recursive guard's own scope is dropped, so that depth is counted over the whole value and too much of it fails
    // the whole check.
    (this.definitions ??= new Definitions()).recursive = true;
    return rule.inner;
  }

  private readDefinition(entry: Entry<Rule>, nesting: number): Rule {
    return (this.definitions ??= new Definitions()).use(entry, () => {
      const { path, base, depth } = this;
      const inner = depth + nesting + 1;
      if (inner > MAX_NESTING_THROUGH_NAMES)
        this.fail(`Definitions are nested more than ${MAX_NESTING_THROUGH_NAMES} deep`);
      [this.path, this.base, this.depth] = [[], inner, inner];
      const rule = this.read(entry.pattern);
      [this.path, this.base, this.depth] = [path, base, depth];
      return rule;
    });
  }

  private refuse(pattern: unknown): never {
    if (hasMethod(pattern, BUILD) || (hasMethod(pattern, "build") && hasMethod(pattern, "toJSON"))) {
      this.fail(...OTHER_COPY);
    }
    if (pattern instanceof Invalid)
      this.fail("invalid() is not a pattern", "Return it from the function of convert().");
    return this.fail(`Expected a pattern but found ${typeOf(pattern)}`, "To match a value, use equals(value).");
  }
}

export const read = (registry: Registry<Rule>, pattern: unknown, dependencies?: Dependencies): Rule =>
  registry.recall(pattern) ?? new Reader(registry, dependencies).root(pattern);

/** Reads a pattern for a parser that waits for promises. */
export const readAsync = (registry: Registry<Rule>, pattern: unknown): Rule =>
  new Reader(registry, undefined, true).root(pattern);

/** Throws on any mistake but an unknown name, which may yet be registered. */
export const proofread = (pattern: unknown): unknown => new Reader(undefined, undefined, true).root(pattern);
