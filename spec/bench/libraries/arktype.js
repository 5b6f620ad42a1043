import { scope, type } from "arktype";
import { freshKey, readMessage } from "../helpers.js";
import { TAGS } from "../inputs.js";

const record = (extra) =>
  type({
    ...extra,
    id: "number",
    delta: "number",
    score: "number",
    name: "string",
    text: "string",
    active: "boolean",
    nested: { ...extra, label: "string", size: "number", open: "boolean" },
  });

const order = (note = "note") =>
  type({
    id: "number.integer",
    status: "'new' | 'paid' | 'sent'",
    customer: { name: "string", "phone?": "string" },
    [`${note}?`]: "string",
    lines: [{ sku: "string", count: "1 <= number.integer <= 999", price: "number >= 0" }, "[]"],
  });

// `allows` replaces itself once compiled, so it is faster left on its type.
const guard = (schema) => (value) => schema.allows(value);

export default {
  formats: () =>
    guard(type({ id: "string.uuid", email: "string.email", site: "string.url", seenAt: "string.date.iso" })),
  thread: () => guard(scope({ thread: { id: "number", text: "string", replies: "thread[]" } }).export().thread),
  record: () => guard(record({})),
  exact: () => guard(record({ "+": "reject" })),
  order: () => guard(order()),
  union: () => guard(type.or(...TAGS.map((tag) => ({ type: `'${tag}'`, at: "number", [`${tag}Id`]: "string" })))),
  explain() {
    const schema = order();
    return (value) => readMessage(schema(value).issues[0].message);
  },
  // It interprets the first check, and generates code for the second.
  compile: () => (value) => {
    const schema = order(freshKey());
    schema.allows(value);
    return schema.allows(value);
  },
  first: () => (value) => order(freshKey()).allows(value),
};
