import type { ModeFlags } from "../../rules/protocol";
import { lookUp } from "../../values/cache";
import type { Frame, Work } from "./step";
import type { LazyInput } from "./veiled";

/** How the values of one origin are read. */
export interface Source {
  /** The steps for a part that the source gave, or undefined to read it as any other value. */
  read(frame: Frame): Work | undefined;
  /** Whether `read` would leave this value alone, whatever the rule. */
  leaves?(value: unknown): boolean;
  /** What stands for a plain object from this source, if its keys are not to be taken as they are. */
  veil?(object: Record<string, unknown>): LazyInput | undefined;
}

export interface Settings extends ModeFlags {
  /** Whether text may be converted: to any kind, or only to those that JSON lacks. */
  readonly coerce: boolean | "json";
  readonly source: Source | undefined;
  /** Whether steps keep what an intersection or a union needs to know of them: see copies.ts. */
  readonly traces: boolean;
  /** Whether the first failure ends a step, since nobody will ask why. */
  readonly abortEarly: boolean;
}

export type Change = Partial<Settings>;

/** How a step goes about its work. Equal ones are one object, so that outcomes can be remembered by them. */
export interface ParseMode extends Settings {
  readonly changed: Map<Change, ParseMode>;
}

const modes: ParseMode[] = [];

export const changed = (mode: ParseMode, change: Change): ParseMode =>
  mode.changed.get(change) ??
  lookUp(mode.changed, change, () => {
    const next = { ...mode, ...change, changed: new Map() };
    const isSame = (other: ParseMode): boolean =>
      (Object.keys(next) as (keyof ParseMode)[]).every((key) => key === "changed" || other[key] === next[key]);
    return modes.find(isSame) ?? modes[modes.push(next) - 1];
  });

export const USUAL: ParseMode = {
  copies: true,
  edits: true,
  calls: true,
  coerce: true,
  source: undefined,
  traces: false,
  abortEarly: false,
  changed: new Map(),
};
modes.push(USUAL);

export const UNCOERCED: Change = { coerce: false };
export const UNSENT: Change = { source: undefined };
export const TRACED: Change = { traces: true };
export const UNCALLED: Change = { calls: false };

/** The second look at a copy, which is to pass as it is. */
export const AGAIN: Change = { edits: false, coerce: false, source: undefined };
export const CHECK: Change = { ...AGAIN, copies: false, traces: false };

/** Whether the value matches as it is, and whether it would parse, both without running anything of the user's. */
export const AS_IT_IS: Change = { ...CHECK, calls: false, abortEarly: true };
export const DRY: Change = { calls: false, traces: true, abortEarly: true };

export const AFRESH: Change = { ...CHECK, copies: true, edits: true };
