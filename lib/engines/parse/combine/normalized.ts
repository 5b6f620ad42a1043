// An intersection hands each operand the value as the earlier ones normalized it: trimmed, converted and filled in,
// but with no key stripped. Where no plain copy can hold that, it is lazy input.
import type { Layout } from "../../../rules/protocol";
import { patched, type Structure } from "../../../values/copies";
import { isDictionary } from "../../../values/kinds";
import { keysIfAllowed, readProperty } from "../../../values/properties";
import type { Frame } from "../core/frame";
import { copyIndexes, LazyInput, type SentIndexes, withPartsViewed } from "../core/lazy-input";
import { lazyInputOf } from "../sources";

/** A frame's value with some parts edited. */
export function withEdits(frame: Frame, edits: Map<unknown, unknown>): unknown {
  const { rule, value } = frame;
  if (frame.opened) return lazyInputOf(frame)!.with(edits);
  if (rule.fields() && !(isDictionary(value) && keysIfAllowed(value)))
    return new EditedInstance(value as object, edits);
  const copy = patched(value as Structure, edits);
  copyIndexes(frame.state.sentIndexes, value, copy);
  return [...edits.values()].some((part) => part instanceof LazyInput) ? new LazyParts(copy) : copy;
}

/** Plain data with lazy input among its parts, which must not reach a user's function or an output. */
class LazyParts extends LazyInput {
  constructor(private readonly data: Structure) {
    super();
  }

  protected makeView(indexes: SentIndexes): unknown {
    return withPartsViewed(this.data, indexes);
  }

  open(): unknown {
    return this.data;
  }

  with(edits: Map<unknown, unknown>): LazyInput {
    return new LazyParts(patched(this.data, edits));
  }

  content(): unknown[] {
    return [this.data];
  }
}

/** An object that cannot be copied, with edits laid over it. A copy of an instance would lose its getters. */
class EditedInstance extends LazyInput {
  constructor(
    private readonly instance: object,
    private readonly edits: Map<unknown, unknown>,
  ) {
    super();
  }

  protected makeView(): unknown {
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
    return new EditedInstance(this.instance, new Map([...this.edits, ...edits]));
  }

  content(): unknown[] {
    return [this.instance, [...this.edits]];
  }
}
