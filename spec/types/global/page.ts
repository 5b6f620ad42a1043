/// <reference types="checkwell/global" />
export function port(value: unknown): number {
  check.assert(value, "integer");
  return value;
}

export function text(value: unknown): string {
  return window.check.is(value, "string") ? value : "";
}

export const length: number = check
  .noConflict()
  .init()("a" as unknown)
  .assert.is("string").value.length;
export const issues = check(1, { messages: checkMessages.de }).explain("string");

// @ts-expect-error -- no such member
check(1).iz("string");
