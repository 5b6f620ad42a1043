// The one declaration file from which every entry takes its types, so that all share one `Types`.
export * from "./index";
export { assert as liteAssert, check as liteCheck } from "./lite";
export { check as modularCheck } from "./modular";
export type { LiteTypes, ModularTypes } from "./types/names";
export * from "./messages";
