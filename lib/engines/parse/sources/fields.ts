// What the sources have in common: each lists the values that a field may stand for, and the first that parses wins.
import { passesWithoutCallbacks } from "../../../rules/analysis";
import { hasKind } from "../../../rules/by-kind";
import type { Meta } from "../../../rules/meta";
import { BOOLEAN } from "../../../rules/predicate";
import { type Rule, withOperands } from "../../../rules/rule";
import { Wrapper } from "../../../rules/wrapper";
import { isArray, isObject, isString } from "../../../values/kinds";
import { isUnchosenFile } from "../../../values/form-data";
import { isScalar, type Unreadable } from "../../../values/text";
import { forCandidate } from "../coerce/call-cache";
import { mayWrapInList, wouldLoop } from "../coerce/candidates";
import { tryPieces } from "../coerce/pieces";
import { Coercion } from "../core/coercion";
import type { Frame, FrameSteps } from "../core/frame";
import type { LazyInput } from "../core/lazy-input";
import { FormNode } from "./form-node";

/** The rules of one source. */
export interface Source {
  /** The steps for a value that the source gave, or undefined to parse it as any other. */
  coerce(frame: Frame): FrameSteps | undefined;
  /** Lazy input for a plain object from this source, if its keys are not to be taken as they are. */
  wrap?(object: Record<string, unknown>, frame: Frame): LazyInput | undefined;
  /** Why the `split` of this frame must not cut its text, if it must not. */
  whyNotSplit?(frame: Frame): Unreadable | undefined;
}

/** The frame of the first candidate that parses. If none does, that of the one at the index `reported`. */
export function* firstOf(frame: Frame, candidates: unknown[], reported = 0): FrameSteps<Frame> {
  let failed;
  for (let i = 0; i < candidates.length; i++) {
    const tried = yield forCandidate(frame, candidates[i], Coercion.Empty);
    if (!tried.failure) return tried;
    if (i === reported) failed = tried;
  }
  return failed!;
}

export const wantsList = (rule: Rule): boolean => rule.wants().includes("array");

const wantsShape = (rule: Rule): boolean =>
  rule.wants().includes("object") && rule.fits({}, false, passesWithoutCallbacks);

/** A section for which no name was sent. Each parse has its own, since a function of the user's may edit its view. */
class NoNames extends FormNode {
  constructor() {
    super([]);
  }
}

/**
 * The steps for a field that was not sent. It is tried as `undefined`, then as an empty list, and if the source has
 * nested names, as `null` and as a shape with no fields.
 */
export function* parseAbsent(frame: Frame, namesNest = true): FrameSteps {
  const { rule, value } = frame;
  const isShape = namesNest && wantsShape(rule) && !wouldLoop(frame, (above) => above instanceof NoNames);
  const candidates: unknown[] = wantsList(rule) ? [undefined, []] : [undefined];
  const reported = candidates.length - 1;
  if (isShape || isUnchosenFile(value)) candidates.push(null);
  if (isShape) candidates.push(frame.state.shared(NoNames));
  const result = yield* firstOf(frame, candidates, isShape && !reported ? candidates.length - 1 : reported);
  result.guessed ||= result.value instanceof NoNames;
  return result;
}

/** The literal among a rule's alternatives that a value is, or that a text spells: "0" is 0, and "False" is `false`. */
function literalFor(rule: Rule, value: unknown): unknown {
  if (!isString(value)) {
    const isLiteral = withOperands(rule).some((operand) => hasKind(operand, "literal") && operand.test(value));
    return isLiteral && passesWithoutCallbacks(rule, value) ? value : undefined;
  }
  const literals = withOperands(rule).flatMap((operand) =>
    operand === BOOLEAN ? [true, false] : hasKind(operand, "literal") ? operand.values : [],
  );
  const spelling = value.trim().toLowerCase();
  return literals.includes(value)
    ? value
    : literals.find((literal) => isScalar(typeof literal) && String(literal) === spelling);
}

const takesOtherThanLists = (rule: Rule): boolean =>
  rule.needsOne
    ? rule.operands!.some((branch) =>
        wantsList(branch) ? takesOtherThanLists(branch) : branch.expected() !== "undefined",
      )
    : !!rule.operands && takesOtherThanLists(rule.operands[0]);

/**
 * The steps for one value where a list is wanted. It is taken as a literal of the rule if it spells one, else as
 * `list`, and last as itself.
 */
export function* listOrOne(frame: Frame, value: unknown, list: unknown[]): FrameSteps {
  const { rule } = frame;
  const takesOthers = takesOtherThanLists(rule);
  const literal = takesOthers ? literalFor(rule, value) : undefined;
  if (literal === value || !mayWrapInList(frame)) return yield* firstOf(frame, [value]);
  // A framework's array of one may have come from `a[]=false`, which is a list.
  const mayBeLiteral = literal !== undefined && !(frame.mode.source === "form" && isArray(frame.value));
  const asLiteral = mayBeLiteral && (yield* firstOf(frame, [literal]));
  if (asLiteral && !asLiteral.failed) return asLiteral;
  const asList = yield* tryPieces(list, rule, (pieces, change) => forCandidate(frame, pieces, Coercion.Empty, change));
  const asValue = asList.failed && takesOthers && (yield* firstOf(frame, [value]));
  return asValue && !asValue.failed ? asValue : asList;
}

/** The steps for texts that hold a list, which `piecesOf` cuts. A rule with a `split` is given the texts whole. */
export function parsePieces(frame: Frame, texts: unknown[], piecesOf: (text: string) => string[]): FrameSteps {
  const splitsItself = frame.rule.wants().includes("textToSplit");
  const list = splitsItself ? texts : texts.flatMap((text) => (isString(text) ? piecesOf(text) : [text]));
  return texts.length === 1 ? listOrOne(frame, texts[0], list) : firstOf(frame, [list]);
}

/** The user's own message for a rule, if it has one at its top. */
const messageOf = (rule: Rule): string | undefined =>
  rule instanceof Wrapper ? ((rule as Meta).notes?.message ?? messageOf(rule.inner)) : undefined;

/** Fails a frame whose value no rule can take, such as a name that was sent both plain and nested. */
export function failUnreadable(frame: Frame, { cause, reason }: Unreadable): Frame {
  const { rule } = frame;
  if (isObject(frame.value)) frame.startFailure().shown = {};
  return frame.fail((context) =>
    context.add(rule, "type", {
      complaint: `must be ${rule.expected()} (got ${cause})`,
      reason,
      message: messageOf(rule),
    }),
  );
}

// eslint-disable-next-line require-yield -- it ends the frame at once
export function* parseUnreadable(frame: Frame, why: Unreadable): FrameSteps {
  return failUnreadable(frame, why);
}
