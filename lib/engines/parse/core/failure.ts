import type { IssueContext } from "../../../rules/protocol";
import type { Rule } from "../../../rules/rule";
import { Unreadable } from "../../../values/text";
import type { Coercion } from "./coercion";
import type { ParseMode } from "./mode";

/** Marks a failure whose value was empty text, and so counted as missing. */
export const EMPTY_TEXT = new Unreadable("");

/** Why a value failed a rule. Issues are worded from this, so that no function of the user's has to run again. */
export interface Failure {
  readonly rule: Rule;
  readonly value: unknown;
  readonly mode: ParseMode;
  readonly coercion: Coercion;
  /** The last key of its path, if the value is a part of another. */
  readonly key: PropertyKey | undefined;
  /** The failures inside it. Without any, the rule's own test has failed. */
  causes: Failure[] | undefined;
  /** What the value was read as: for "7" against "1..5", the issue is about the number. */
  shown: unknown;
  /** Why the value could not be read as anything that was wanted. */
  unreadable: Unreadable | undefined;
  /** Adds the issues in place of the rule. */
  explain: ((context: IssueContext) => void) | undefined;
  /** An estimate of its issues, so that parsing can stop once a report would be full. */
  issueCount: number;
  /** Whether a test of the user's refused the value or a part of it. */
  isFromCallback: boolean;
  /** Whether another library's schema wanted an array. A form's lone value is then tried as a list of one. */
  wantedList: boolean;
  /**
   * The copy of the parts that passed, or NO_OUTPUT if parsing stopped early. The test of an `across` is given fields of
   * it.
   */
  partialOutput: unknown;
}
