import { PatternError } from "../report/errors";
import { equal } from "../values/equal";
import type { JsonSchema } from "../values/schemas";
import type { Exporter, Place } from "./protocol";
import type { Rule } from "./rule";
import { Wrapper } from "./wrapper";

export type Notes = {
  /** The message of the one issue that a failure then gives. */
  message?: string;
  /** The JSON Schema `title`. */
  title?: string;
  /** The JSON Schema `description`. */
  description?: string;
  /** JSON Schema keywords to add. They supply what JSON Schema cannot express of the pattern. */
  jsonSchema?: JsonSchema;
};

/** Its operand, with a message or JSON Schema notes. */
export class Meta extends Wrapper {
  constructor(
    operand: Rule,
    private readonly notes: Notes,
  ) {
    super(operand);
  }

  get hasMessage(): boolean {
    return this.notes.message !== undefined;
  }

  override fits(value: unknown, lastResort?: boolean): boolean {
    return (lastResort && this.hasMessage) || super.fits(value, lastResort);
  }

  override explain(place: Place): void {
    const { message } = this.notes;
    if (message === undefined) super.explain(place);
    else place.fail(this, "custom", { message });
  }

  override schema(exporter: Exporter): JsonSchema {
    const { title, description, jsonSchema } = this.notes;
    let own: JsonSchema;
    try {
      own = super.schema(jsonSchema ? exporter.with({ fit: "same" }) : exporter);
    } catch (error) {
      if (!jsonSchema || !(error instanceof PatternError)) throw error;
      // The notes supply what is missing. If they name another type, they stand alone.
      own = super.schema(exporter.with({ fit: "wider" }));
      if (jsonSchema.type && !equal(jsonSchema.type, own.type)) own = {};
    }
    return { ...own, ...(title && { title }), ...(description && { description }), ...jsonSchema };
  }
}
