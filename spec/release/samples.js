// What record.js asks of a release: patterns that JSON can hold, and values as source text.
const words = (text) => text.trim().split(/\s+/);
const lines = (text) => text.trim().split(/\s*\n\s*/);

const definitions = {
  port: "integer & 1..65535",
  "short text": "string & length(..3)",
  node: { next: "node?" },
  tree: { label: "string", children: "tree[]" },
  cat: { type: "'cat'", lives: "1..9" },
  dog: { type: "'dog'", good: "boolean" },
  note: { text: "string" },
  upload: { blob: "string" },
  page: "integer & 1.. = 1",
  chain: { n: "number = 0", next: "chain?" },
};

const typeStrings = lines(`
  'a'
  "it's"
  ''
  'a' | 'b'
  'a' | 'b' | null
  'a' | number
  'a' | number | 'b'
  ('a' | 'b')?
  5
  -1.5
  1e3
  0 | 1
  5..5
  1..10
  0..
  ..-1.5
  -1e3..1e3
  (1..10)?
  1..10 | null
  1..10 | 'a'
  1..2 | 5..7
  length(0)
  length(1)
  length(1..)
  length(..2)
  length(2..3)
  LENGTH ( 1 .. 2 )
  length(1..)?
  string | number
  string | null
  null | undefined
  string | string[]
  string[] | number[]
  email | url
  email | ''
  email | null
  integer | boolean | null
  integer & 1..10
  integer & positive
  1.. & integer
  integer & 1..10 | null
  integer & 1..10?
  (integer & 1..10)?
  string & !empty
  string & !blank
  string & !blank?
  string & length(2..3)
  string & length(2..3)?
  (string & length(2..3))?
  string & length(2..3) | null
  string & length(2..3) | number
  string? & length(1..)
  string & number
  array & length(1..)
  string[] & length(1..)
  numeric & string
  object & !array
  float & !1.5
  !string
  !!string
  !null
  !nullish
  !null?
  !(string | number)
  !string[]
  (!string)[]
  !1..10
  !'a' & string
  string[][]
  string?[]
  string[]?
  (string | number)[]
  (integer & 1..10)[]
  ((string))
  String | NULL
  string [ ] ?
  port
  port?
  port[]
  short text
  Short   Text | null
  node
  node[]
  !node
  tree
  tree | null
  cat | dog
  (cat | dog)[]
  cat | dog | null
  note | upload
  cat & note
  0<..1
  0..<1
  0<..
  ..<5
  0<..<7 | null
  length(0<..<3)
  integer = 1
  integer & 1..10 = 5
  string = 'x'
  string = "it's"
  boolean = false
  string | null = null
  string[] = []
  'a' | 'b' = 'a'
  number? = -1.5
  page
  page[]
  chain
`);

const mistakes = [
  "",
  "strnig",
  "string |",
  "(string",
  "5..1",
  "length(1.5)",
  "string,number",
  "[string]",
  "integer = 1.5",
  "string = x",
  "1<..<1",
  [],
  { a: [] },
];

const documents = [
  ...[
    5,
    -1.5,
    0,
    true,
    false,
    null,
    {},
    ["string"],
    [["number"]],
    [5],
    [null],
    ["string", "number"],
    ["string", "number?"],
  ],
  ...[{ a: "string" }, { a: "string?" }, { a: "string | null" }, { a: 1 }, { a: null }, { a: "any" }, { a: "!null" }],
  ...[{ a: "string", b: "number" }, { a: { b: "number" } }, { a: ["number"] }, { a: "number[]?" }, [{ a: "number" }]],
  ...[{ a: "number = 1" }, { a: "page" }, { a: { b: "string = 'x'" } }, ["number = 1"], { a: "0<..<2" }],
  ...[{ a: "('a' | 'b')?" }, { a: "integer & 1..10" }, { a: "port" }, { a: ["string", "number"] }, { "a.b": "number" }],
  ...[
    { length: "number" },
    { toString: "function" },
    JSON.parse('{"__proto__":"number"}'),
    { "": "number" },
    { 0: "any" },
  ],
];

const values = [
  ...words(`undefined null true false 0 -0 1 5 7 11 -1 1.5 -1.5 1000 70000 2**53 NaN Infinity 1n Symbol()`),
  ...["", " ", "a", "b", "ab", "abcd", "it's", "😀", "5", "1e3", "12px", "true"].map((text) => JSON.stringify(text)),
  ...words(`a@b.co a@b https://example.com/a?b#c http://localhost:80 http://[::1]/ https://bücher.example ftp://a.b
    https://example,com 7d444840-9dc0-11d1-b245-5ffdce74fad2 2024-02-29 2023-02-29 2024-05-01T09:30:00Z
    2024-05-01T09:30 09:30 1990-12-31T23:59:60Z 1.2.3.4 1.2.3.256 ::1`).map((text) => JSON.stringify(text)),
  ...words(`[] [1] [1,11] ["a"] ["a",1] ["a","b","c"] [null] [undefined] [[1]] [["a"]] [{}] [{a:1}] [{type:"cow"}]
    {} {a:1} {a:"a"} {a:"x",b:1} {a:null} {a:{b:1}} {a:{}} {a:[1]} {a:["a",1]} {"a.b":1,"":1,0:1} {length:1}
    JSON.parse('{"__proto__":1}') {next:{next:{}}} {next:{next:1}} {label:"a",children:[]} {label:"a",children:[{label:1}]}
    {type:"cat",lives:9} {type:"cat",lives:0} {type:"dog"} {type:"cow"} {text:"a"} {blob:1} {nodeType:1} Object.create(null)`),
  ...lines(`
    new Date(0)
    new Date(NaN)
    /a/
    new Map([[1, 1]])
    new Set()
    new WeakMap()
    new WeakSet()
    new Error()
    Promise.resolve()
    new ArrayBuffer(1)
    new Uint8Array(1)
    Buffer.from("a")
    Object("a")
    () => {}
    async () => {}
    (async function* () {})()
    (function () { return arguments; })()
    new (class Car {})()
    Object.create(Object.create(null))
    Object.assign(Object.create(Error.prototype), { message: "a" })
  `),
];

const patternsFor = (names) => [
  ...names.flatMap((name) => [name, `${name}[]`, { a: `${name}?` }]),
  ...[...typeStrings, ...documents, ...mistakes],
];

module.exports = { definitions, lines, patternsFor, values, words };
