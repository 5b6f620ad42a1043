import { PatternError } from "../report/errors";
import type { Exporter, Place } from "./protocol";
import type { JsonSchema, Rule } from "./rule";
import { Wrapper } from "./wrapper";

export type Notes = {
  /** The message of the one issue that a failure then gives. */
  message?: string;
  /** The JSON Schema `title`. */
  title?: string;
  /** The JSON Schema `description`. */
  description?: string;
  /** JSON Schema keywords to add. They stand alone for a pattern that JSON Schema cannot express. */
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

  override schema(exporter: Exporter, type?: unknown): JsonSchema {
    const { title, description, jsonSchema } = this.notes;
    let own: JsonSchema | undefined;
    try {
      own = super.schema(exporter, type);
    } catch (error) {
      if (!jsonSchema || !(error instanceof PatternError)) throw error;
    }
    return { ...own, ...(title && { title }), ...(description && { description }), ...jsonSchema };
  }
}
