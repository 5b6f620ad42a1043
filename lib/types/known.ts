// Makes a mistake in a type string a compile error, on an instance whose type holds its names.
import type { Builder } from "./builder";
import type { Read } from "./infer";
import type { Changes, Converts, Gather } from "./meaning";
import type { BuiltinName, Builtins } from "./names";
import type { Mode, Strict } from "./own";
import type { Broken } from "./type-string";

type Held<Own, M extends Mode> = keyof Own | (M extends "seeded" ? keyof Builtins : never);

type Mistakes<P, Own, M extends Mode> = Exclude<Gather<Read<P, Own>, "names">, Held<Own, M> | Changes | Converts>;

type Sentence<Mistake> =
  Mistake extends Broken<infer Text extends string>
    ? `Cannot read '${Text}' in this type string`
    : `Unsupported type '${Mistake & string}': check its spelling, or define it first`;

/** An editor offers each string literal that a parameter takes, but not one that is intersected with an object. */
type Uncompletable<Text> = Text & { readonly mistake: true };

/** The names that begin with what has been typed. Inside an array, an editor offers only what stands here. */
type Completions<P, Own, M extends Mode> = P extends string
  ? Extract<keyof Own | (M extends "seeded" ? BuiltinName : never), `${P}${string}`>
  : never;

/** The pattern with a sentence in place of each part that is wrong, so that the error stands on that part. */
type Blamed<P, Own, M extends Mode> = [Mistakes<P, Own, M>] extends [never]
  ? P
  : P extends string | Builder
    ? Uncompletable<Sentence<Mistakes<P, Own, M>>> | Completions<P, Own, M>
    : { [K in keyof P]: Blamed<P[K], Own, M> };

/** A generic pattern is judged by the members of its constraint, where one `string` absorbs any "wrong". */
type Verdict<P, Own, M extends Mode> = P extends unknown
  ? [Mistakes<P, Own, M>] extends [never]
    ? string
    : "wrong"
  : never;

/**
 * A pattern, if the instance holds every name in it.
 *
 * @example
 * type Parameter = Proofread<"strnig", {}, "seeded">; // a sentence that says what is wrong
 */
export type Proofread<P, Own, M extends Mode> =
  // The first member of the union is always `never`. It is there so that the compiler can infer `P`.
  (P extends never ? P : never) | ({ [verdict: string]: P } & { wrong: Blamed<P, Own, M> })[Verdict<P, Own, M>];

export type Known<P, Own, M extends Mode> = [M] extends [Strict]
  ? [Held<Own, M>] extends [never]
    ? P
    : Proofread<P, Own, M>
  : P;
