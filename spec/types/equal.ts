import type { Infer, Pattern } from "checkwell";

/** True only if the two types are identical, which `any` never is to another. */
export type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(x)<T>()` compiles only if `x` is of exactly that type. */
export declare function typeOf<Actual>(
  value: Actual,
): <T>(...proof: Equal<Actual, T> extends true ? [] : [Actual]) => void;

/** `infers(pattern)<T>()` compiles only if the pattern is inferred as exactly that type. */
export declare function infers<const P extends Pattern>(
  pattern: P,
): <T>(...proof: Equal<Infer<P>, T> extends true ? [] : [Infer<P>]) => void;
