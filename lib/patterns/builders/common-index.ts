// As index.ts, for the builders that lite has too. Lite cannot import that file, which would bring in the rules.
import { markAsBuilder } from "../builder";
import * as common from "./common";

export * from "./common";

/** @internal */
export const allOf = /* @__PURE__ */ markAsBuilder(common.allOf),
  between = /* @__PURE__ */ markAsBuilder(common.between),
  enumOf = /* @__PURE__ */ markAsBuilder(common.enumOf),
  exact = /* @__PURE__ */ markAsBuilder(common.exact),
  not = /* @__PURE__ */ markAsBuilder(common.not),
  nullable = /* @__PURE__ */ markAsBuilder(common.nullable),
  nullish = /* @__PURE__ */ markAsBuilder(common.nullish),
  oneOf = /* @__PURE__ */ markAsBuilder(common.oneOf),
  optional = /* @__PURE__ */ markAsBuilder(common.optional),
  where = /* @__PURE__ */ markAsBuilder(common.where);
