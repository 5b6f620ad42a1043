/** What the function of a `convert` returns to refuse its value. */
export class Invalid {
  constructor(readonly message: string) {}
}
