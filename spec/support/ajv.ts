import Ajv from "ajv";
import addFormats from "ajv-formats";
import Ajv2020 from "ajv/dist/2020";

export const TARGETS = ["draft-2020-12", "draft-07"];

/** The options turn off only Ajv's opinions on style, and its reading of inherited properties. */
export const ajvFor = (target, options = {}) =>
  addFormats(
    new (target === "draft-2020-12" ? Ajv2020 : Ajv)({
      ownProperties: true,
      strictTypes: false,
      strictTuples: false,
      ...options,
    }),
  );
