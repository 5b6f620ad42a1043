import assert from "assert-plus";
import { atSites } from "../sites.js";

const row = (make) => () => atSites(assert, make);

export default {
  assertString: row((assert) => (x) => assert.string(x, "id")),
  assertBuffer: row((assert) => (x) => assert.optionalBuffer(x, "key")),
  assertRegExp: row((assert) => (x) => (assert.string(x, "slug"), assert.ok(/^[a-z]+-\d+$/.test(x), "slug"))),
  assertNot: row((assert) => (x) => assert.ok(x != null, "id")),
  assertInline: row((assert) => (x) => {
    assert.object(x, "options");
    assert.string(x.host_N, "options.host");
    assert.ok(Number.isInteger(x.port_N), "options.port");
    assert.optionalFunc(x.onError_N, "options.onError");
  }),
  assertClass: row((assert) => (x) => {
    assert.object(x, "options");
    assert.buffer(x.key_N, "options.key");
    assert.ok(Number.isInteger(x.n_N), "options.n");
  }),
};
