import { PatternError } from "../report/errors";
import { atPath, printLiteral } from "../report/wording";
import type { Exporter } from "../rules/protocol";
import type { JsonSchema, Rule } from "../rules/rule";
import type { Keys } from "../values/paths";

const DIALECTS = new Map<unknown, string>([
  ["draft-2020-12", "https://json-schema.org/draft/2020-12/schema"],
  ["draft-07", "http://json-schema.org/draft-07/schema#"],
]);

export function toJsonSchema(root: Rule, target: string = "draft-2020-12"): JsonSchema {
  const $schema = DIALECTS.get(target);
  if (!$schema) throw new PatternError(`Unsupported target ${printLiteral(target)}: use 'draft-2020-12' or 'draft-07'`);
  const draft07 = target === "draft-07";
  const section = draft07 ? "definitions" : "$defs";
  const definitions: { rule: Rule; id: string; schema?: JsonSchema }[] = [];

  function exporterAt(path: Keys): Exporter {
    const exporter: Exporter = {
      draft07,
      part: (rule, key) => rule.schema(exporterAt([...path, key])),
      reference(rule, name) {
        let definition = definitions.find((known) => known.rule === rule);
        if (!definition) {
          // Guards from different registries may mean different things by one name.
          let id = name.replace(/\W/g, "_");
          while (definitions.some((known) => known.id === id)) id += "_";
          const count = definitions.push((definition = { rule, id }));
          try {
            definition.schema = rule.schema(exporter);
          } finally {
            // `meta` may carry on after a refusal, and must leave nothing half written.
            if (!definition.schema) definitions.length = count - 1;
          }
        }
        const reference = { $ref: `#/${section}/${definition.id}` };
        // Draft 7 ignores whatever stands beside a reference.
        return draft07 ? { allOf: [reference] } : reference;
      },
      refuse(rule, advice = "give it meta(pattern, { jsonSchema })") {
        throw new PatternError(`JSON Schema cannot express ${rule.describe()}${atPath(path)}: ${advice}`);
      },
    };
    return exporter;
  }

  const schema: JsonSchema = { $schema, ...root.schema(exporterAt([])) };
  if (definitions.length) schema[section] = Object.fromEntries(definitions.map((known) => [known.id, known.schema]));
  // The copy drops undefined keywords, and shares nothing with the rules.
  return JSON.parse(JSON.stringify(schema));
}
