// How a script file hands over what it holds.

// Any of these may instead be an element of the page with that id.
declare const define: (((factory: () => unknown) => void) & { amd?: unknown }) | undefined;
declare const module: { exports?: unknown } | undefined;

/** Hands `exported` to the module loader that is running this file, or else to `bind`. */
export function expose<T>(exported: T, bind: (exported: T) => void): void {
  if (typeof define === "function" && define.amd) define(() => exported);
  // CommonJS gives each file a `module` of its own, so a global one is something else.
  else if (typeof module === "object" && module !== (globalThis as { module?: unknown }).module)
    module.exports = exported;
  else bind(exported);
}
