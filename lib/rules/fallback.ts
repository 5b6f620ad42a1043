import { synchronous } from "../report/callbacks";
import { clone, partsOf } from "../values/copies";
import { isFunction, isObject } from "../values/kinds";
import type { RuleKind } from "./kinds";
import type { Rule } from "./rule";
import { Wrapper } from "./wrapper";

/**
 * The rule of `orElse`. A check tests the inner rule. In `parse` its value replaces a failure, but only once all else
 * has been tried, such as the other branches of a union.
 */
export class Fallback extends Wrapper {
  readonly kind: RuleKind = "fallback";
  override readonly hasCallback: boolean;
  override readonly replaces = true;

  constructor(
    inner: Rule,
    readonly value: unknown,
  ) {
    super(inner);
    this.hasCallback = isFunction(value);
  }

  override get isPassThrough(): boolean {
    return false;
  }

  replacement(): unknown {
    const { value } = this;
    return isFunction(value) ? synchronous(value(), "The function of orElse()") : clone(value);
  }

  /**
   * Stands for the replacement where a union only compares its branches, and calls no function. It compares the keys
   * that they keep, so a fallback must not bring keys of its own.
   */
  placeholder(): unknown {
    const { value } = this;
    return isFunction(value) || (isObject(value) && partsOf(value).size) ? true : value;
  }
}
