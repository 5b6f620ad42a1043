/** The objects of the user's that a rule was read from, and that the chain's cache must watch for edits. */
export class Dependencies {
  readonly objects = new Set<object>();

  /** `inline` has the objects that the cache finds by their content, each with how often it stands in the pattern. */
  constructor(private readonly inline = new Map<object, number>()) {}

  add(object: object): void {
    // An object that is read more often than it stands inline is also behind a name or a builder.
    const count = this.inline.get(object);
    if (count) this.inline.set(object, count - 1);
    else this.objects.add(object);
  }

  /** The RegExp for a rule to hold. An inline one is copied, since the cache must not keep the user's alive. */
  toHold(regexp: RegExp): RegExp {
    return this.inline.has(regexp) ? new RegExp(regexp) : regexp;
  }
}
