import check from "checkwell";
import { smoke } from "./cases.js";

console.log(`${smoke(check)} cases held`);
