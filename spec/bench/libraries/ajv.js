import Ajv from "ajv";
import { freshKey, readMessage } from "../helpers.js";
import { events, order, record } from "../schemas.js";

const ajv = new Ajv({ discriminator: true, validateSchema: false });

export default {
  thread: () =>
    ajv.compile({
      type: "object",
      properties: {
        id: { type: "number" },
        text: { type: "string" },
        replies: { type: "array", items: { $ref: "#" } },
      },
      required: ["id", "text", "replies"],
    }),
  record: () => ajv.compile(record()),
  exact: () => ajv.compile(record({ additionalProperties: false })),
  order: () => ajv.compile(order()),
  union: () => ajv.compile({ type: "object", discriminator: { propertyName: "type" }, oneOf: events }),
  explain() {
    // The others report every issue, with the path in the message.
    const validate = new Ajv({ allErrors: true }).compile(order());
    return (value) =>
      validate(value) || readMessage(`${validate.errors[0].instancePath} ${validate.errors[0].message}`);
  },
  compile: () => (value) => ajv.compile(order(freshKey()))(value),
};
