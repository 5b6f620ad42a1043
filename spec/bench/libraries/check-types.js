import types from "check-types";
import { asserting } from "../helpers.js";

const { assert } = types;
const row = (assertion) => () => asserting(assertion);

export default {
  assertString: row((x) => assert.string(x, "id")),
  assertBuffer: row((x) => assert.maybe.instanceStrict(x, Buffer, "key")),
  assertRegExp: row((x) => assert.match(x, /^[a-z]+-\d+$/, "slug")),
  assertNot: row((x) => assert.assigned(x, "id")),
  assertInline: row((x) => {
    assert.object(x, "options");
    assert.string(x.host, "options.host");
    assert.integer(x.port, "options.port");
    assert.maybe.function(x.onError, "options.onError");
  }),
  assertClass: row((x) => {
    assert.object(x, "options");
    assert.instanceStrict(x.key, Buffer, "options.key");
    assert.integer(x.n, "options.n");
  }),
};
