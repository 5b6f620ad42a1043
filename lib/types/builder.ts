declare const description: unique symbol;

/**
 * What a builder returns: a pattern that looks up its names only when it is used.
 *
 * @example
 * const maybeText = optional("string"); // needs no registry yet
 */
export interface Builder<Description = unknown> {
  /** This member does not exist at run time. The compiler infers the pattern's type from it. */
  readonly [description]: Description;
  toJSON(): string;
}
