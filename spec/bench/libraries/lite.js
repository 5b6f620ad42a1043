import check from "../../../dist/lite.node.mjs";
import { assertRows, chainRows } from "../helpers.js";

check.init();

export default { ...chainRows(check), ...assertRows(check) };
