import { Compile } from "typebox/compile";
import Value from "typebox/value";
import { freshKey, readMessage } from "../helpers.js";
import { events, order, record } from "../schemas.js";

function guard(schema) {
  const validator = Compile(schema);
  return (value) => validator.Check(value);
}

export default {
  record: () => guard(record()),
  exact: () => guard(record({ additionalProperties: false })),
  order: () => guard(order()),
  union: () => guard({ anyOf: events }),
  explain() {
    const validator = Compile(order());
    return (value) => readMessage(validator.Errors(value)[0].message);
  },
  interpreted() {
    const schema = order();
    return (value) => Value.Check(schema, value);
  },
  compile: () => (value) => Compile(order(freshKey())).Check(value),
};
