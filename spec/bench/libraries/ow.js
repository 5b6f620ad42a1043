// Each call has a label, without which ow reads the caller's source to find one.
import ow from "ow";
import { asserting } from "../helpers.js";

const row = (assertion) => () => asserting(assertion);
const options = () =>
  ow.object.partialShape({ host: ow.string, port: ow.number.integer, onError: ow.optional.function });
const held = options();

export default {
  assertString: row((x) => ow(x, "id", ow.string)),
  assertBuffer: row((x) => ow(x, "key", ow.optional.uint8Array)),
  assertRegExp: row((x) => ow(x, "slug", ow.string.matches(/^[a-z]+-\d+$/))),
  assertInline: row((x) => ow(x, "options", options())),
  assertHeld: row((x) => ow(x, "options", held)),
  assertClass: row((x) => ow(x, "options", ow.object.partialShape({ key: ow.uint8Array, n: ow.number.integer }))),
};
