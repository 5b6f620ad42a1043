// The compiler's counterpart of syntax/type-string.ts. It splits at operators and looks whole terms up, which takes
// far less work than reading characters, and lets the compiler reuse each term that it has seen.
import type { Both, Sized } from "./intersection";
import type { ArrayOf, Gather, Meaning, Negated, Opaque, Plain, UnlessGeneric, Unsure, WithDefault } from "./meaning";
import type { NameMeaning } from "./instance-names";

type Space = " " | "\n" | "\t" | "\r";
type Trim<S> = S extends `${Space}${infer Rest}` ? Trim<Rest> : S extends `${infer Rest}${Space}` ? Trim<Rest> : S;

/** The text with its line ends and tabs as spaces, and one space between words. */
type Spaced<S> = S extends `${infer A}${"\n"}${infer B}`
  ? Spaced<`${A} ${B}`>
  : S extends `${infer A}${"\t"}${infer B}`
    ? Spaced<`${A} ${B}`>
    : S extends `${infer A}  ${infer B}`
      ? Spaced<`${A} ${B}`>
      : S & string;

/** Stands among the names of a type string that does not parse, so that a strict instance refuses it. */
export type Broken<S = string> = `(${S & string}`;

/** The text without its quoted parts. An unclosed quote gives an unclosed parenthesis. */
type Unquoted<S> = S extends `${infer Before}'${infer Rest}`
  ? Before extends `${string}"${string}`
    ? WithoutDoubleQuoted<S>
    : Rest extends `${string}'${infer After}`
      ? Unquoted<`${Before}${After}`>
      : "("
  : S extends `${string}"${string}`
    ? WithoutDoubleQuoted<S>
    : S;
type WithoutDoubleQuoted<S> = S extends `${infer Before}"${string}"${infer After}`
  ? Unquoted<`${Before}${After}`>
  : "(";

type IsClosed<S> = S extends `${string}(${infer Rest}`
  ? Rest extends `${infer Inside})${infer After}`
    ? IsClosed<`${Inside}${After}`>
    : false
  : true;

/** What stands before and after the first operator that is outside quotes and parentheses. */
type Cut<S, Operator extends string, Head extends string = ""> = S extends `${infer Before}${Operator}${infer After}`
  ? IsWhole<`${Head}${Before}`> extends true
    ? [`${Head}${Before}`, After]
    : Cut<After, Operator, `${Head}${Before}${Operator}`>
  : false;
type IsWhole<S> = IsClosed<Unquoted<S>>;

/** Quoted texts come first, as they are the commonest and need no search. */
type Union<S, OwnNames, Texts = never> = S extends `'${infer Text}'${infer Rest}`
  ? Rest extends ` | ${infer Next}`
    ? Union<Next, OwnNames, Texts | Text>
    : Rest extends ""
      ? Plain<Texts | Text, true>
      : Branches<S, OwnNames, Literals<Texts>>
  : Branches<S, OwnNames, Literals<Texts>>;
type Literals<Texts> = [Texts] extends [never] ? never : Plain<Texts, true>;

type Branches<S, OwnNames, Done extends Meaning> = S extends `${string}|${string}`
  ? Cut<S, "|"> extends [infer First, infer Rest]
    ? Branches<Rest, OwnNames, Done | Intersection<First, OwnNames>>
    : Done | Intersection<S, OwnNames>
  : Done | Intersection<S, OwnNames>;

type Intersection<S, OwnNames> = S extends `${string}&${string}` ? Operands<S, OwnNames> : Term<S, OwnNames>;

type Operands<S, OwnNames> =
  Cut<S, "&"> extends [infer First, infer Rest]
    ? Rest extends `${string}?${string}`
      ? Trim<S> extends `${infer Required}?`
        ? Intersection<Required, OwnNames> | Plain<undefined, true>
        : Both<Term<First, OwnNames>, Intersection<Rest, OwnNames>>
      : Both<Term<First, OwnNames>, Intersection<Rest, OwnNames>>
    : Term<S, OwnNames>;

type Bounds = `${number}..${number}` | `${number}..` | `${"" | " "}..${number}`;
type Range = Plain<number, false>;
type Length = Plain<Sized, false>;

type Term<S, OwnNames> = S extends Bounds
  ? Range
  : S extends ` length(${Bounds})`
    ? Length
    : // Proving at each use that the result is a `Meaning` took the compiler seconds.
      UnlessGeneric<S, Prefixed<Trim<S>, OwnNames>, Meaning>;

type Prefixed<S, OwnNames> = S extends `!${infer Inner}`
  ? Trim<Inner> extends `!${infer Twice}`
    ? Term<Twice, OwnNames>
    : Negated<Term<Inner, OwnNames>>
  : S extends `${infer Inner}?`
    ? Term<Inner, OwnNames> | Plain<undefined, true>
    : S extends `${infer Inner}]`
      ? Trim<Inner> extends `${infer Item}[`
        ? ArrayOf<Term<Item, OwnNames>>
        : Opaque<Broken<S>>
      : Atom<S, OwnNames>;

type Atom<S, OwnNames> = S extends `'${infer Text}'${infer Rest}` | `"${infer Text}"${infer Rest}`
  ? Rest extends ""
    ? Plain<Text, true>
    : Opaque<Broken<S>>
  : S extends `(${infer Inside})`
    ? Union<Inside, OwnNames>
    : S extends `${infer N extends number}`
      ? Plain<N, number extends N ? false : true>
      : Word<S, OwnNames>;

type IsRange<S> = S extends `${infer Min}..${infer Max}`
  ? [Trim<Min>, Trim<Max>] extends ["", ""]
    ? false
    : [Trim<Min>, Trim<Max>] extends ["" | `${number}${"" | "<"}`, "" | `${"" | "<"}${number}`]
      ? true
      : false
  : false;

type Punctuation = "(" | ")" | "[" | "]" | "{" | "<" | ">" | "," | ":" | "." | "!" | "?" | "=" | "'" | '"';

type Word<S, OwnNames> = S extends "" | `${string}${Punctuation}${string}`
  ? IsRange<S> extends true
    ? Range
    : IsLength<S> extends true
      ? Length
      : Opaque<Broken<S>>
  : NameMeaning<Lowercase<Spaced<S>>, OwnNames>;

type IsLength<S> = S extends `${infer Name}(${infer Inside})`
  ? [Lowercase<Trim<Name>>, Inside extends `${number}` ? true : IsRange<Inside>] extends ["length", true]
    ? true
    : false
  : false;

type Default = `${number}` | `'${string}'` | `"${string}"` | "true" | "false" | "null" | `[${string}]`;

type Defaulting<S, OwnNames> =
  Cut<S, "="> extends [infer Checked, infer Value]
    ? Trim<Value> extends Default
      ? WithDefault<Union<Trim<Checked>, OwnNames>>
      : Opaque<Broken<`= ${Trim<Value> & string}`>>
    : Union<S, OwnNames>;

type HasHoles<S> = Record<never, never> extends Record<S & string, 1> ? true : false;

/**
 * In a template literal, `${number}` cannot break the syntax. `${string}` could be anything, and reads as part of a
 * name.
 */
type Template<M extends Meaning, Names = Gather<M, "names">> = true extends (
  Names extends unknown ? HasHoles<Names> : never
)
  ? Opaque
  : Unsure<M>;

export type TextMeaning<S, OwnNames> = string extends S
  ? Opaque
  : HasHoles<S> extends true
    ? Template<Defaulting<S, OwnNames>>
    : S extends `${string}${"=" | "|"}${string}`
      ? Defaulting<S, OwnNames>
      : Intersection<S, OwnNames>;
