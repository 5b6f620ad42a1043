import type { ModeFlags, SourceName } from "../../../rules/protocol";
import { lookUp } from "../../../values/cache";

/** What the option `from` names, or "entries" for a FormData, URLSearchParams or Headers that came with no option. */
export type SourceKind = SourceName | "entries";

interface Settings extends ModeFlags {
  /** Whether text may be converted: to any kind, or only to those that JSON lacks. */
  readonly coerce: boolean | "json";
  readonly source: SourceKind | undefined;
  /** Whether the first failure ends a frame, since nobody will ask for the issues. */
  readonly abortEarly: boolean;
}

export type ModeChange = Partial<Settings>;

/** How a frame parses. Equal modes are one object, so that results can be cached by mode. */
export interface ParseMode extends Settings {
  readonly derived: Map<ModeChange, ParseMode>;
}

export const DEFAULT_MODE: ParseMode = {
  copies: true,
  edits: true,
  calls: true,
  coerce: true,
  source: undefined,
  abortEarly: false,
  derived: new Map(),
};

const modes = [DEFAULT_MODE];

/** The mode with some settings changed. `change` must be a constant, since results are cached by its identity. */
export const changed = (mode: ParseMode, change: ModeChange): ParseMode =>
  mode.derived.get(change) ??
  lookUp(mode.derived, change, () => {
    const next = { ...mode, ...change, derived: new Map() };
    const isSame = (other: ParseMode): boolean =>
      (Object.keys(next) as (keyof ParseMode)[]).every((key) => key === "derived" || other[key] === next[key]);
    return modes.find(isSame) ?? modes[modes.push(next) - 1];
  });

export const FROM = {
  json: { coerce: "json", source: "json" },
  form: { coerce: true, source: "form" },
  env: { coerce: true, source: "env" },
  headers: { coerce: true, source: "headers" },
} satisfies Record<SourceName, ModeChange>;

export const NO_COERCION: ModeChange = { coerce: false };
export const FULL_COERCION: ModeChange = { coerce: true };
export const NO_SOURCE: ModeChange = { source: undefined };
export const NO_CALLBACKS: ModeChange = { calls: false };

/** Parses an output once more, which must now pass with nothing converted, trimmed or filled in. */
export const REVALIDATE: ModeChange = { edits: false, coerce: false, source: undefined };

/** Gives only a verdict, as `check.is` does. */
export const CHECK: ModeChange = { ...REVALIDATE, copies: false };

/** Parses with `coerce` off, even within a check. */
export const UNCOERCED_PARSE: ModeChange = { ...CHECK, copies: true, edits: true };

/** A dry run asks whether a value would parse. It calls none of the user's functions, and takes their tests to pass. */
export const DRY_RUN: ModeChange = { calls: false, abortEarly: true };

/** A dry run that asks whether the value matches as it is. */
export const DRY_CHECK: ModeChange = { ...CHECK, ...DRY_RUN };
