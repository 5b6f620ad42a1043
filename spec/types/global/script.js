// @ts-check
/// <reference types="checkwell/global" />
/* global check */
const checkwell = window.check.noConflict();

/** @param {unknown} value */
function shout(value) {
  check.assert(value, "string");
  return checkwell(value).is("empty") ? "" : value.toUpperCase();
}
shout("a");

// @ts-expect-error -- no such member
check(1).iz("string");
