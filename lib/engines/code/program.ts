import { lookUp } from "../../values/cache";
import { type AnyFunction, isString } from "../../values/kinds";

/** Collects the functions and constants of one piece of generated code. */
export class Program {
  private readonly constants = new Map<unknown, string>();
  private readonly names = new Map<object, string>();
  private functions = "";

  /** An expression for any value. Keys and literals enter code through this alone. */
  quote(value: unknown): string {
    if (isString(value)) return JSON.stringify(value);
    if (Object.is(value, -0)) return "-0";
    if (value == null || typeof value === "number" || typeof value === "boolean") return String(value);
    return lookUp(this.constants, value, () => `c${this.constants.size}`);
  }

  /** An expression that calls `fn` with these expressions. */
  call(fn: AnyFunction, ...args: string[]): string {
    return `${this.quote(fn)}(${args.join()})`;
  }

  /** Declares a function of `v` with this body, once for each owner, and gives its name. */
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
    const constants = [...this.constants.values()].map((name, i) => `const ${name}=constants[${i}];`).join("");
    const source = `"use strict";${constants}${this.functions}return(${expression})`;
    try {
      return new Function("constants", source)([...this.constants.keys()]);
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
      return undefined;
    }
  }
}
