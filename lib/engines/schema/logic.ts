// "And", "or" and "not" for JSON Schemas. Each gives the plainest schema it can, since many clients cannot read `allOf`
// or `not`.
import { BLANK, type JsonSchema, NOTHING } from "../../rules/json-schema";
import { equal } from "../../values/equal";
import { isArray, isObject, typeOf } from "../../values/kinds";
import { follow } from "../../values/paths";
import { isEmpty } from "../../values/size";

/** The keywords that bear only on values of one type. */
const KEYWORDS: Record<string, RegExp> = {
  string: /^(m..Length|pattern|format)$/,
  number: /^(m..imum|exclusiveM..imum)$/,
  array: /^(m..Items|items|prefixItems)$/,
  object: /^(minProperties|properties|required|additionalProperties|propertyNames)$/,
};
export const NOTES = /^(title|description|default|examples?|deprecated)$/;

const kindOf = (type: string): string => (type === "integer" ? "number" : type);
const typeFor = (keyword: string): string | undefined =>
  Object.keys(KEYWORDS).find((kind) => KEYWORDS[kind].test(keyword));
export const typesOf = ({ type }: JsonSchema): string[] | undefined => (type ? ([type].flat() as string[]) : undefined);
const hasOnly = (schema: JsonSchema, keywords: RegExp): boolean =>
  Object.keys(schema).every((key) => keywords.test(key));
const isNothing = (schema: JsonSchema): boolean => equal(schema.not, {});
const among = (values: unknown[], value: unknown): boolean => values.some((listed) => equal(listed, value));

/** The schema for just these types, without the keywords of any other. */
export function ofTypes(schema: JsonSchema, types: string[]): JsonSchema {
  const kinds = types.map(kindOf);
  const entries = Object.entries(schema).filter(
    ([key, value]) => value !== undefined && kinds.includes(typeFor(key) ?? kinds[0]),
  );
  const result: JsonSchema = { ...Object.fromEntries(entries), type: types[1] ? types : types[0] };
  if (!schema.enum) return types.length ? result : NOTHING;
  const isOfType = (value: unknown): boolean =>
    types.includes(typeOf(value)) || (types.includes("integer") && Number.isInteger(value));
  const values = (schema.enum as unknown[]).filter(isOfType);
  return values.length ? { ...result, enum: values } : NOTHING;
}

export function literals(values: unknown[]): JsonSchema {
  const distinct = [...new Set(values)].filter(
    (literal, i, all) => !isObject(literal) || !among(all.slice(0, i), literal),
  );
  return equal(distinct, [null])
    ? { type: "null" }
    : ofTypes({ type: undefined, enum: distinct }, [...new Set(distinct.map(typeOf))]);
}

/** A keyword's subschema as an object: `false` takes nothing, and an absent one takes anything. */
const asSchema = (part: unknown): JsonSchema => (part === false ? NOTHING : isObject(part) ? (part as JsonSchema) : {});

/** The keywords for the fields of an object that both schemas take. */
function bothFields(a: JsonSchema, b: JsonSchema): JsonSchema {
  const fieldOf = (schema: JsonSchema, key: string): JsonSchema =>
    asSchema(follow(schema, ["properties", key]) ?? schema.additionalProperties);
  const keys = Object.keys({ ...asSchema(a.properties), ...asSchema(b.properties) });
  const others = both(asSchema(a.additionalProperties), asSchema(b.additionalProperties));
  return {
    properties: Object.fromEntries(keys.map((key) => [key, both(fieldOf(a, key), fieldOf(b, key))])),
    additionalProperties: isNothing(others) ? false : equal(others, {}) ? undefined : others,
  };
}

/** What one keyword is where both schemas have it, or undefined if it cannot say both. */
function bothKeywords(key: string, a: unknown, b: unknown): unknown {
  if (equal(a, b) || NOTES.test(key) || key === "type") return a;
  if (/^(min|exclusiveMin)/.test(key)) return Math.max(a as number, b as number);
  if (/^(max|exclusiveMax)/.test(key)) return Math.min(a as number, b as number);
  if (key === "required" || key === "allOf") return [...new Set([a, b].flat())];
  if (key === "enum") return (a as unknown[]).filter((value) => among(b as unknown[], value));
  return key === "items" || key === "propertyNames" ? both(asSchema(a), asSchema(b)) : undefined;
}

/**
 * Whether the keywords of `a` cannot be merged with those of `b`. `patternProperties` and a tuple's keywords change the
 * meaning of `additionalProperties` and `items` beside them.
 */
const isEntangled = (a: JsonSchema, b: JsonSchema): boolean =>
  !!(a.patternProperties || ((a.prefixItems || isArray(a.items)) && (b.prefixItems || "items" in b)));

function both(a: JsonSchema, b: JsonSchema): JsonSchema {
  if (isNothing(a) || isNothing(b)) return NOTHING;
  if (isEntangled(a, b) || isEntangled(b, a)) return { allOf: [a, b] };
  for (const [union, other] of [
    [a, b],
    [b, a],
  ]) {
    if (union.anyOf && !other.anyOf && hasOnly(union, /^anyOf$/) && other.type) {
      return unite((union.anyOf as JsonSchema[]).map((branch) => both(branch, other)));
    }
  }
  const namesFields = (schema: JsonSchema): boolean => "properties" in schema || "additionalProperties" in schema;
  const fields = namesFields(a) && namesFields(b) ? bothFields(a, b) : {};
  const result = { ...a, ...b, ...fields };
  const leftOver: JsonSchema[] = [];
  for (const key of Object.keys(a)) {
    if (b[key] === undefined || key in fields) continue;
    const joined = a[key] === undefined ? b[key] : bothKeywords(key, a[key], b[key]);
    result[key] = joined === undefined ? a[key] : joined;
    if (joined === undefined) leftOver.push({ [key]: b[key] });
  }
  if (leftOver.length) result.allOf = [...((result.allOf ?? []) as JsonSchema[]), ...leftOver];

  const [first, second] = [typesOf(a), typesOf(b)];
  const types =
    first &&
    second &&
    first.flatMap((type) =>
      second.filter((other) => kindOf(other) === kindOf(type)).map((other) => (other === "integer" ? other : type)),
    );
  return (types ?? first ?? second) ? ofTypes(result, types ?? first ?? second!) : result;
}

/** What says that a value is not the empty one of its type. */
const NOT_EMPTY: [unknown, JsonSchema][] = [
  ["", { minLength: 1 }],
  [[], { minItems: 1 }],
  [{}, { minProperties: 1 }],
];

/** What the schema takes and `unwanted` does not. Once the type is known, that seldom needs a `not`. */
function without(schema: JsonSchema, unwanted: JsonSchema): JsonSchema {
  const types = typesOf(schema);
  const ruledOut = typesOf(unwanted) ?? [];
  if (types && unwanted.type && isNothing(both({ type: types }, unwanted))) return schema;
  if (types && hasOnly(unwanted, /^type$/) && !ruledOut.includes("integer")) {
    return ofTypes(
      schema,
      types.filter((type) => !ruledOut.includes(kindOf(type))),
    );
  }
  // No string of any format is blank.
  if (types && equal(unwanted, BLANK)) return schema.format ? schema : both(schema, { pattern: "\\S" });
  if (!types || !unwanted.enum || !hasOnly(unwanted, /^(type|enum)$/)) return both(schema, { not: unwanted });

  let values = ofTypes(unwanted, types).enum as unknown[];
  if (schema.enum)
    return ofTypes({ ...schema, enum: (schema.enum as unknown[]).filter((literal) => !among(values, literal)) }, types);
  if (values.includes(null)) schema = without(schema, { type: "null" });
  for (const [empty, bound] of NOT_EMPTY) if (among(values, empty)) schema = both(schema, bound);
  values = values.filter((value) => !isEmpty(value));
  return values.length ? both(schema, { not: literals(values) }) : schema;
}

export function intersect(schemas: JsonSchema[]): JsonSchema {
  const isNegation = (schema: JsonSchema): boolean => !!schema.not && !isNothing(schema) && hasOnly(schema, /^not$/);
  const wanted = schemas.filter((schema) => !isNegation(schema)).reduce(both, {});
  return schemas.filter(isNegation).reduce((schema, { not }) => without(schema, not as JsonSchema), wanted);
}

/** One schema for what either takes, if there is one with no `anyOf`. */
function either(a: JsonSchema, b: JsonSchema): JsonSchema | undefined {
  const [first, second] = [typesOf(a), typesOf(b)];
  if (!first || !second) return undefined;
  const types = [...new Set([...first, ...second])].filter(
    (type, _, all) => type !== "integer" || !all.includes("number"),
  );
  const isNull = (schema: JsonSchema): boolean => equal(schema, { type: "null" });
  const isListed = (schema: JsonSchema): boolean => !!schema.enum && hasOnly(schema, /^(type|enum)$/);
  if (isListed(a) && isListed(b)) return literals([a.enum, b.enum].flat());
  if (hasOnly({ ...a, ...b }, /^type$/)) return ofTypes({}, types);

  // Two schemas can be joined only if no keyword of one would constrain the other's type. Beside `null`, notes and an
  // `enum` are safe too.
  const keepsToItself = (schema: JsonSchema, ownTypes: string[], other: JsonSchema): boolean =>
    Object.keys(schema).every(
      (key) =>
        key === "type" ||
        ownTypes.map(kindOf).includes(typeFor(key)!) ||
        (isNull(other) && (key === "enum" || NOTES.test(key))),
    );
  const overlap = first.some((type) => second.map(kindOf).includes(kindOf(type)));
  if (overlap || !keepsToItself(a, first, b) || !keepsToItself(b, second, a)) return undefined;
  const joined = { ...a, ...b };
  return ofTypes(joined.enum ? { ...joined, enum: [...(joined.enum as unknown[]), null] } : joined, types);
}

export function unite(schemas: JsonSchema[]): JsonSchema {
  const branches: JsonSchema[] = [];
  const flat = schemas.flatMap((schema): JsonSchema[] =>
    schema.anyOf && hasOnly(schema, /^anyOf$/) ? (schema.anyOf as JsonSchema[]) : [schema],
  );
  if (among(flat, {})) return {};
  for (const schema of flat.filter((branch) => !isNothing(branch))) {
    const i = branches.findIndex((earlier) => either(earlier, schema));
    if (i < 0) branches.push(schema);
    else branches[i] = either(branches[i], schema)!;
  }
  return branches[1] ? { anyOf: branches } : (branches[0] ?? NOTHING);
}

export const complement = (schema: JsonSchema): JsonSchema => (isNothing(schema) ? {} : { not: schema });
