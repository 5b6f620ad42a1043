// Text may be read in several ways, and two of them may come to the same value: " " is trimmed to "", which counts as
// missing, as the text itself then does. A function of the user's is asked about that value once.
import type { Rule } from "../../rules/rule";
import { equal } from "../../values/equal";
import { isArray, isObject } from "../../values/kinds";

export const isListOfOne = (value: unknown): value is [unknown] => isArray(value) && value.length === 1;

/** What users' functions have returned, over all readings of one text. */
export class Answers {
  private readonly known: [rule: Rule, given: unknown, answer: unknown][] = [];

  of<T>(rule: Rule, given: unknown, call: () => T): T {
    // No reading makes anything larger, and larger values would be slow to compare.
    if (isObject(isListOfOne(given) ? given[0] : given)) return call();
    const known = this.known.find(([asked, value]) => asked === rule && equal(value, given));
    if (known) return known[2] as T;
    const answer = call();
    this.known.push([rule, given, answer]);
    return answer;
  }
}
