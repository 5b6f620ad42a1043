import check from "../../../dist/lite.node.mjs";
import { chainRows } from "../helpers.js";

export default chainRows(check.init());
