// How a script file hands over what it holds.

// Any of these may instead be an element of the page with that id.
declare const define: (((factory: () => unknown) => void) & { amd?: unknown }) | undefined;
declare const module: { exports?: unknown } | undefined;

const scope = globalThis as { check?: unknown; module?: unknown };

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

/** Hands `exported` to the module loader that is running this file, or else to `bind`. */
export function expose<T>(exported: T, bind: (exported: T) => void): void {
  if (typeof define === "function" && define.amd) define(() => exported);
  // CommonJS gives each file a `module` of its own, so a global one is something else.
  else if (typeof module === "object" && module !== scope.module) module.exports = exported;
  else bind(exported);
}
