/** The contents of the two boxes, whether to parse and from what, by the name on the button. */
window.presets = {
  Chain: [`{ id: "integer", tags: "string[]" }`, `{ id: 7, tags: ["new", "sale"] }`],
  Order: [
    `{
  id: "integer",
  status: "'new' | 'paid' | 'sent'",
  buyer: { name: "string", email: "email" },
  lines: [
    { sku: "string", count: "integer & 1..999" }
  ],
  note: "string?"
}`,
    `{
  id: 1042,
  status: "lost",
  buyer: { email: "orders@example.com" },
  lines: [
    { sku: "PEN-12", count: 40 },
    { sku: "INK-7", count: 1000 }
  ]
}`,
  ],
  Config: [
    `{
  host: "ipv4 | ipv6 | 'localhost'",
  port: "integer & 1..65535",
  origins: "url[] & length(1..)"
}`,
    `{
  host: "::1",
  port: 8080,
  origins: ["https://example.com"]
}`,
  ],
  "Type string": [`(isoDate | null)[] & length(..5)`, `["2024-02-29", null, "2023-02-29"]`],
  Tuple: [`["string & !blank", "-90..90", "-180..180"]`, `["Greenwich", 51.4769, "0"]`],
  Query: [
    `{
  page: "integer & 1.. = 1",
  active: "boolean?",
  tags: "string[] = []"
}`,
    `{ active: "yes", tags: "sale", utm: "mail" }`,
    true,
  ],
  "Nested names": [
    `{
  tags: "string[]",
  lines: [{ count: "integer & 1..9" }]
}`,
    "?tags[]=sale&lines[0].count=2&lines[3].count=12",
    true,
    "form",
  ],
  Environment: [`{ PORT: "integer & 1..65535", DEBUG: "boolean = false" }`, "PORT=8080\nDEBUG=yes", true, "env"],
};
