// The rows as JSON Schema, which both Ajv and TypeBox compile.
import { STATUSES, TAGS } from "./inputs.js";

const [string, number, boolean] = ["string", "number", "boolean"].map((type) => ({ type }));

const object = (required, optional, extra) => ({
  type: "object",
  properties: { ...required, ...optional },
  required: Object.keys(required),
  ...extra,
});

export const record = (extra) =>
  object(
    {
      id: number,
      delta: number,
      score: number,
      name: string,
      text: string,
      active: boolean,
      nested: object({ label: string, size: number, open: boolean }, {}, extra),
    },
    {},
    extra,
  );

export const order = (note = "note") =>
  object(
    {
      id: { type: "integer" },
      status: { enum: STATUSES },
      customer: object({ name: string }, { phone: string }),
      lines: {
        type: "array",
        items: object({
          sku: string,
          count: { type: "integer", minimum: 1, maximum: 999 },
          price: { type: "number", minimum: 0 },
        }),
      },
    },
    { [note]: string },
  );

export const events = TAGS.map((tag) => object({ type: { const: tag }, at: number, [`${tag}Id`]: string }));
