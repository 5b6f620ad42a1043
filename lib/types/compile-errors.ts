// Makes a mistake in a type string a compile error, on an instance whose type holds its names.
import type { Builder } from "./builder";
import type { Read } from "./infer";
import type { Changes, Converts, Gather } from "./meaning";
import type { BuiltinName, Builtins } from "./names";
import type { Strictness, Strict } from "./instance-names";
import type { Broken } from "./type-string";

type Held<OwnNames, M extends Strictness> = keyof OwnNames | (M extends "seeded" ? keyof Builtins : never);

type Mistakes<P, OwnNames, M extends Strictness> = Exclude<
  Gather<Read<P, OwnNames>, "names">,
  Held<OwnNames, M> | Changes | Converts
>;

type Sentence<Mistake> =
  Mistake extends Broken<infer Text extends string>
    ? `Cannot read '${Text}' in this type string`
    : `Unsupported type '${Mistake & string}': check its spelling, or define it first`;

/**
 * The error's text, as a type that an editor will not offer as a completion. It offers every string literal that a
 * parameter takes, unless that is intersected with an object.
 */
type Uncompletable<Text> = Text & { readonly mistake: true };

/** The names that begin with what has been typed. Inside an array, an editor offers only what stands here. */
type Completions<P, OwnNames, M extends Strictness> = P extends string
  ? Extract<keyof OwnNames | (M extends "seeded" ? BuiltinName : never), `${P}${string}`>
  : never;

/** The pattern with a sentence in place of each part that is wrong, so that the error stands on that part. */
type Blamed<P, OwnNames, M extends Strictness> = [Mistakes<P, OwnNames, M>] extends [never]
  ? P
  : P extends string | Builder
    ? Uncompletable<Sentence<Mistakes<P, OwnNames, M>>> | Completions<P, OwnNames, M>
    : { [K in keyof P]: Blamed<P[K], OwnNames, M> };

/**
 * "wrong" if the pattern has a mistake, and else `string`. For a generic pattern the compiler takes the union over its
 * constraint, in which `string` absorbs "wrong", so generic code compiles.
 */
type Verdict<P, OwnNames, M extends Strictness> = P extends unknown
  ? [Mistakes<P, OwnNames, M>] extends [never]
    ? string
    : "wrong"
  : never;

/**
 * A pattern, if the instance holds every name in it.
 *
 * @example
 * type Parameter = Proofread<"strnig", {}, "seeded">; // a sentence that says what is wrong
 */
export type Proofread<P, OwnNames, M extends Strictness> =
  // The first member of the union is always `never`. It is there so that the compiler can infer `P`.
  | (P extends never ? P : never)
  | ({ [verdict: string]: P } & { wrong: Blamed<P, OwnNames, M> })[Verdict<P, OwnNames, M>];

export type ValidPattern<P, OwnNames, M extends Strictness> = [M] extends [Strict]
  ? [Held<OwnNames, M>] extends [never]
    ? P
    : Proofread<P, OwnNames, M>
  : P;
