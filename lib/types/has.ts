// What `assert.has(path)` tells the compiler.
import type { IsUnion } from "./meaning";

type Indexed<Text> = Text extends `${infer Key}[${infer Index extends number}]${infer Rest}`
  ? [...(Key extends "" ? [] : [Key]), Index, ...(Rest extends "" ? [] : Indexed<Rest>)]
  : [Text];

type KeysOf<P> = P extends `${infer First}.${infer Rest}`
  ? [...Indexed<First>, ...KeysOf<Rest>]
  : P extends string
    ? Indexed<P>
    : P;

/** The key as the type spells it. Never if the type lacks it, or if the compiler does not know which key it is. */
type KeyIn<T, Key> = Key extends PropertyKey
  ? Record<never, never> extends Record<Key, 1>
    ? never
    : Key extends keyof T
      ? Key
      : Key extends `${infer Index extends number}`
        ? Index & keyof T
        : never
  : never;

type HasPath<T, Keys> = Keys extends readonly []
  ? true
  : unknown extends T
    ? false
    : Keys extends readonly [infer Key, ...infer Rest]
      ? true extends IsUnion<Key> | ([KeyIn<NonNullable<T>, Key>] extends [never] ? true : false)
        ? false
        : HasPath<NonNullable<T>[KeyIn<NonNullable<T>, Key>], Rest>
      : false;

type Present<T, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? { [K in keyof Pick<NonNullable<T>, KeyIn<NonNullable<T>, Key>>]-?: Present<NonNullable<T>[K], Rest> }
  : Exclude<T, undefined>;

/**
 * What is known of a `T` that has the path: nothing, unless the path is a literal one that `T` declares.
 *
 * @example
 * type Known = Having<{ db?: { host?: string } }, "db.host">; // { db: { host: string } }
 */
export type Having<T, P> = true extends IsUnion<P> | (P extends `${string}\\${string}` | readonly [] ? true : false)
  ? unknown
  : HasPath<T, KeysOf<P>> extends true
    ? Present<T, KeysOf<P>>
    : unknown;
