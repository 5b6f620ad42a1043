// The pattern of inputs.html, for the page and for the servers.
globalThis.patternOfInputs = ({ convert, oneOf, optional }) => {
  // A form that is urlencoded sends only a file's name, and multer hands over objects of its own.
  const file = oneOf(
    convert(File, ({ name }) => name),
    convert({ originalname: "string" }, ({ originalname }) => originalname),
    "string & !empty",
  );
  return {
    user: { name: "string", address: { zip: "integer" } },
    age: "integer?",
    lines: [{ count: "integer" }],
    notes: [{ text: "string" }],
    tags: "string[]",
    days: "integer[]",
    unticked: "string[]",
    news: "boolean",
    ads: "boolean",
    sizes: "integer[]",
    bio: "string & length(..5)",
    photo: file,
    scan: optional(file),
    extras: [file],
  };
};
