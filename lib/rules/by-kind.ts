// How an engine asks for the kind of a rule. The rules themselves do not import this file, since it imports them all.
import type { Across } from "./across";
import type { All } from "./all";
import type { Collection } from "./collection";
import type { Converted } from "./converted";
import type { Defaulted } from "./defaulted";
import type { Edited } from "./edited";
import type { Fallback } from "./fallback";
import type { Json, ParsedJson } from "./json";
import type { RecordKey } from "./key";
import { factsOf, type RuleKind } from "./kinds";
import type { Length } from "./length";
import type { List } from "./list";
import type { Literal } from "./literal";
import type { Meta } from "./meta";
import type { Named, Scope } from "./named";
import type { Not } from "./not";
import type { Predicate } from "./predicate";
import type { Range } from "./range";
import type { RecordOf } from "./record";
import type { Matching } from "./regexp";
import type { Rule } from "./rule";
import type { Shape } from "./shape";
import type { Sourced } from "./sourced";
import type { Split } from "./split";
import type { Union } from "./union";
import type { Verbatim } from "./wrapper";

interface Classes {
  across: Across;
  all: All;
  collection: Collection;
  converted: Converted;
  defaulted: Defaulted;
  edited: Edited;
  fallback: Fallback;
  json: Json;
  length: Length;
  list: List;
  literal: Literal;
  matching: Matching;
  meta: Meta;
  named: Named;
  not: Not;
  parsedJson: ParsedJson;
  predicate: Predicate;
  range: Range;
  record: RecordOf;
  recordKey: RecordKey;
  scope: Scope;
  shape: Shape;
  sourced: Sourced;
  split: Split;
  union: Union;
  verbatim: Verbatim;
}

export const hasKind = <K extends RuleKind>(rule: Rule, kind: K): rule is Classes[K] => rule.kind === kind;

/** The rules that name the parts of a value by key or index. */
export type Keyed = Shape | List | RecordOf;

export const isKeyed = (rule: Rule): rule is Keyed => factsOf(rule).parts === "keyed";

export type Table<Args extends unknown[], Result> = { [K in RuleKind]: (rule: Classes[K], ...args: Args) => Result };

/** Calls the row for a rule's kind. */
export const byKind = <Args extends unknown[], Result>(table: Table<Args, Result>, rule: Rule, ...args: Args): Result =>
  table[rule.kind](rule as never, ...args);
