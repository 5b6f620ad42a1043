import * as v from "valibot";
import { attempting, readMessage } from "../helpers.js";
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

const COUNT = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(999));
const orderWith = (count) =>
  v.object({
    id: v.pipe(v.number(), v.integer()),
    status: v.picklist(STATUSES),
    customer: v.object({ name: v.string(), phone: v.optional(v.string()) }),
    note: v.optional(v.string()),
    lines: v.array(
      v.object({
        sku: v.string(),
        count,
        price: v.pipe(v.number(), v.minValue(0)),
      }),
    ),
  });

const order = orderWith(COUNT);

function priced() {
  const schema = orderWith(v.optional(COUNT, 1));
  return attempting((value) => v.safeParse(schema, value));
}

const guard = (schema) => (value) => v.is(schema, value);
const event = (tag) => v.object({ type: v.literal(tag), at: v.number(), [`${tag}Id`]: v.string() });

export default {
  record: () => guard(record(v.object)),
  exact: () => guard(record(v.strictObject)),
  order: () => guard(order),
  union: () => guard(v.variant("type", TAGS.map(event))),
  explain: () => (value) => readMessage(v.safeParse(order, value).issues[0].message),
  refused: priced,
  walked: priced,
  interpreted: () => guard(order),
};
