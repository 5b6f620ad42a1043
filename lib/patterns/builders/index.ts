import { markAsBuilder } from "../builder";
import * as acrossFields from "./across";
import * as containers from "./containers";
import * as messages from "./messages";
import * as parsing from "./parsing";
import * as shapes from "./shapes";
import * as values from "./values";

export * from "./across";
export * from "./common-index";
export * from "./containers";
export * from "./messages";
export * from "./parsing";
export * from "./shapes";
export * from "./values";

/**
 * At run time these take the place of the exports above, whose declarations the published types keep. Each builder is
 * marked on its own line, and not in a loop, so that a bundler can drop those that a program does not use.
 *
 * @internal
 */
export const across = /* @__PURE__ */ markAsBuilder(acrossFields.across),
  json = /* @__PURE__ */ markAsBuilder(containers.json),
  mapOf = /* @__PURE__ */ markAsBuilder(containers.mapOf),
  recordOf = /* @__PURE__ */ markAsBuilder(containers.recordOf),
  setOf = /* @__PURE__ */ markAsBuilder(containers.setOf),
  sorted = /* @__PURE__ */ markAsBuilder(containers.sorted),
  tuple = /* @__PURE__ */ markAsBuilder(containers.tuple),
  meta = /* @__PURE__ */ markAsBuilder(messages.meta),
  eachOf = /* @__PURE__ */ markAsBuilder(messages.eachOf),
  convert = /* @__PURE__ */ markAsBuilder(parsing.convert),
  invalid = /* @__PURE__ */ markAsBuilder(parsing.invalid),
  lowercased = /* @__PURE__ */ markAsBuilder(parsing.lowercased),
  orElse = /* @__PURE__ */ markAsBuilder(parsing.orElse),
  parsedJson = /* @__PURE__ */ markAsBuilder(parsing.parsedJson),
  split = /* @__PURE__ */ markAsBuilder(parsing.split),
  trimmed = /* @__PURE__ */ markAsBuilder(parsing.trimmed),
  uppercased = /* @__PURE__ */ markAsBuilder(parsing.uppercased),
  withDefault = /* @__PURE__ */ markAsBuilder(parsing.withDefault),
  extend = /* @__PURE__ */ markAsBuilder(shapes.extend),
  field = /* @__PURE__ */ markAsBuilder(shapes.field),
  omit = /* @__PURE__ */ markAsBuilder(shapes.omit),
  partial = /* @__PURE__ */ markAsBuilder(shapes.partial),
  pick = /* @__PURE__ */ markAsBuilder(shapes.pick),
  equals = /* @__PURE__ */ markAsBuilder(values.equals),
  instanceOf = /* @__PURE__ */ markAsBuilder(values.instanceOf);
