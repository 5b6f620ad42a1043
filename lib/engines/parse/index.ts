// The ways into the parse engine. docs/parse-engine.md follows a form through it.
import type { Limit } from "../../report/limits";
import { containsCallback } from "../../rules/analysis";
import { hasKind } from "../../rules/by-kind";
import { NO_OUTPUT } from "../../rules/protocol";
import { withRecursionState } from "../../rules/recursion";
import { allRulesIn, type Rule } from "../../rules/rule";
import { clone } from "../../values/copies";
import type { CodeGenerator } from "../add-ons";
import { parseIntersection } from "./combine/intersection";
import { parseUnion } from "./combine/union";
import { Coercion } from "./core/coercion";
import type { FastPaths, Unfinished } from "./core/fast-paths";
import { Frame, type Handlers } from "./core/frame";
import { Interpreter } from "./core/interpreter";
import { changed, DEFAULT_MODE, DRY_RUN, NO_COERCION, type ParseMode } from "./core/mode";
import { buildFastPaths } from "./fast/closures";
import { parseFast } from "./fast/leaves";
import { coerce, open, split } from "./sources";

const HANDLERS: Handlers = {
  coerce,
  parseFast,
  open,
  split,
  union: parseUnion,
  intersection: parseIntersection,
};

function run(root: Frame): Frame {
  root.state.run(root);
  return root;
}

/** The finished frame for the whole value, or the limit that the value is past. */
export function parseValue(
  rule: Rule,
  value: unknown,
  mode: ParseMode,
  fastPaths?: FastPaths,
  unfinished?: Unfinished,
  coercion = Coercion.Source,
): Frame | Limit {
  const interpreter = new Interpreter(HANDLERS, false, fastPaths, unfinished);
  const root = new Frame(interpreter, undefined, rule, value, mode, coercion);
  return withRecursionState(run as (root: unknown) => Frame, root) ?? interpreter.exceededLimit;
}

export const hasPassed = (result: Frame | Limit): result is Frame & { failure: undefined } =>
  result instanceof Frame && !result.failure;

/** As `parseValue`, but it waits for each promise that a function of the user's returns. */
export async function parseAsync(
  rule: Rule,
  value: unknown,
  mode: ParseMode,
  fastPaths: FastPaths,
): Promise<Frame | Limit> {
  const interpreter = new Interpreter(HANDLERS, true, fastPaths);
  const root = new Frame(interpreter, undefined, rule, value, mode, Coercion.Source);
  // `withRecursionState` gives undefined for data that is too deep, so the promise, which may be absent too, is wrapped
  // in an array.
  let waiting = withRecursionState(() => [interpreter.run(root)]);
  while (waiting?.[0]) {
    const result = await waiting[0];
    waiting = withRecursionState(() => [interpreter.resume(result)]);
  }
  return waiting ? root : interpreter.exceededLimit;
}

/** The output, or NO_OUTPUT. */
export function outputOf(rule: Rule, value: unknown, mode: ParseMode): unknown {
  const root = parseValue(rule, value, mode);
  return hasPassed(root) ? root.output : NO_OUTPUT;
}

export function fastPathsOf(rule: Rule, mode: ParseMode, offered?: CodeGenerator): FastPaths {
  // Asked once here, since each refusal may file a Content-Security-Policy report.
  const generator = offered?.isAllowed() ? offered : undefined;
  return buildFastPaths(rule, mode, {
    interpret: outputOf,
    generateAttempt: generator?.parse,
    generateTest: generator?.test,
  });
}

/**
 * Whether a default passes its own pattern. This runs when the pattern is read, so if there is a `convert` or the
 * parser is async, none of the user's functions is called.
 */
export function takesDefault(rule: Rule, fallback: unknown, awaits: boolean): boolean {
  const isDry = awaits || allRulesIn(rule).some((inner) => hasKind(inner, "converted"));
  const mode = changed(DEFAULT_MODE, NO_COERCION);
  // A function of the user's may edit what it is given.
  const given = containsCallback(rule) ? clone(fallback) : fallback;
  return hasPassed(parseValue(rule, given, isDry ? changed(mode, DRY_RUN) : mode, undefined, undefined, Coercion.None));
}
