import check, { exact, oneOf } from "../../../dist/index.node.mjs";
import { chainRows, freshKey, parsing, readMessage } from "../helpers.js";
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

export default {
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
  copy: (options) => parsing(check.parser(order(), options).parse),
  ...chainRows(check),
};
