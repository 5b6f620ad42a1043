import type { Layout } from "../../rules/protocol";
import { partsOf, patched, type Structure } from "../../values/copies";
import { readProperty } from "../../values/properties";

/** A value whose parts can be known only once it is clear which of them a rule looks for. */
export abstract class Veiled {
  /** The value for a rule that does not look into it. */
  abstract view(): unknown;
  /** An object or array of its parts, or why there is none. */
  abstract open(layout: Layout): unknown;
  /** The same with these parts, by their keys, in place of its own. */
  abstract with(edits: Map<unknown, unknown>): Veiled;

  /** The value with as many of its keys as can be told without a rule. */
  peek(): unknown {
    return this.view();
  }
}

export const unveiled = (value: unknown): unknown => (value instanceof Veiled ? value.view() : value);

/** The draft of plain data with a veiled draft among its parts, which only a rule that looks inside may be handed. */
export class Holder extends Veiled {
  constructor(private readonly draft: Structure) {
    super();
  }

  view(): unknown {
    return patched(this.draft, new Map([...partsOf(this.draft)].map(([key, part]) => [key, unveiled(part)])));
  }

  open(): unknown {
    return this.draft;
  }

  with(edits: Map<unknown, unknown>): Veiled {
    return new Holder(patched(this.draft, edits));
  }
}

/** The draft of an instance, which no copy can stand for. */
export class Overlay extends Veiled {
  constructor(
    private readonly instance: object,
    private readonly edits: Map<unknown, unknown>,
  ) {
    super();
  }

  view(): unknown {
    return this.instance;
  }

  open(layout: Layout): unknown {
    const { instance, edits } = this;
    const fields = layout.fields();
    if (!fields) return instance;
    const keys = [...fields.keys(), ...(layout.rest ? Object.keys(instance) : [])];
    return patched(
      {},
      new Map([...keys.map((key): [unknown, unknown] => [key, readProperty(instance, key)]), ...edits]),
    );
  }

  with(edits: Map<unknown, unknown>): Veiled {
    return new Overlay(this.instance, new Map([...this.edits, ...edits]));
  }
}
