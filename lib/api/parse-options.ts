// The options that say how a value is read.
import { changed, FROM, type ParseMode, NO_COERCION, DEFAULT_MODE } from "../engines/parse/core/mode";
import { refuse } from "../report/errors";
import { listOr, printLiteral, quote } from "../report/wording";
import { hasKind } from "../rules/by-kind";
import { Scope } from "../rules/named";
import { type SourceName } from "../rules/protocol";
import type { Rule } from "../rules/rule";
import { Sourced } from "../rules/sourced";
import { isString } from "../values/kinds";
import { follow } from "../values/paths";

/**
 * How `parse` reads a value.
 *
 * @example
 * const options: ParseOptions = { from: "env" };
 */
export type ParseOptions = {
  /** Whether text that does not match as it is may be converted, or count as missing. It is on by default. */
  coerce?: boolean;
  /** Where the value came from, which says how its text is read. It takes the place of `coerce`. */
  from?: SourceName;
};

/** The option `from`, if there is one. */
function sourceIn(options: unknown): SourceName | undefined {
  const from = follow(options, ["from"]);
  if (from === undefined) return undefined;
  if (!isString(from) || !Object.hasOwn(FROM, from)) {
    refuse(`The option from must be ${listOr(Object.keys(FROM).map(quote))} (got ${printLiteral(from)})`, sourceIn);
  }
  if (follow(options, ["coerce"]) !== undefined)
    refuse("The option from says how text is read, so leave out coerce", sourceIn);
  return from as SourceName;
}

/** How the options say that a value is to be read. */
export function modeOf(options: unknown): ParseMode {
  const from = sourceIn(options);
  if (from) return changed(DEFAULT_MODE, FROM[from]);
  return follow(options, ["coerce"]) === false ? changed(DEFAULT_MODE, NO_COERCION) : DEFAULT_MODE;
}

/** The rule to use where a parser stands inside another pattern: its own rule, bound to its option `from`. */
export function asPart(rule: Rule, options: unknown): Rule {
  const from = sourceIn(options);
  if (!from) return rule;
  return hasKind(rule, "scope") ? new Scope(new Sourced(rule.inner, from)) : new Sourced(rule, from);
}
