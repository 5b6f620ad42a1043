import type { Layout } from "../../rules/protocol";
import { lookUp } from "../../values/cache";
import { partsOf, patched, type Structure } from "../../values/copies";
import { readProperty } from "../../values/properties";

/** A value whose parts can be known only once it is clear which of them a rule looks for. */
export abstract class LazyInput {
  /** The value for a rule that does not look into it. */
  abstract view(): unknown;
  /** An object or array of its parts, or why there is none. */
  abstract open(layout: Layout): unknown;
  /** The same with these parts, by their keys, in place of its own. */
  abstract with(edits: Map<unknown, unknown>): LazyInput;
  /** What it is made of. Two that are equal in this stand for the same value. */
  abstract content(): unknown[];

  /** The value with as many of its keys as can be told without a rule. */
  peek(): unknown {
    return this.view();
  }
}

const views = new WeakMap<LazyInput, unknown>();

/** Always the same view, since explaining knows by identity what it has been through. */
export const unveiled = (value: unknown): unknown =>
  value instanceof LazyInput ? lookUp(views, value, () => value.view()) : value;

/** The draft of plain data with a veiled draft among its parts, which only a rule that looks inside may be handed. */
export class Holder extends LazyInput {
  constructor(private readonly draft: Structure) {
    super();
  }

  view(): unknown {
    return patched(this.draft, new Map([...partsOf(this.draft)].map(([key, part]) => [key, unveiled(part)])));
  }

  open(): unknown {
    return this.draft;
  }

  with(edits: Map<unknown, unknown>): LazyInput {
    return new Holder(patched(this.draft, edits));
  }

  content(): unknown[] {
    return [this.draft];
  }
}

/** The draft of an instance, which no copy can stand for. */
export class Overlay extends LazyInput {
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

  with(edits: Map<unknown, unknown>): LazyInput {
    return new Overlay(this.instance, new Map([...this.edits, ...edits]));
  }

  content(): unknown[] {
    return [this.instance, [...this.edits]];
  }
}
