// The JSON Schema of each kind of rule, in draft 2020-12.
import { PatternError } from "../../report/errors";
import type { All } from "../../rules/all";
import { hasKind, type Table } from "../../rules/by-kind";
import { factsOf } from "../../rules/kinds";
import { finite } from "../../rules/length";
import { Literal } from "../../rules/literal";
import { type JsonSchema, NOTHING } from "../../rules/json-schema";
import type { Rule } from "../../rules/rule";
import { NO_OTHERS } from "../../rules/shape";
import type { Wrapper } from "../../rules/wrapper";
import { equal, isJson } from "../../values/equal";
import { isArray, isNumber, isString, isValidDate } from "../../values/kinds";
import type { Exporter } from "./exporter";
import { complement, intersect, literals, ofTypes, unite } from "./logic";
import { regexpSchema } from "./regexp";

const ofInner = (rule: Wrapper, exporter: Exporter): JsonSchema => exporter.of(rule.inner);

/** The schema of a rule that `parse` only checks, so that nothing inside it is converted, filled in or copied. */
const asChecked = (rule: Wrapper, exporter: Exporter): JsonSchema =>
  exporter.with({ side: "check", closed: false }).of(rule.inner);

const ofText = (rule: Rule, exporter: Exporter): JsonSchema => exporter.refuse(rule, { type: "string" });

/** Whether a rule always gives another value than it gets, as `convert` does. An `orElse` does so only at times. */
const alwaysReplaces = (rule: Rule): boolean => factsOf(rule).converts;

function ofEvery({ operands }: All, exporter: Exporter): JsonSchema {
  // The operands before a `convert` describe its input, and say nothing of the output.
  if (exporter.side === "output") operands = operands.filter((_, i) => !operands.slice(i + 1).some(alwaysReplaces));
  const joins = operands.filter((operand) => !operand.isPassThrough).length > 1;
  const schemas = operands.map((joins ? exporter.with({ closed: false }) : exporter).of);
  // In `allOf(File, { size: "..1e6" })` the file is sent as binary, and not as an object with those fields.
  return schemas.find(({ format }) => format === "binary") ?? intersect(schemas);
}

export const SCHEMAS: Table<[Exporter], JsonSchema> = {
  across: ofEvery,

  all: ofEvery,

  collection: (rule, exporter) => exporter.refuse(rule),

  converted(rule, exporter) {
    if (exporter.side !== "output") return exporter.of(rule.inner);
    return rule.to ? exporter.of(rule.to) : exporter.refuse(rule);
  },

  defaulted({ inner, fallback }, exporter) {
    // Only a parser's input shows a default. One from an inner rule is removed, since under `partial` it is not filled
    // in.
    const { default: _inner, ...schema } = exporter.of(inner);
    const shown = exporter.side === "input" && (isJson(fallback) || isValidDate(fallback));
    return shown ? { ...schema, default: fallback } : schema;
  },

  edited: ofInner,

  fallback(rule, exporter) {
    const { inner, value } = rule;
    if (exporter.side !== "output" || value === undefined) return exporter.of(inner);
    return unite([exporter.of(inner), isJson(value) ? literals([value]) : exporter.refuse(rule)]);
  },

  json: ofText,

  length(rule) {
    const [min, max] = [finite(rule.min), finite(rule.max)];
    const bounds = { type: undefined, minLength: min, maxLength: max, minItems: min, maxItems: max };
    return ofTypes(bounds, ["string", "array"]);
  },

  list(rule, exporter) {
    const { length } = rule.items;
    const prefixItems = rule.items.map((item, i) => exporter.part(item, i));
    const items = rule.rest ? exporter.part(rule.rest, length) : false;
    if (!length) return { type: "array", items };
    if (exporter.target !== "openapi-3.0") return { type: "array", prefixItems, items, minItems: length };
    // OpenAPI 3.0 has no tuples.
    const counts = { minItems: length, ...(!items && { maxItems: length }) };
    return exporter.refuse(rule, { type: "array", items: unite([...prefixItems, items || NOTHING]), ...counts });
  },

  literal(rule, exporter) {
    // JSON has no undefined: the enclosing shape shows it by not requiring the field.
    const values = rule.values.filter((literal) => literal !== undefined);
    return values.every(isJson) ? literals(values) : exporter.refuse(rule);
  },

  matching: regexpSchema,

  meta({ inner, notes: { title, description, examples, deprecated, jsonSchema } }, exporter) {
    let schema: JsonSchema;
    try {
      schema = (jsonSchema ? exporter.with({ fit: "same" }) : exporter).of(inner);
    } catch (error) {
      if (!jsonSchema || !(error instanceof PatternError)) throw error;
      // The user's `jsonSchema` supplies what cannot be expressed. If it names another type, it replaces the whole
      // schema.
      schema = exporter.with({ fit: "wider" }).of(inner);
      if (jsonSchema.type && !equal(jsonSchema.type, schema.type)) schema = {};
    }
    if (examples !== undefined && !isArray(examples))
      throw new PatternError("The examples of meta() must be an array, as in { examples: [5] }");
    const notes = Object.entries({ title, description, examples, deprecated }).filter(([, note]) => note);
    return { ...schema, ...Object.fromEntries(notes), ...jsonSchema };
  },

  named: (rule, exporter) => (rule.recursive ? exporter.reference(rule.inner, rule.name) : exporter.of(rule.inner)),

  not({ operands }, exporter) {
    const fit = ({ same: "same", wider: "narrower", narrower: "wider" } as const)[exporter.fit];
    return complement(exporter.with({ fit, side: "check", closed: false }).of(operands[0]));
  },

  parsedJson: (rule, exporter) => (exporter.side === "output" ? exporter.of(rule.inner) : ofText(rule, exporter)),

  predicate(rule, exporter) {
    const { schema, nearest } = rule.traits;
    // Under a negation a schema must accept no more than the rule does, and no validator's `format` is sure to.
    if (schema && !(schema.format && exporter.fit === "narrower")) return schema;
    const parsesDates = exporter.side !== "check" && rule.wants().includes("date");
    return exporter.refuse(rule, parsesDates ? { type: "string", format: "date-time" } : nearest);
  },

  range({ bounds: { min, max, minExcluded, maxExcluded } }) {
    if (min === Infinity || max === -Infinity) return NOTHING;
    return {
      type: "number",
      ...(Number.isFinite(min) && { [minExcluded ? "exclusiveMinimum" : "minimum"]: min }),
      ...(Number.isFinite(max) && { [maxExcluded ? "exclusiveMaximum" : "maximum"]: max }),
    };
  },

  record(rule, exporter) {
    const schema = { type: "object", additionalProperties: exporter.part(rule.rest, "*") };
    const keys = rule.key && intersect([{ type: "string" }, exporter.part(rule.key, "*")]);
    if (!keys || equal(keys, { type: "string" })) return schema;
    return exporter.target === "openapi-3.0" ? exporter.refuse(rule, schema) : { ...schema, propertyNames: keys };
  },

  recordKey(rule, exporter) {
    const { inner } = rule;
    if (!rule.takesNumbers) return asChecked(rule, exporter);
    // No pattern says exactly which texts are numbers' own spellings, but a list of them can be given.
    if (!hasKind(inner, "literal")) return exporter.refuse(rule);
    return exporter.of(new Literal(inner.values.map((key) => (isNumber(key) ? String(key) : key))));
  },

  scope: ofInner,

  shape(rule, exporter) {
    const { rest } = rule;
    const fields = [...rule.fields()].filter(([key]) => isString(key));
    const required = fields.filter(([, field]) => exporter.requires(field)).map(([key]) => key);
    const schema = {
      type: "object",
      properties: Object.fromEntries(fields.map(([key, field]) => [key, exporter.part(field, key)])),
      ...(required.length && { required }),
      ...((rest || exporter.closed) && {
        additionalProperties: !!rest && rest !== NO_OTHERS && exporter.part(rest, "*"),
      }),
    };
    return fields.length < rule.keys.length ? exporter.refuse(rule, schema) : schema;
  },

  sourced: ofInner,

  split: ofInner,

  union: ({ operands }, exporter) => unite(operands.map(exporter.of)),

  verbatim: asChecked,
};
