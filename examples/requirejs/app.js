// One AMD module, which main.js loads in a browser and node.js loads in Node.
define(["checkwell"], (check) => {
  check.init();
  const request = { auth: { username: "guest", password: 1234 } };
  return [
    `has a username: ${check(request).has("auth.username")}`,
    ...check(request, "request")
      .explain({ auth: { username: "string", password: "string" } })
      .map((issue) => issue.message),
  ].join("\n");
});
