// The twin of patterns/type-string.ts for the compiler. Each step gives [meaning, the text that is left].
import type { AnyMeaning, Meaning, NameMeaning, Opaque } from "./names";

type Space = " " | "\n" | "\t" | "\r";
type Delimiter = "|" | "&" | "!" | "(" | ")" | "[" | "]" | "?" | "'" | '"';
type Skip<S> = S extends `${Space}${infer Rest}` ? Skip<Rest> : S;

/** Stands among the names of a type string that does not parse, so that a strict instance refuses it. */
type Broken = [Opaque<"a syntax error">, ""];

/** What `length(...)` can match. */
type Sized = string | unknown[] | Map<unknown, unknown> | Set<unknown>;

type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Meet<A, B> = Same<B, Sized> extends true ? WithSize<A> : Same<A, Sized> extends true ? WithSize<B> : A & B;
type WithSize<T> = T extends Sized ? T : Sized extends infer S ? (S extends T ? S : never) : never;

export type Both<A, B> = A extends AnyMeaning
  ? B extends AnyMeaning
    ? Meaning<Meet<A["type"], B["type"]>, AllExact<A | B>, A["names"] | B["names"], A["fields"] | B["fields"]>
    : never
  : never;

export type AllExact<M extends AnyMeaning> = false extends M["exact"] ? false : true;

/** A container of type `T`, whose parts have the meanings `Parts`. */
export type Holding<T, Parts extends AnyMeaning> = Meaning<T, AllExact<Parts>, Parts["names"], Parts["fields"]>;

/** The same, for one that can fail on a value of its type. */
export type Loosely<T, Parts> = [Parts] extends [AnyMeaning] ? Holding<T, Parts | Opaque> : never;

export type ArrayOf<M> = [M] extends [AnyMeaning] ? Holding<M["type"][], M> : never;
export type Negated<M> = Loosely<unknown, M>;

type Union<S, Own, Before = never> =
  Intersection<S, Own> extends [infer M, infer Rest]
    ? Rest extends `|${infer Next}`
      ? Union<Next, Own, Before | M>
      : [Before | M, Rest]
    : never;

type Intersection<S, Own, Before = Meaning<unknown, true>> =
  Negation<Skip<S>, Own> extends [infer M, infer Rest]
    ? Rest extends `&${infer Next}`
      ? Intersection<Next, Own, Both<Before, M>>
      : [Both<Before, M>, Rest]
    : never;

type Negation<S, Own> = S extends `!${infer Inner}`
  ? Skip<Inner> extends `!${infer Twice}`
    ? Negation<Skip<Twice>, Own>
    : Negation<Skip<Inner>, Own> extends [infer M, infer Rest]
      ? [Negated<M>, Rest]
      : never
  : Atom<S, Own> extends [infer M, infer Rest]
    ? Suffixed<M, Skip<Rest>>
    : never;

type Suffixed<M, S> = S extends `?${infer Rest}`
  ? Suffixed<M | Meaning<undefined, true>, Skip<Rest>>
  : S extends `[${infer Inside}`
    ? Skip<Inside> extends `]${infer Rest}`
      ? Suffixed<ArrayOf<M>, Skip<Rest>>
      : Broken
    : [M, S];

type Atom<S, Own> = S extends `'${infer Text}'${infer Rest}` | `"${infer Text}"${infer Rest}`
  ? [Meaning<Text, true>, Rest]
  : S extends `(${infer Inside}`
    ? Union<Inside, Own> extends [infer M, `)${infer Rest}`]
      ? [M, Rest]
      : Broken
    : Word<S> extends [infer W extends string, infer Rest]
      ? [W, Rest] extends ["length", `(${string})${infer After}`]
        ? [Meaning<Sized, false>, After]
        : W extends ""
          ? Broken
          : [WordMeaning<W, Own>, Rest]
      : never;

/** The text up to the next delimiter, in lower case and with single spaces. */
type Word<S, Done extends string = ""> = S extends `${infer Char}${infer Rest}`
  ? Char extends Delimiter
    ? [Done, S]
    : Char extends Space
      ? Skip<Rest> extends "" | `${Delimiter}${string}`
        ? [Done, Skip<Rest>]
        : Word<Skip<Rest>, `${Done} `>
      : Word<Rest, `${Done}${Lowercase<Char>}`>
  : [Done, ""];

type WordMeaning<W, Own> = W extends `${string}..${string}`
  ? Meaning<number, false>
  : W extends `${infer N extends number}`
    ? Meaning<N, number extends N ? false : true>
    : NameMeaning<W, Own>;

/** A plain `string`, or a template with holes, could say anything. */
export type TextMeaning<S extends string, Own> =
  Record<never, never> extends Record<S, 1> ? Opaque : Union<S, Own> extends [infer M, ""] ? M : Broken[0];
