import assert from "assert-plus";
import { asserting } from "../helpers.js";

const row = (assertion) => () => asserting(assertion);

export default {
  assertString: row((x) => assert.string(x, "id")),
  assertBuffer: row((x) => assert.optionalBuffer(x, "key")),
  assertRegExp: row((x) => (assert.string(x, "slug"), assert.ok(/^[a-z]+-\d+$/.test(x), "slug"))),
  assertNot: row((x) => assert.ok(x != null, "id")),
  assertInline: row((x) => {
    assert.object(x, "options");
    assert.string(x.host, "options.host");
    assert.ok(Number.isInteger(x.port), "options.port");
    assert.optionalFunc(x.onError, "options.onError");
  }),
  assertClass: row((x) => {
    assert.object(x, "options");
    assert.buffer(x.key, "options.key");
    assert.ok(Number.isInteger(x.n), "options.n");
  }),
};
