import * as v from "valibot";
import { readMessage } from "../helpers.js";
import { STATUSES, TAGS } from "../inputs.js";

const record = (object) =>
  object({
    id: v.number(),
    delta: v.number(),
    score: v.number(),
    name: v.string(),
    text: v.string(),
    active: v.boolean(),
    nested: object({ label: v.string(), size: v.number(), open: v.boolean() }),
  });

const order = v.object({
  id: v.pipe(v.number(), v.integer()),
  status: v.picklist(STATUSES),
  customer: v.object({ name: v.string(), phone: v.optional(v.string()) }),
  note: v.optional(v.string()),
  lines: v.array(
    v.object({
      sku: v.string(),
      count: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(999)),
      price: v.pipe(v.number(), v.minValue(0)),
    }),
  ),
});

const guard = (schema) => (value) => v.is(schema, value);
const event = (tag) => v.object({ type: v.literal(tag), at: v.number(), [`${tag}Id`]: v.string() });

export default {
  record: () => guard(record(v.object)),
  exact: () => guard(record(v.strictObject)),
  order: () => guard(order),
  union: () => guard(v.variant("type", TAGS.map(event))),
  explain: () => (value) => readMessage(v.safeParse(order, value).issues[0].message),
  interpreted: () => guard(order),
};
