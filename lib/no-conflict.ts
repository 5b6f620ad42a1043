const scope = globalThis as { check?: unknown };

/** Binds the global `check`, with `noConflict`. */
export function bindGlobal(check: { noConflict?(): unknown }): void {
  // An element with the id "check" shows through the prototype, and shows again once the key is deleted.
  const hadOwn = Object.hasOwn(scope, "check");
  const previous = scope.check;
  check.noConflict = () => {
    if (scope.check === check) {
      if (hadOwn) scope.check = previous;
      else delete scope.check;
    }
    return check;
  };
  scope.check = check;
}
