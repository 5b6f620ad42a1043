// Validators read a `pattern` with the flag u, and with no other.
import type { JsonSchema } from "../../rules/json-schema";
import type { Matching } from "../../rules/regexp";
import type { Exporter } from "./exporter";

export function regexpSchema(rule: Matching, exporter: Exporter): JsonSchema {
  const { source, flags, unicode } = rule.regexp;
  const nearest = { type: "string" };
  if (/[^dgu]/.test(flags) || !isValidInUnicode(source)) return exporter.refuse(rule, nearest);
  if (!unicode && !readsAlikeInUnicode(source))
    return exporter.refuse(rule, nearest, "add the u flag, which validators assume");
  return { type: "string", pattern: source };
}

/**
 * What reads differently with the flag `u`: the escapes that only it knows, `\B`, which may fall inside a surrogate
 * pair, and code units from the surrogates up.
 */
const UNICODE_SYNTAX = /\\[pPB]|\\u(\{|[dD][89a-fA-F]|[e-fE-F])|[\ud800-\uffff]/;
const ESCAPE_OR_CLASS = /\\.|\[(\\.|[^\]])*]/g;
const NEGATED = /^\[\^|\\[SWD]/;
// These two RegExps search a simplified source, in which "." is any atom that can match half of a surrogate pair. With
// the flag `u` such an atom takes the whole pair, which matters if it is counted, or if two runs of it meet.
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
