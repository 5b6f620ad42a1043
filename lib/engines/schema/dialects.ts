// Schemas are first written in draft 2020-12. This rewrites them for another target.
import type { JsonSchema } from "../../rules/json-schema";
import { isArray, isNumber, isObject } from "../../values/kinds";
import { NOTES, ofTypes, typesOf } from "./logic";

interface Dialect {
  $schema?: string;
  /** Where the schemas of recursive names go. */
  section: string;
  /** Respells one schema, whose parts have been respelt. */
  respell(schema: JsonSchema): JsonSchema;
}

function withConst({ enum: values, ...schema }: JsonSchema): JsonSchema {
  return isArray(values) && values.length === 1 ? { ...schema, const: values[0] } : { ...schema, enum: values };
}

/** Before 2020-12, whatever stands beside a reference is ignored. */
function withLoneReference(schema: JsonSchema): JsonSchema {
  const { $ref, ...others } = schema;
  const crowded = $ref && Object.values(others).some((value) => value !== undefined);
  return crowded ? { ...others, allOf: [{ $ref }, ...((others.allOf ?? []) as JsonSchema[])] } : schema;
}

function toDraft07({ prefixItems, ...schema }: JsonSchema): JsonSchema {
  return withLoneReference(
    withConst(prefixItems ? { ...schema, items: prefixItems, additionalItems: schema.items } : schema),
  );
}

/**
 * OpenAPI 3.0 has one type to a schema, `nullable` for null, flags for the ends that are left out, and no boolean
 * schemas.
 */
function toOpenApi(original: JsonSchema): JsonSchema {
  const { examples, ...schema } = withLoneReference(original);
  if (isArray(examples)) schema.example = examples[0];
  for (const [flag, bound, sign] of [
    ["exclusiveMinimum", "minimum", 1],
    ["exclusiveMaximum", "maximum", -1],
  ] as const) {
    const [open, closed] = [schema[flag], schema[bound]] as number[];
    if (isNumber(open))
      Object.assign(schema, (closed - open) * sign > 0 ? { [flag]: undefined } : { [bound]: open, [flag]: true });
  }
  const types = typesOf(schema);
  if (!types) return schema;
  if (types.includes("array"))
    Object.assign(schema, schema.items === false ? { items: {}, maxItems: 0 } : { items: schema.items ?? {} });

  const present = types.filter((type) => type !== "null");
  if (!present.length) return { ...schema, type: "string", nullable: true, enum: [null] };
  const branches = present.map((type, i) =>
    i || present.length === types.length
      ? ofTypes(schema, [type])
      : { ...ofTypes(schema, [type, "null"]), type, nullable: true },
  );
  if (!branches[1]) return branches[0];
  // Annotations stay on the whole schema: a default in a branch would have to be of that branch's type.
  const only = (keywords: JsonSchema, isNote: boolean): JsonSchema =>
    Object.fromEntries(Object.entries(keywords).filter(([key]) => NOTES.test(key) === isNote));
  return { anyOf: branches.map((branch) => only(branch, false)), ...only(schema, true) };
}

export const DIALECTS = new Map<unknown, Dialect>([
  ["draft-2020-12", { $schema: "https://json-schema.org/draft/2020-12/schema", section: "$defs", respell: withConst }],
  ["draft-07", { $schema: "http://json-schema.org/draft-07/schema#", section: "definitions", respell: toDraft07 }],
  ["openapi-3.0", { section: "definitions", respell: toOpenApi }],
]);

const HOLDS_SCHEMAS = /^(items|prefixItems|additionalProperties|propertyNames|not|a(ny|ll)Of)$/;

export function inDialect(dialect: Dialect, schema: unknown): unknown {
  if (isArray(schema)) return schema.map((part) => inDialect(dialect, part));
  if (!isObject(schema)) return schema;
  const mapValues = (object: object, change: (value: unknown, key: string) => unknown): JsonSchema =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
  return dialect.respell(
    mapValues(schema, (value, key) => {
      if (key === "properties" && isObject(value)) return mapValues(value, (field) => inDialect(dialect, field));
      return HOLDS_SCHEMAS.test(key) ? inDialect(dialect, value) : value;
    }),
  );
}
