const scope = globalThis as { check?: unknown };

/** Binds the global `check`, with `noConflict`. */
export function bindGlobal(check: { noConflict?(): unknown }): void {
  // A page's element with the id "check" is inherited by `window`. It must not be restored as an own property: deleting
  // the key shows it again.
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
