import check from "check-type";
import { chainRows } from "../helpers.js";

export default chainRows(check.init());
