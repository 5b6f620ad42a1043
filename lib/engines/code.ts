import { fromCaller } from "../report/errors";
import { List } from "../rules/list";
import type { Code, Place } from "../rules/protocol";
import type { Rule, Test } from "../rules/rule";
import { lookUp } from "../values/cache";
import { type AnyFunction, isString } from "../values/kinds";

export class Program implements Code {
  private readonly constants = new Map<unknown, string>();
  private readonly names = new Map<object, string>();
  private functions = "";

  quote(value: unknown): string {
    if (isString(value)) return JSON.stringify(value);
    if (Object.is(value, -0)) return "-0";
    if (value == null || typeof value === "number" || typeof value === "boolean") return String(value);
    return lookUp(this.constants, value, () => `c${this.constants.size}`);
  }

  call(fn: AnyFunction, ...args: string[]): string {
    return `${this.quote(fn)}(${args.join()})`;
  }

  declare(owner: object, body: () => string): string {
    let name = this.names.get(owner);
    if (!name) {
      // Named before its body is written, since the body may call it.
      this.names.set(owner, (name = `f${this.names.size}`));
      const statements = body();
      // The parentheses have engines compile it at once, where they would otherwise parse it twice.
      this.functions += `const ${name}=(function(v){let x;${statements}});`;
    }
    return name;
  }

  /** Evaluates a function expression beside all that was declared. Undefined where the runtime forbids that. */
  load<F>(expression: string): F | undefined {
    const source = `"use strict";${this.functions}return(${expression})`;
    try {
      return new Function([...this.constants.values()].join(), source)(...this.constants.keys());
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
      return undefined;
    }
  }
}

export function generateTest(rule: Rule): Test | undefined {
  const code = new Program();
  const test = rule.emit("v", code);
  return code.load(`function guard(v){try{return ${test}}catch(e){throw ${code.call(fromCaller, "e", "guard")}}}`);
}

/** Goes through the parts of a value, entering those that fail. False if it cannot. */
type Sieve = (value: unknown, place: Place) => boolean;

const sieves = new WeakMap<Rule, Sieve>();

/** Generated on first use, since most guards never explain. */
export const sieveOf = (rule: Rule): Sieve => sieves.get(rule) ?? sieves.set(rule, generateSieve(rule)).get(rule)!;

const enter = (place: Place, rule: Rule, value: unknown, key: PropertyKey): void => place.enter(rule, value, key);

function generateSieve(rule: Rule): Sieve {
  const code = new Program();
  const body = rule.emitParts?.(
    code,
    (part, key) =>
      // A list sifts its own elements, so testing it first would only go through them twice.
      (part instanceof List && !(rule instanceof List) ? "" : `if(!${part.emit("x", code)})`) +
      `${code.call(enter, "p", code.quote(part), "x", key)};`,
    "false",
  );
  return (body && code.load<Sieve>(`function(v,p){let x;${body}}`)) || (() => false);
}

/** In a browser even a caught attempt at generating code files a Content-Security-Policy report. */
const inBrowser = (): boolean =>
  ["document", "window", "importScripts", "WorkletGlobalScope"].some((name) => name in globalThis);

export const mayGenerate = (jit = !inBrowser()): boolean => jit;
