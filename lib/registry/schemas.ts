// The JSON Schemas of the built-in names. They are apart from traits.ts so that checkwell/modular can do without them.
import { BLANK, NOTHING } from "../engines/schema/logic";
import type { JsonSchema, Predicate } from "../rules/predicate";
import { BASE64_PATTERN, LOCAL_DATE_TIME, LOCAL_TIME } from "./formats";
import { RULE_OF, type TRAITS } from "./traits";

const numbers = (schema?: JsonSchema): JsonSchema => ({ type: "number", ...schema });
const strings = (schema: JsonSchema): JsonSchema => ({ type: "string", ...schema });

const FALSY: JsonSchema = { type: ["boolean", "number", "string", "null"], enum: [false, 0, "", null] };

/** A name that is not here cannot be expressed, which `toJSONSchema` reports. */
const SCHEMAS: Partial<Record<keyof typeof TRAITS, JsonSchema>> = {
  array: { type: "array" },
  empty: { type: ["null", "string", "array", "object"], enum: [null, "", [], {}] },
  finite: numbers(),
  object: { type: ["object", "array"] },
  any: {},
  never: NOTHING,
  defined: {},
  primitive: { type: ["string", "number", "boolean", "null"] },
  truthy: { not: FALSY },
  falsy: FALSY,
  integer: { type: "integer" },
  safeInteger: { type: "integer", minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER },
  float: numbers({ not: { type: "integer" } }),
  positive: numbers({ exclusiveMinimum: 0 }),
  negative: numbers({ exclusiveMaximum: 0 }),
  blank: strings(BLANK),
  plainObject: { type: "object" },
  record: { type: "object" },
  iterable: { type: ["string", "array"] },
  email: strings({ format: "email" }),
  url: strings({ format: "uri", pattern: "^[Hh][Tt][Tt][Pp][Ss]?://" }),
  uri: strings({ format: "uri" }),
  uuid: strings({ format: "uuid" }),
  isoDate: strings({ format: "date" }),
  isoDateTime: strings({ format: "date-time" }),
  localDateTime: strings({ pattern: LOCAL_DATE_TIME.source }),
  localTime: strings({ pattern: LOCAL_TIME.source }),
  base64: strings({ pattern: BASE64_PATTERN }),
  ipv4: strings({ format: "ipv4" }),
  ipv6: strings({ format: "ipv6" }),
};

/** Gives the built-in rules, which all instances share, their schemas. */
export function addSchemas(): void {
  for (const [name, schema] of Object.entries(SCHEMAS)) (RULE_OF.get(name) as Predicate).traits.schema = schema;
}
