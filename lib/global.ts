// How a script file exports: to an AMD loader, to CommonJS, or as a global.

// In a page, either name may instead be an element that has it as its id, or a variable of the page's own.
declare const define: (((factory: () => unknown) => void) & { amd?: unknown }) | undefined;
declare const module: { exports?: unknown } | null | undefined;

/** Hands `exported` to the module loader that is running this file, or else to `bind`. */
export function expose<T>(exported: T, bind: (exported: T) => void): void {
  if (typeof define === "function" && define.amd) return define(() => exported);
  // CommonJS gives each file a `module` of its own, so a property of the global object is something else.
  if (typeof module === "object" && module && module !== (globalThis as { module?: unknown }).module) {
    // CommonJS starts `exports` as an empty object. Any other `module` may be a page's variable, so it is served both ways.
    const isCommonJs = module.exports && !Object.keys(module.exports).length;
    if (Reflect.set(module, "exports", exported) && isCommonJs) return;
  }
  bind(exported);
}
