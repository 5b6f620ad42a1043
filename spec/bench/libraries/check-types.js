import types from "check-types";
import { atSites } from "../sites.js";

const row = (make) => () => atSites(types.assert, make);

// There is no pattern to hold, so this serves for both rows.
const options = row((assert) => (x) => {
  assert.object(x, "options");
  assert.string(x.host_N, "options.host");
  assert.integer(x.port_N, "options.port");
  assert.maybe.function(x.onError_N, "options.onError");
});

export default {
  assertString: row((assert) => (x) => void assert.string(x, "id")),
  assertBuffer: row((assert) => (x) => void assert.maybe.instanceStrict(x, Buffer, "key")),
  assertRegExp: row((assert) => (x) => void assert.match(x, /^[a-z]+-\d+$/, "slug")),
  assertNot: row((assert) => (x) => void assert.assigned(x, "id")),
  assertInline: options,
  assertHeld: options,
  assertClass: row((assert) => (x) => {
    assert.object(x, "options");
    assert.instanceStrict(x.key_N, Buffer, "options.key");
    assert.integer(x.n_N, "options.n");
  }),
};
