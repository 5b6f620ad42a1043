// Reads a pattern into lite's rules. patterns/read.ts does the same for the full entry, and the case and property tests
// keep the two in agreement.
import {
  BUILD,
  type BuilderResult,
  type MaybeStandardSchema,
  COMMON_IN,
  type CommonReader,
  isCommonBuilder,
  NAME,
  OTHER_COPY,
  SPREAD,
  UNCALLED,
} from "../patterns/builder";
import { builtinFor } from "../registry/builtins";
import { normalize, type Registry } from "../registry/registry";
import { suggest } from "../registry/suggest";
import { synchronous, verdictOf } from "../report/callbacks";
import { PatternError } from "../report/errors";
import { printable, printBounds, printLiteral, printPath, quote } from "../report/wording";
import { type Context, isName, MAX_NESTING, MAX_NESTING_THROUGH_NAMES, readTypeString } from "../syntax/type-string";
import type { Bounds } from "../values/bounds";
import { lookUp } from "../values/cache";
import { isClass } from "../values/constructors";
import {
  hasFields,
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
import { matching } from "../values/matching";
import { readProperty } from "../values/properties";
import { arrayOf, container, leaf, type LiteRule, MAKERS, NO_OTHERS } from "./rule";

const USE_FULL = 'Use the full package, "checkwell".';

export class Reader implements CommonReader<LiteRule>, Context<LiteRule> {
  readonly make = MAKERS;
  /** Where the reading is, within the pattern or the innermost definition. */
  private path: PropertyKey[] = [];
  private depth = 0;
  /** The depth at which the innermost definition began, and its name. */
  private base = 0;
  private definition: string | undefined = undefined;
  /** By name, the definitions that have been read. One that is still being read is null. */
  private definitions: Map<string, LiteRule | null> | undefined = undefined;
  /** Counts the uses of definitions. A user may edit one, so a type string that uses one must not be cached. */
  private uses = 0;

  /** With `defining`, this proofreads the pattern for that name, and so takes names that may yet be registered. */
  constructor(
    private readonly registry: Registry<LiteRule>,
    private readonly defining?: string,
  ) {}

  read(pattern: unknown, key?: PropertyKey): LiteRule {
    const known = !this.defining && this.registry.recall(pattern);
    if (known) return known;
    if (key !== undefined) this.path.push(key);
    if (++this.depth - this.base > MAX_NESTING && isObject(pattern))
      this.fail(`A pattern is nested more than ${MAX_NESTING} deep`);
    const rule = isString(pattern) ? this.readText(pattern) : this.readOther(pattern);
    this.depth--;
    if (key !== undefined) this.path.pop();
    return rule;
  }

  fail(problem: string, advice?: string): never {
    const place = this.path.length ? ` at ${printable(this.path.map(String).join("."))}` : "";
    const within = this.definition ? ` in the definition of ${quote(this.definition)}` : "";
    throw new PatternError(`${problem}${place}${within}.${advice ? ` ${advice}` : ""}`);
  }

  private readText(text: string): LiteRule {
    const { uses } = this;
    const rule = readTypeString(text, MAKERS, this);
    const isText = uses === this.uses;
    // For a defined name, messages describe the definition, which says more than the name.
    if (!isText && isName(text)) return rule;
    const written = {
      ...rule,
      isText,
      describe: () => printable(text.replace(/\s*\n\s*/g, " ")),
    };
    return isText && !this.defining ? this.registry.remember(text, written) : written;
  }

  resolve(name: string, position: string, column: number, nesting: number): LiteRule {
    const { registry, defining, path, depth, base, definition } = this;
    const key = normalize(name);
    if (this.definitions?.get(key) === null || key === (defining && normalize(defining))) {
      this.fail(`Lite cannot take the recursive name ${quote(name)}`, USE_FULL);
    }
    const entry = registry.find(name);
    if (!entry)
      return defining
        ? NO_OTHERS
        : this.fail(`Unsupported type ${quote(name)}${position}`, suggest(registry, name, column));
    if (entry.rule) return entry.rule;
    this.uses++;
    const definitions = (this.definitions ??= new Map());
    return lookUp(definitions, key, () => {
      if (depth + nesting >= MAX_NESTING_THROUGH_NAMES)
        this.fail(`Definitions are nested more than ${MAX_NESTING_THROUGH_NAMES} deep`);
      definitions.set(key, null);
      [this.path, this.depth, this.base, this.definition] = [[], depth + nesting, depth + nesting, entry.name];
      const rule = this.read(entry.pattern);
      [this.path, this.depth, this.base, this.definition] = [path, depth, base, definition];
      return rule;
    });
  }

  withDefault(rule: LiteRule, fallback: unknown): LiteRule {
    return this.defining || rule.test(fallback) ? MAKERS.optional(rule) : this.fail("A default fails its own pattern");
  }

  private readOther(pattern: unknown): LiteRule {
    if (!isObject(pattern) && pattern !== undefined && typeof pattern !== "symbol") return MAKERS.literal(pattern);
    if (isObject(pattern) && BUILD in pattern) return this.readBuilder(pattern);
    if (hasMethod((pattern as MaybeStandardSchema | undefined)?.["~standard"], "validate"))
      this.fail("A guard or schema is not a pattern in lite", USE_FULL);
    if (isArray(pattern)) {
      const items = Array.from(pattern, (item, i) => this.read(item, i));
      if (!items.length) this.fail("[] is not a pattern", 'Write "array".');
      const length = items[1] && items.length;
      return arrayOf(items, length, (inFull) =>
        inFull
          ? `[${items.map((item) => item.describe(true)).join(", ")}]`
          : length
            ? `array & length(${length})`
            : "array",
      );
    }
    if (isPlainObject(pattern)) return this.shape(pattern);
    if (isRegExp(pattern)) return { test: matching(pattern), describe: () => printLiteral(pattern) };
    const test =
      (isFunction(pattern) && this.registry.builtins.get(builtinFor(pattern))?.test) ||
      (isClass(pattern)
        ? (value: unknown) => value instanceof pattern
        : this.fail(`Expected a pattern but found ${typeOf(pattern)}`));
    return { test, describe: () => printable(String((pattern as { name: unknown }).name || "an instance of a class")) };
  }

  private readBuilder(pattern: object): LiteRule {
    if (isCommonBuilder(pattern)) return pattern[BUILD](this);
    if (isFunction(pattern)) this.fail(...UNCALLED);
    if (isPlainObject(pattern)) this.fail(SPREAD[0], USE_FULL);
    const { [NAME]: name, [COMMON_IN]: commonIn } = pattern as BuilderResult;
    return commonIn === null ? this.fail(`Lite has no ${name}()`, USE_FULL) : this.fail(...OTHER_COPY);
  }

  private shape(fields: Record<PropertyKey, unknown>, rest?: LiteRule): LiteRule {
    const keys = [...Object.keys(fields), ...Object.getOwnPropertySymbols(fields)];
    const rules = keys.map((key) => this.read(fields[key], key));
    return container(
      (value, visit) =>
        hasFields(value) &&
        keys.every((key, i) => visit(rules[i], readProperty(value, key), key)) &&
        (!rest || Object.keys(value).every((key) => keys.includes(key) || visit(rest, readProperty(value, key), key))),
      (inFull) =>
        inFull ? `{${keys.map((key, i) => ` ${printPath([key])}: ${rules[i].describe(true)}`).join()} }` : "object",
    );
  }

  exact(fields: Record<PropertyKey, unknown>, rest = NO_OTHERS): LiteRule {
    return this.shape(fields, rest);
  }

  among(values: unknown[], test: (values: unknown[], value: unknown) => boolean): LiteRule {
    return {
      test: (value) => test(values, value),
      describe: () => printable(values.map(printLiteral).join(" | ")),
      isLiteral: true,
    };
  }

  between(kind: string, bounds: Bounds<never>, test: Test): LiteRule {
    const end = (bound?: number): unknown =>
      kind === "date" && bound !== undefined ? new Date(bound).toISOString() : bound;
    return { test, describe: () => `${kind} & ${printBounds({ min: end(bounds.min), max: end(bounds.max) })}` };
  }

  where(test: (value: never) => unknown, overridesOf: LiteRule["overridesOf"]): LiteRule {
    const subject = "The test of where()";
    const verdict: Test = (value) => verdictOf(synchronous(test(value as never), subject), subject);
    return { ...leaf(verdict, `where(${printable(String(test.name || "…"))})`), overridesOf, calls: true };
  }

  /** Lite keeps no rule of an object, so it has no edits to watch for. */
  dependOn(): void {}
}

export const ruleOf = (registry: Registry<LiteRule>, pattern: unknown): LiteRule =>
  registry.recall(pattern) ?? new Reader(registry).read(pattern);
