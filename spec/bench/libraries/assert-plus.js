import assert from "assert-plus";
import { atSites } from "../sites.js";

const row = (make) => () => atSites(assert, make);

// There is no pattern to hold, so this serves for both rows.
const options = row((assert) => (x) => {
  assert.object(x, "options");
  assert.string(x.host_N, "options.host");
  assert.ok(Number.isInteger(x.port_N), "options.port");
  assert.optionalFunc(x.onError_N, "options.onError");
});

export default {
  assertString: row((assert) => (x) => assert.string(x, "id")),
  assertBuffer: row((assert) => (x) => assert.optionalBuffer(x, "key")),
  assertRegExp: row((assert) => (x) => (assert.string(x, "slug"), assert.ok(/^[a-z]+-\d+$/.test(x), "slug"))),
  assertNot: row((assert) => (x) => assert.ok(x != null, "id")),
  assertInline: options,
  assertHeld: options,
  assertClass: row((assert) => (x) => {
    assert.object(x, "options");
    assert.buffer(x.key_N, "options.key");
    assert.ok(Number.isInteger(x.n_N), "options.n");
  }),
};
