// Times one library on one row, in a process of its own, and prints the nanoseconds for one value.
import { measure } from "mitata";
import { prepare } from "./prepare.js";

const prepared = await prepare(...process.argv.slice(2));
if (prepared) console.log((await measure(prepared.pass, { min_cpu_time: 400e6 })).p50 / prepared.count);
