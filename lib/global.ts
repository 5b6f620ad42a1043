// How a script file exports: to RequireJS, to CommonJS, or as a global.

// In a page, either name may instead be an element that has it as its id.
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
