// The types that every entry exports.
export type { Guard } from "./guard";
export type { Parser } from "./parser";
export type { AsyncParser } from "./async-parser";
export type { Result } from "./standard-schema";
export type { Infer, Parsed, Tested } from "../types/infer";
export type { Types } from "../types/names";
export type { Issue, IssueCode, Messages } from "../report/issue";
export type { Options } from "./error-options";
export type { ParseOptions } from "./parse-options";

// A user's declaration files must be able to name the types of what they export.
export type { AssertChain, Chain, LiteChain } from "./chain.types";
export type { Check, LiteCheck, ModularCheck } from "./check.types";
export type { Builder } from "../types/builder";
export type { Pattern, Read } from "../types/infer";
export type { CompiledGuard, GuardFor } from "./guard";
export type { Arguments } from "../types/arguments";
export type { WithFields } from "../types/declared";
export type { FieldName } from "../types/derived";
export type { Having } from "../types/has";
export type { Proofread } from "../types/compile-errors";
export type {
  Asserted,
  Checked,
  Frozen,
  Like,
  Narrowed,
  NewMark,
  Passed,
  Remaining,
  RuledOut,
  WhileVague,
} from "../types/narrow";
export type { ShapeType } from "../types/shapes";
export type { Defined, NamesOf } from "../types/instance-names";
