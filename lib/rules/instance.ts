import { printable } from "../report/wording";
import type { Constructor } from "../values/constructors";
import { isFunction, isObject, isString } from "../values/kinds";
import { ancestors } from "../values/realms";
import { Predicate } from "./predicate";
import type { Rule } from "./rule";

/** An instance of a constructor, or of any constructor with this name. */
export function instance(type: Constructor | string): Rule {
  const name = printable(isString(type) ? type : (isString(type.name) && type.name) || "an unnamed class");
  return new Predicate(name, {
    test: isString(type)
      ? (value) => isObject(value) && ancestors(value).some((owner) => isFunction(owner) && owner.name === type)
      : (value) => value instanceof type,
    expected: `an instance of ${name}`,
    unknownKind: true,
    unit: /^(Buffer|\w+8\w*Array)$/.test(name) ? "byte" : /^\w+\d+Array$/.test(name) ? "item" : "unknown",
    nearest: /^(File|Blob)$/.test(name) ? { type: "string", format: "binary" } : undefined,
  });
}
