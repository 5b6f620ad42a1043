// Where a fast path gives up, the interpreter starts over. It makes the same calls of users' functions in the same
// order, so it takes their results from this log, and no function runs twice.
import type { Rule } from "../../../rules/rule";
import { Comparer } from "./compare";

interface Call {
  rule: Rule;
  /** The value that the rule was applied to, which stays as it is even if the function changes its argument. */
  sent: unknown;
  given: unknown;
  result: unknown;
}

export class CallLog {
  private readonly calls: Call[] = [];
  /** The index of the call that the interpreter is to make next. */
  private next = 0;
  /** Whether a fast path goes on after the interpreter, so that the new calls must be logged too. */
  private isOpen = true;
  private comparer: Comparer | undefined = undefined;

  get length(): number {
    return this.calls.length;
  }

  add<T>(rule: Rule, sent: unknown, given: unknown, result: T): T {
    this.calls.push({ rule, sent, given, result });
    return result;
  }

  /** Prepares for the interpreter to parse one part again, which began when the log had this length. */
  replayFrom(length: number): this {
    this.next = length;
    return this;
  }

  /** Prepares for the interpreter to parse the whole value. */
  replayAll(): this {
    this.isOpen = false;
    return this.replayFrom(0);
  }

  /** The logged result of the next call. If that was not this call, or there is none, the function is called. */
  replay<T>(rule: Rule, sent: unknown, given: unknown, call: () => T): T {
    const logged = this.calls[this.next];
    if (logged?.rule === rule) {
      this.next++;
      const isSame = Object.is(logged.sent, sent) || (this.comparer ??= new Comparer()).areEqual(logged.given, given);
      return isSame ? (logged.result as T) : call();
    }
    if (logged || !this.isOpen) return call();
    this.next++;
    return this.add(rule, sent, given, call());
  }
}
