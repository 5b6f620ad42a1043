import type { Powers } from "../../rules/protocol";
import { lookUp } from "../../values/cache";
import type { Step, Work } from "./step";
import type { Veiled } from "./veiled";

/** How the values of one origin are read. */
export interface Source {
  /** The steps for a part that the source gave, or undefined to read it as any other value. */
  read(step: Step): Work | undefined;
  /** Whether `read` would leave this value alone, whatever the rule. */
  leaves?(value: unknown): boolean;
  /** What stands for a plain object from this source, if its keys are not to be taken as they are. */
  veil?(object: Record<string, unknown>): Veiled | undefined;
}

export interface Settings extends Powers {
  /** Whether text may be converted: to any kind, or only to those that JSON lacks. */
  readonly coerce: boolean | "json";
  readonly source: Source | undefined;
  /** Whether steps keep what an intersection or a union needs to know of them: see copies.ts. */
  readonly traces: boolean;
  /** Whether the first failure ends a step, since nobody will ask why. */
  readonly hasty: boolean;
}

export type Change = Partial<Settings>;

/** How a step goes about its work. Equal ones are one object, so that outcomes can be remembered by them. */
export interface Manner extends Settings {
  readonly changed: Map<Change, Manner>;
}

const manners: Manner[] = [];

export const changed = (manner: Manner, change: Change): Manner =>
  manner.changed.get(change) ??
  lookUp(manner.changed, change, () => {
    const next = { ...manner, ...change, changed: new Map() };
    const isSame = (other: Manner): boolean =>
      (Object.keys(next) as (keyof Manner)[]).every((key) => key === "changed" || other[key] === next[key]);
    return manners.find(isSame) ?? manners[manners.push(next) - 1];
  });

export const USUAL: Manner = {
  copies: true,
  edits: true,
  calls: true,
  coerce: true,
  source: undefined,
  traces: false,
  hasty: false,
  changed: new Map(),
};
manners.push(USUAL);

export const UNCOERCED: Change = { coerce: false };
export const UNSENT: Change = { source: undefined };
export const TRACED: Change = { traces: true };
export const UNCALLED: Change = { calls: false };

/** The second look at a copy, which is to pass as it is. */
export const AGAIN: Change = { edits: false, coerce: false, source: undefined };
export const CHECK: Change = { ...AGAIN, copies: false, traces: false };

/** Whether the value matches as it is, and whether it would parse, both without running anything of the user's. */
export const AS_IT_IS: Change = { ...CHECK, calls: false, hasty: true };
export const DRY: Change = { calls: false, traces: true, hasty: true };

export const AFRESH: Change = { ...CHECK, copies: true, edits: true };
