import check from "checkwell";
import { smoke } from "./cases.js";

// Each runtime has its own idea of a file input that was left empty.
const body =
  '--x\r\nContent-Disposition: form-data; name="photo"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n\r\n--x--\r\n';
const form = await new Response(body, { headers: { "Content-Type": "multipart/form-data; boundary=x" } }).formData();
const { issues } = check(form).tryParse({ photo: Blob });
if (form.get("photo").size !== 0 || issues?.[0].code !== "missing")
  throw new Error("An empty file input was not missing");

console.log(`${smoke(check) + 1} cases held`);
