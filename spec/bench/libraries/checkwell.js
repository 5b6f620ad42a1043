import check, { exact, oneOf } from "../../../dist/index.node.mjs";
import { assertRows, attempting, catching, chainRows, freshKey, parsing, readMessage, warmed } from "../helpers.js";
import { TAGS } from "../inputs.js";

check.init();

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

check.define("user", user).define("port", "integer & 1..65535");
check.define("thread", { id: "number", text: "string", replies: "thread[]" });

export default {
  named: () => warmed(check, (value) => check(value).is("user")),
  held: () => warmed(check, (value) => check(value).matches(user)),
  guard: () => check.compile(user),
  viaIs() {
    const guard = check.compile(user);
    return warmed(check, (value) => check.is(value, guard));
  },
  text: () => warmed(check, (value) => check(value).is("integer & 1..65535")),
  alias: () => warmed(check, (value) => check(value).is("port")),
  fn() {
    const checked = check.fn({ name: "string", id: "integer" }, (name, id) => name.length + id > 0);
    return warmed(check, (value) => checked(value.name, value.id));
  },
  formats: () => check.compile({ id: "uuid", email: "email", site: "url", seenAt: "isoDateTime" }),
  thread: () => check.compile("thread"),
  throws: () => catching(check.compile(user).assert),
  record: () => check.compile(record((fields) => fields)),
  exact: () => check.compile(record(exact)),
  order: () => check.compile(order()),
  union: () => check.compile(oneOf(...TAGS.map((tag) => ({ type: `'${tag}'`, at: "number", [`${tag}Id`]: "string" })))),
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
  copy: () => parsing(check.parser(order()).parse),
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
  ...chainRows(check),
  ...assertRows(check),
};
