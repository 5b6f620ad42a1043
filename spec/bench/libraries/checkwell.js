import { createRequire } from "node:module";
import { featuresOf } from "../features.js";
import { assertRows, attempting, catching, chainRows, freshKey, parsing, readMessage } from "../helpers.js";
import { TAGS } from "../inputs.js";
import { atSites, runMixedProgram, siteRow } from "../sites.js";

const record = (shape) =>
  shape({
    id: "number",
    delta: "number",
    score: "number",
    name: "string",
    text: "string",
    active: "boolean",
    nested: shape({ label: "string", size: "number", open: "boolean" }),
  });

const order = (note = "note") => ({
  id: "integer",
  status: "'new' | 'paid' | 'sent'",
  customer: { name: "string", phone: "string?" },
  [note]: "string?",
  lines: [{ sku: "string", count: "integer & 1..999", price: "0.." }],
});

const priced = () => ({ ...order(), lines: [{ sku: "string", count: "integer & 1..999 = 1", price: "0.." }] });

const user = { id: "integer", name: "string", admin: "boolean", address: { city: "string", zip: "string" } };

/** That user for each call site. */
const users = () =>
  atSites(undefined, () => ({
    id_N: "integer",
    name_N: "string",
    admin_N: "boolean",
    address_N: { city_N: "string", zip_N: "string" },
  }));

const deeplyFrozen = (shape) => (Object.values(shape).forEach(Object.freeze), Object.freeze(shape));

const rowsOf = (check) => ({
  named() {
    users().forEach((shape, site) => check.define(`user${site}`, shape));
    return siteRow(check, (check) => (x) => check(x).is("user_N"))();
  },
  held: siteRow(
    check,
    ([check, shapes]) =>
      (x) =>
        check(x).matches(shapes["_N"]),
    [check, users()],
  ),
  frozen: siteRow(
    check,
    ([check, shapes]) =>
      (x) =>
        check(x).matches(shapes["_N"]),
    [check, users().map(deeplyFrozen)],
  ),
  guard: () => users().map((shape) => check.compile(shape)),
  viaIs: () =>
    siteRow(
      check,
      ([check, guards]) =>
        (x) =>
          check.is(x, guards["_N"]),
      [check, users().map((shape) => check.compile(shape))],
    )(),
  text: siteRow(check, (check) => (x) => check(x).is("integer & 1..9999_N")),
  alias: siteRow(check, (check) => (check.define("port_N", "integer & 1..65535"), (x) => check(x).is("port_N"))),
  fn() {
    const checked = check.fn({ name: "string", id: "integer" }, (name, id) => name.length + id > 0);
    runMixedProgram(check);
    return (value) => checked(value.name, value.id);
  },
  assertExact: siteRow(
    check,
    ({ assert, exact }) =>
      (x) =>
        assert(x, exact({ host_N: "string", port_N: "integer", onError_N: "function?" }), "options"),
  ),
  assertClosure: siteRow(
    check,
    ({ assert, where }) =>
      (x) =>
        assert(
          x,
          { host_N: "string", port_N: where("integer", (port) => port > 0), onError_N: "function?" },
          "options",
        ),
  ),
  assertOnce: siteRow(
    check,
    ([check, freshKey]) =>
      (x) =>
        check.assert(x, { host_N: "string", port_N: "integer", [freshKey()]: "function?" }, "options"),
    [check, freshKey],
  ),
  assertOptional: siteRow(
    check,
    ({ assert, optional }) =>
      (x) =>
        assert(
          x,
          {
            id_N: "integer",
            name_N: "string",
            admin_N: "boolean",
            address_N: optional({ city_N: "string", zip_N: "string" }),
          },
          "user",
        ),
  ),
  formats: () => check.compile({ id: "uuid", email: "email", site: "url", seenAt: "isoDateTime" }),
  thread: () => check.define("thread", { id: "number", text: "string", replies: "thread[]" }).compile("thread"),
  throws: () => catching(check.compile(user).assert),
  record: () => check.compile(record((fields) => fields)),
  exact: () => check.compile(record(check.exact)),
  order: () => check.compile(order()),
  union: () =>
    check.compile(check.oneOf(...TAGS.map((tag) => ({ type: `'${tag}'`, at: "number", [`${tag}Id`]: "string" })))),
  explain() {
    const guard = check.compile(order());
    return (value) => readMessage(guard.explain(value)[0].message);
  },
  interpreted: () => check.compile(order(), { jit: false }),
  compile: () => (value) => check.compile(order(freshKey()))(value),
  first: () => (value) => check.is(value, order(freshKey())),
  query: () =>
    parsing(
      check.parser({
        q: "string",
        page: "integer & 1.. = 1",
        limit: "integer & 1..100 = 20",
        sort: "'asc' | 'desc' = 'asc'",
        active: "boolean = false",
      }).parse,
    ),
  copy: (options) => parsing(check.parser(order(), options).parse),
  fromJson: () => parsing(check.parser(order(), { from: "json" }).parse),
  uncoerced: () => parsing(check.parser(order(), { coerce: false }).parse),
  form: () =>
    attempting(
      check.parser(
        {
          name: "string",
          age: "integer?",
          news: "boolean = false",
          tags: "string[]",
          lines: [{ sku: "string", count: "integer & 1..999" }],
        },
        { from: "form" },
      ).tryParse,
    ),
  refused: () => attempting(check.parser(priced()).tryParse),
  walked: () => attempting(check.parser(priced(), { jit: false }).tryParse),
  ...featuresOf(check),
  ...chainRows(check),
  ...assertRows(check),
});

export const rowsOfRelease = (folder) => rowsOf(createRequire(import.meta.url)(folder).init());

export default rowsOfRelease("../../..");
