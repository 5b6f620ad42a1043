// Each call has a label, without which ow reads the caller's source to find one.
import ow from "ow";
import { atSites } from "../sites.js";

const row = (make) => () => atSites(ow, make);

export default {
  assertString: row((ow) => (x) => ow(x, "id", ow.string)),
  assertBuffer: row((ow) => (x) => ow(x, "key", ow.optional.uint8Array)),
  assertRegExp: row((ow) => (x) => ow(x, "slug", ow.string.matches(/^[a-z]+-\d+$/))),
  assertInline: row(
    (ow) => (x) =>
      ow(
        x,
        "options",
        ow.object.partialShape({ host_N: ow.string, port_N: ow.number.integer, onError_N: ow.optional.function }),
      ),
  ),
  assertHeld: row((ow) => {
    const held = ow.object.partialShape({
      host_N: ow.string,
      port_N: ow.number.integer,
      onError_N: ow.optional.function,
    });
    return (x) => ow(x, "options", held);
  }),
  assertClass: row(
    (ow) => (x) => ow(x, "options", ow.object.partialShape({ key_N: ow.uint8Array, n_N: ow.number.integer })),
  ),
};
