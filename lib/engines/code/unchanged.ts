// The comparison of values/snapshot.ts, as source code. With its keys written out, an optimizer drops most of it.
import { isUnchanged, type Snapshot } from "../../values/snapshot";
import type { Program } from "./program";

/** Past this many, the code would be too long for an optimizer, and a loop is quicker. */
const MAX_PARTS = 100;

/** Statements that return undefined if the object has been edited since its snapshot. */
export function emitUnlessEdited(snapshot: Snapshot, code: Program): string {
  const { object, keys, parts, prototype } = snapshot;
  if (parts.length > MAX_PARTS) return `if(!${code.call(isUnchanged, code.quote(snapshot))})return;`;
  const o = code.quote(object);
  const edited = parts.map((part, i) => `||${o}[${code.quote(keys ? keys[i] : i)}]!==${code.quote(part)}`).join("");
  if (!keys) return `if(${o}.length!==${parts.length}${edited})return;`;
  return (
    `{let n=0;for(const k in ${o})if(k!==${code.quote(keys)}[n++])return;` +
    `if(n!==${keys.length}${edited}||${o}["~standard"]!==undefined||` +
    `Object.getPrototypeOf(${o})!==${code.quote(prototype)}||Object.getOwnPropertySymbols(${o}).length)return}`
  );
}
