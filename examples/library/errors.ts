/** What this library throws when it is called wrongly. Its `cause` has the issues. */
export class ArgumentError extends TypeError {
  override readonly name = "ArgumentError";
}
