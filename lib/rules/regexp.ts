import { printLiteral } from "../report/wording";
import { isString } from "../values/kinds";
import type { JsonSchema } from "../values/schemas";
import { Predicate } from "./predicate";
import type { Exporter } from "./protocol";

/** A string that a RegExp matches. */
export class Matching extends Predicate {
  constructor(private readonly regexp: RegExp) {
    // These two flags make a RegExp keep its place in `lastIndex`, and the user's own must stay as it is.
    const copy = regexp.global || regexp.sticky ? new RegExp(regexp) : undefined;
    const text = printLiteral(regexp);
    super(text, {
      test: (value) => isString(value) && (copy ? value.search(copy) >= 0 : regexp.test(value)),
      expected: `a string matching ${text}`,
      clause: () => `matching ${text}`,
      params: () => ({ pattern: regexp.source, flags: regexp.flags }),
      within: isString,
      issue: "format",
    });
  }

  override schema(exporter: Exporter): JsonSchema {
    const { source, flags, unicode } = this.regexp;
    const nearest = { type: "string" };
    if (/[^dgu]/.test(flags) || !isValidInUnicode(source)) return exporter.refuse(this, nearest);
    if (!unicode && !readsAlikeInUnicode(source))
      return exporter.refuse(this, nearest, "add the u flag, which validators assume");
    return { type: "string", pattern: source };
  }
}

/** Escapes that only `u` reads, a boundary that may fall inside a surrogate pair, and the code units of such pairs and above. */
const UNICODE_SYNTAX = /\\[pPB]|\\u(\{|[dD][89a-fA-F]|[e-fE-F])|[\ud800-\uffff]/;
const ESCAPE_OR_CLASS = /\\.|\[(\\.|[^\]])*]/g;
const NEGATED = /^\[\^|\\[SWD]/;
// In an outline, "." stands for each atom that can match half of a surrogate pair. That shows where such atoms are counted.
const COUNTED = /\.(?![*+])/;
const TWO_RUNS_MEET = /\.\+([?*():]|[^.][?*])*[.{]/;

function isValidInUnicode(source: string): boolean {
  try {
    return !!new RegExp(source, "u");
  } catch {
    return false;
  }
}

/** Whether the `u` flag would leave the meaning alone. When in doubt, no. */
function readsAlikeInUnicode(source: string): boolean {
  const outline = source.replace(ESCAPE_OR_CLASS, (atom) => (NEGATED.test(atom) ? "." : "a"));
  return !UNICODE_SYNTAX.test(source) && !COUNTED.test(outline) && !TWO_RUNS_MEET.test(outline);
}
