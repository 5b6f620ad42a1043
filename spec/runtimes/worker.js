import check from "checkwell";
import { smoke } from "./cases.js";

export default {
  test() {
    console.log(`${smoke(check)} cases held`);
  },
};
