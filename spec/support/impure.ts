// Users' functions that are not pure, for the tests of how often and in what order they are called.
import { Box } from "./designs";

const isPlain = (value) => Object(value) === value && Object.getPrototypeOf(value) === Object.prototype;

/** Changes an object in place, and differently each time, so that a second edit shows in an output. */
function edit(value) {
  if (Array.isArray(value)) value.push(value.length);
  else if (value instanceof Date) value.setUTCDate(value.getUTCDate() + 1);
  else if (value instanceof Box) value.content = [value.content];
  else if (isPlain(value)) value.c = typeof value.c === "number" ? value.c + 1 : 1;
}

const partsOf = (value) => (Array.isArray(value) || isPlain(value) ? Object.values(value) : []);

const editing = (change) => (fn) => (given) => {
  const result = fn(given);
  change(given);
  return result;
};

/** Each makes a function impure in one way. `state` is shared by the functions of one pattern, and has a `count`. */
export const HABITS = {
  "edit their argument": editing(edit),
  "edit inside their argument": editing((given) => partsOf(given).forEach(edit)),
  "edit at every level": editing(function editAll(given, depth = 0) {
    if (depth < 4) partsOf(given).forEach((part) => editAll(part, depth + 1));
    edit(given);
  }),
  "keep state": (fn, state) => (given) => {
    const result = fn(given);
    state.count++;
    if (result instanceof Box) return new Box([result.content, state.count]);
    return result === true ? state.count % 3 !== 2 : result;
  },
};

/** A copy for such functions to edit. What is shared in the value is shared in the copy. */
export function editable(value, copies = new Map()) {
  if (copies.has(value)) return copies.get(value);
  const copy = (part) => editable(part, copies);
  const made = (own) => (copies.set(value, own), own);
  if (value instanceof Date) return made(new Date(+value));
  if (value instanceof Set) return made(new Set([...value].map(copy)));
  if (value instanceof Map) return made(new Map([...value].map(([key, part]) => [key, copy(part)])));
  if (Array.isArray(value)) return made(value.map(copy));
  return isPlain(value) ? made(Object.fromEntries(Object.entries(value).map(([k, part]) => [k, copy(part)]))) : value;
}
