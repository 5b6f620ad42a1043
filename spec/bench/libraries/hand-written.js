import { TAGS } from "../inputs.js";

const isObject = (v) => typeof v === "object" && v !== null;

const isRecord = (v) =>
  isObject(v) &&
  typeof v.id === "number" &&
  typeof v.delta === "number" &&
  typeof v.score === "number" &&
  typeof v.name === "string" &&
  typeof v.text === "string" &&
  typeof v.active === "boolean" &&
  isObject(v.nested) &&
  typeof v.nested.label === "string" &&
  typeof v.nested.size === "number" &&
  typeof v.nested.open === "boolean";

function isOrder(v) {
  if (!isObject(v) || !Number.isInteger(v.id)) return false;
  if (v.status !== "new" && v.status !== "paid" && v.status !== "sent") return false;
  if (!isObject(v.customer) || typeof v.customer.name !== "string") return false;
  if (v.customer.phone !== undefined && typeof v.customer.phone !== "string") return false;
  if (v.note !== undefined && typeof v.note !== "string") return false;
  if (!Array.isArray(v.lines)) return false;
  for (let i = 0; i < v.lines.length; i++) {
    const line = v.lines[i];
    if (!isObject(line) || typeof line.sku !== "string") return false;
    if (!Number.isInteger(line.count) || line.count < 1 || line.count > 999) return false;
    if (typeof line.price !== "number" || !(line.price >= 0)) return false;
  }
  return true;
}

// The switch that a person would type, without its twenty lines.
const cases = TAGS.map((tag) => `case "${tag}": return typeof v.at === "number" && typeof v.${tag}Id === "string";`);
const isEvent = new Function(
  "v",
  `if (typeof v !== "object" || v === null) return false; switch (v.type) { ${cases.join("")} } return false;`,
);

export default {
  record: () => isRecord,
  exact: () => (v) => isRecord(v) && Object.keys(v).length === 7 && Object.keys(v.nested).length === 3,
  order: () => isOrder,
  union: () => isEvent,
};
