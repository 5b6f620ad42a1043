import { requireArgument, PatternError } from "../../report/errors";
import { atPath, listOr, printLiteral } from "../../report/wording";
import { byKind, hasKind } from "../../rules/by-kind";
import { type JsonSchema, NOTHING } from "../../rules/json-schema";
import type { Rule } from "../../rules/rule";
import { analysisOf, acceptsUndefined } from "../../rules/analysis";
import { equal } from "../../values/equal";
import { isString } from "../../values/kinds";
import type { Keys } from "../../values/paths";
import { DIALECTS, inDialect } from "./dialects";
import type { Exporter, SchemaOptions, View } from "./exporter";
import { intersect } from "./logic";
import { SCHEMAS } from "./table";

/** Whether the copy has a value where the input has none. */
function fills(rule: Rule): boolean {
  if (hasKind(rule, "defaulted")) return rule.fallback !== undefined;
  const operands = rule.isPassThrough ? [] : (rule.operands ?? []);
  return (rule.needsOne ? operands.filter(acceptsUndefined).slice(0, 1) : operands).some(fills);
}

export function toJsonSchema(root: Rule, side: View["side"], options: SchemaOptions): JsonSchema {
  const { target = "draft-2020-12", loose, refs } = options;
  requireArgument(
    refs === undefined || isString(refs),
    "The option refs",
    'a string, as in "#/components/schemas/"',
    refs,
    toJsonSchema,
  );
  const dialect = DIALECTS.get(target);
  if (!dialect)
    throw new PatternError(
      `Unsupported target ${printLiteral(target)}: use ${listOr([...DIALECTS.keys()].map(printLiteral))}`,
    );
  const definitions: { rule: Rule; view: View; id: string; schema?: JsonSchema }[] = [];
  const section = refs === undefined ? dialect.section : "$defs";
  const referenceTo = (id: string): string => (refs ?? `#/${section}/`) + id;

  function exporterAt(path: Keys, view: View): Exporter {
    const exporter: Exporter = {
      ...view,
      target,
      with: (change) => exporterAt(path, { ...view, ...change }),
      of: (rule) => byKind(SCHEMAS, rule, exporter),
      part: (rule, key) => exporterAt([...path, key], view).of(rule),
      requires(rule) {
        if (view.side !== "output") return !acceptsUndefined(rule);
        const { fallback } = analysisOf(rule);
        if (fallback && (fallback.value === undefined || fallback.hasCallback)) return false;
        return hasKind(rule, "converted") && rule.to
          ? exporter.requires(rule.to)
          : fills(rule) || !acceptsUndefined(rule);
      },
      reference(rule, name) {
        let definition = definitions.find((known) => known.rule === rule && equal(known.view, view));
        if (!definition) {
          // Guards from different registries may mean different things by one name.
          let id = name.replace(/\W/g, "_");
          while (definitions.some((known) => known.id === id)) id += "_";
          const count = definitions.push((definition = { rule, view, id }));
          try {
            definition.schema = exporter.of(rule);
          } finally {
            // A `meta` with a `jsonSchema` catches the error and goes on, so no half-written definition may remain.
            if (!definition.schema) definitions.length = count - 1;
          }
        }
        return { $ref: referenceTo(definition.id) };
      },
      refuse(rule, nearest = {}, advice = "give it meta(pattern, { jsonSchema }), or pass { loose: true }") {
        if (view.fit !== "same") return view.fit === "wider" ? nearest : NOTHING;
        throw new PatternError(`JSON Schema cannot express ${rule.describe()}${atPath(path)}: ${advice}`);
      },
    };
    return exporter;
  }

  const { $ref, ...keywords } = exporterAt([], { side, fit: loose ? "wider" : "same", closed: side === "output" }).of(
    root,
  );
  // Clients look for the type at the root, so a reference there is spelt out.
  const top = $ref
    ? intersect([keywords, definitions.find(({ id }) => referenceTo(id) === $ref)?.schema ?? { $ref }])
    : keywords;
  const schema: JsonSchema = { $schema: dialect.$schema, ...(inDialect(dialect, top) as JsonSchema) };
  // A user's `jsonSchema` may have replaced the only reference to a definition.
  if (definitions.length && JSON.stringify(top).includes(`"$ref":"${referenceTo("")}`)) {
    schema[section] = Object.fromEntries(definitions.map((known) => [known.id, inDialect(dialect, known.schema)]));
  }
  // The copy drops undefined keywords, and shares nothing with the rules.
  return JSON.parse(JSON.stringify(schema));
}
