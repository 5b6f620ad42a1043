// What record.js asks of a release's `parse`. Patterns are source text too, so that they can hold builders.
const { lines, words } = require("./samples");

/** Each is tried alone, and as the field `a`. */
const fields = lines(`
  "string"
  "string?"
  "string = 'x'"
  "string & !blank"
  "string & length(2..3)"
  "number"
  "integer"
  "integer?"
  "integer = 1"
  "integer & 1..5"
  "integer | null"
  "bigint"
  "boolean"
  "boolean = false"
  "true"
  "date"
  "email"
  "email?"
  "numeric"
  "any"
  "object"
  "array"
  "!empty"
  "'a' | 'b'"
  "'a' | 'b' = 'b'"
  "1 | 7"
  "1..5 | 'a'"
  "number | string"
  "number | boolean"
  "boolean | number"
  "string & number"
  "!blank & integer"
  "string[]"
  "string[]?"
  "string[] = []"
  "integer[]"
  "integer[] & length(2..)"
  "integer[][]"
  "string | string[]"
  "integer | integer[]"
  "'a' | integer[]"
  "page"
  "chain"
  "cat | dog"
  ["integer", "string"]
  [{ b: "integer = 1" }]
  { b: "integer" }
  { b: "integer = 1" }
  /^a/
  nullable(Date)
  nullable({ b: "integer" })
  optional({ b: "integer = 1" })
  withDefault({ b: "integer = 1" }, {})
  withDefault("integer[]", () => [1])
  trimmed("string")
  trimmed("email")
  trimmed("length(2..)")
  optional(trimmed("email"))
  withDefault(trimmed("string & !empty"), "x")
  allOf(trimmed("string"), "length(2..)")
  allOf("length(2..)", trimmed("string"))
  convert("string", (text) => text.length)
  convert("integer", (n) => n * 2, "..10")
  convert("string", (text) => text.split(","), "integer[]")
  oneOf(convert("integer", String), "boolean")
  where("integer", (n) => n > 1)
  where(trimmed("string"), (text) => text !== "a", "Taken")
  where(convert("string", (text) => text.length), (n) => n > 1)
  meta("integer & 2..", "Message")
  allOf("string", meta("length(1..)", "Message"))
  eachOf("length(2..)", /b/)
  eachOf(meta("integer", "Whole"), meta("2..", "Small"))
  not("string")
  equals("a", [1])
  enumOf([1, "a"])
  between(new Date("2020-01-01"), undefined)
  between(0n, 5n)
  json({ b: "integer" })
  sorted("integer[]")
  tuple(["integer"], "string")
  setOf("integer")
  mapOf("string", "integer")
  recordOf("integer")
  recordOf("string[]")
  recordOf("any", "'a' | 'b'")
  exact({ b: "integer" })
  exact({ b: "integer?" }, "string")
  partial({ b: "integer = 1" })
  parser({ b: "integer = 1" })
  compile("integer = 1")
  lowercased("'a' | 'b'")
  uppercased(trimmed("string"))
  split("integer[]")
  split("string[]", " ")
  optional(split("string[]"))
  oneOf("'a'", split("integer[]"))
  parsedJson({ b: "integer" })
  parsedJson("integer[]")
  orElse("integer", null)
  orElse({ b: "integer" }, () => ({ b: 0 }))
  oneOf(orElse("integer", 0), "boolean")
  convert("string", (text) => (text === "a" ? invalid("No") : text))
  field({ b: "integer = 1" }, "b")
  across({ b: "integer", c: "string?" }, ["b"], ({ b }) => b > 1, { path: "b" })
  parser({ b: "integer" }, { from: "json" })
  parser({ b: "integer[]" }, { from: "form" })
  parser("string[]", { from: "env" })
  [{ b: "integer" }]
  recordOf({ b: "integer" })
  oneOf({ b: "integer" }, "integer[]")
  allOf(["string"], ["integer"])
  allOf([{ b: "integer" }], [{ c: "string = 'x'" }])
  allOf("length(..2)", [{ b: "integer = 1" }])
  Blob
  nullish("integer")
  nullish({ b: "integer = 1" })
  "record"
  "buffer?"
  "localTime"
  "boolean | string[]"
  equals(Buffer.from("a"))
  oneOf("string[]", parsedJson("integer[]"))
  "-1 | integer[]"
`);

const wholes = lines(`
  { a: "integer", b: "string?" }
  { a: "integer[]", b: "boolean = false" }
  { "a.b": "integer?", "a[]": "string[]" }
  { a: optional({ b: "integer" }), b: "any" }
  exact({ a: "string" })
  exact({ a: "integer" }, "boolean")
  extend({ a: "integer" }, { b: "integer = 2" })
  pick(exact({ a: "integer", b: "string" }), "a")
  omit({ a: "integer", b: "string" }, "a")
  partial({ a: nullable(Date), b: "string[]" })
  oneOf({ a: "integer" }, { b: "string?" })
  oneOf({ a: "integer" }, { a: "string" })
  oneOf({ a: "integer", b: "integer" }, { a: "integer" })
  oneOf({ a: "any" }, { a: "any", b: "any" })
  oneOf({ a: "'a'", b: "integer" }, { a: "'b'", b: "string[]" })
  oneOf({ a: 1, b: "integer" }, { a: 7, c: "string" })
  oneOf({ a: "integer" }, "integer[]", "boolean")
  allOf({ a: "integer" }, { b: "string?" })
  allOf({ a: "string" }, { a: "integer" })
  allOf({ a: "string?" }, "!empty")
  allOf("object", { a: "integer" })
  allOf({ a: trimmed("string") }, { a: "length(1)" })
  allOf({ a: "string" }, { a: "email?" })
  allOf({ a: "integer = 1" }, { a: "integer = 2" })
  allOf({ a: { b: "integer" } }, { a: { c: "integer = 3" } })
  allOf({ a: trimmed("string") }, { a: convert("string", (text) => text.toUpperCase()) })
  allOf({ a: convert("integer", (n) => n * 100) }, { a: convert("integer", (n) => n * 100) })
  eachOf({ a: "integer" }, { b: "integer" })
  where({ a: "integer", b: "integer = 5" }, ({ a, b }) => a < b, { path: "b" })
  eachOf({ a: "integer", c: "email" }, where({ a: "integer" }, ({ a }) => a > 1))
  eachOf({ a: trimmed("string") }, where({ a: "string" }, ({ a }) => a !== "a"))
  extend(parser({ a: "integer" }, { from: "json" }), parser({ b: "integer?" }, { from: "form" }))
  extend(across({ a: "integer", b: "integer = 5" }, ["a", "b"], ({ a, b }) => a < b), { c: "string?" })
  allOf({ a: [{ b: "integer = 1" }] }, { b: "integer?" })
  allOf({ A: trimmed("string") }, { a: "length(1)?" })
  allOf({ "a.b": "integer" }, { a: { b: "string" } })
  allOf({ a: "string[]" }, { a: "length(1..3)" })
  allOf({ a: orElse("integer", 0) }, allOf({ a: "any" }, { b: "integer?" }))
  eachOf({ b: "integer?" }, oneOf({ a: "'a'", c: "string?" }, { a: "'b'", c: "integer = 1" }))
`);

/** Each is tried alone, and as the field `a`. */
const parts = [
  ...words(`undefined null true 1 7 1.5 3n [] [1] ["1","2"] ["2","a"] [""] [[1]] [{}] {} {b:1} {b:"2",c:"x"} {b:""}
    {n:"1",next:{}} {type:"cat",lives:"9"} {type:"dog",good:"x"}`),
  ...[
    "",
    " ",
    "a",
    " a ",
    "abcd",
    "1",
    " 7 ",
    "1.5",
    "1,2",
    "no",
    "2024-05-01",
    "2024-05-01T09:30",
    " a@b.co",
    '{"b":1}',
  ].map((text) => JSON.stringify(text)),
  ...["new Date(0)", 'new Set(["1"])', 'new Map([["a", "1"]])'],
];

const queries =
  words(`a= a=a a=+a+ a=1 a=7 a=on a=1,2 a=2024-05-01 a=1&a=2 a=2&a=a a=&a= a=1&b=2 a=a&b=1 a=b&b=1&b=2 a=x&b=
  b=1 b= a=7&c=x a.b=1 a[b]=1 a[]=1&a[]=2 a[0]=1 __proto__=1 a[]= a[b]= a[b]=x a[b]=1&a[c]=x a.b.c=1 a[b][]=1
  a[3]=1&a[1]=x a[2][b]=1&a[0][b]=x a.0.b=2 a[k][b]=1 a[][b]=1 a=1&a[b]=2 a=&a[b]=2 a[]=1&a[0]=2 a=0&a=1 a=x%0D%0Ay`);

const values = [
  ...parts,
  ...parts.map((part) => `{a:${part}}`),
  ...words(`{a:"1",b:"2"} {a:1,b:2} {a:"7",c:"x"} {a:"a",b:"1"} {a:"b",b:"x"} {a:"",b:""} {a:1,b:"x",c:1} {"a.b":"1"}`),
  ...words(String.raw`{"a[b]":"1"} {"a[]":["1","2"]} {"a[1][b]":"2"} {a:{1:"2",0:"1"}} {a:[,"1"]} {a:[{b:"2"},{b:""}]} {A:"1"}
    {a:1e999} {a:"[1]"} {a:'"x,y",z'} {a:"1,,2"} {"\ufeffa":"1"}`),
  ...lines(`
    new Headers({ A: "1, 2", b: "1" })
    { a: new File([], "") }
    { a: new File([], "a.txt") }
    { a: Buffer.from("a") }
    { a: "09:30" }
    { a: "false" }
    { a: -1 }
    { a: '["a","b"]' }
    { a: new File([], "blob", { type: "application/octet-stream" }) }
    { a: "1,2," }
    { a: "Sun, 06 Nov 1994 08:49:37 GMT" }
  `),
  ...["", ...queries].map((query) => `Q(${JSON.stringify(query)})`),
];

module.exports = { patterns: [...fields, ...fields.map((field) => `{ a: ${field} }`), ...wholes], values };
