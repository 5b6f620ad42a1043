import check, { inputErrors, PatternError, recordOf, split } from "../../lib";
import { inputErrors as modular } from "../../lib/modular";
import { en } from "../../lib/messages";
import { parsed, Q } from "../support/engines";

test.each([
  [
    ["user", "age"],
    ["user[age]", "user.age", "user", ""],
    ["use", "user.ag", "user.age.x", "age", "user[age]x"],
  ],
  [
    ["rows", 10, "n"],
    ["rows[10][n]", "rows.10.n", "rows[10].n", "rows[010].n", "rows[10]", "rows[]"],
    ["rows[1]", "rows[1][n]", "rows[100]"],
  ],
  [["ids"], ["ids", "ids[]"], ["ids[0]", "id[]"]],
  [
    ["users", "a@b.co", "admin"],
    ["users[a@b.co][admin]", "users.a@b.co.admin", "users[a@b.co]"],
    ["users[a@b]", "users.a@b"],
  ],
  [["users", "a@b", "co"], ["users.a@b.co"], ["users[a@b.co]"]],
  [["q.op"], ["q.op"], ["q"]],
  [["a[]", 0], ["a[]"], ["a"]],
  [["a", "b[c]"], ["a[b][c]"], ["a[b]"]],
  [[0, "n"], ["[0].n", "0.n"], ["n"]],
  [[], [""], ["a"]],
])("an issue at %j belongs to the inputs %j, and not to %j", (path, own, others) => {
  expect([...own, ...others].filter((name) => inputErrors([{ path, message: "No" }], name).length)).toEqual(own);
});

test("a multiple select and a text box under split get each message once", () => {
  const pattern = { ids: "integer[]", to: split("email[]"), users: recordOf({ age: "0..130" }) };
  const { issues } = parsed(pattern, Q("ids[]=a&ids[]=b&to=a,b@c.de,c&users[a@b.co][age]=200"), { messages: en });
  expect(["ids[]", "to", "users[a@b.co][age]", "other"].map((name) => inputErrors(issues, name))).toEqual([
    ["Enter a whole number"],
    ["Enter an email address"],
    ["Enter a number from 0 to 130"],
    [],
  ]);
});

test("it is wherever fieldErrors is, and refuses wrong arguments", () => {
  expect([check.inputErrors, modular]).toEqual([inputErrors, inputErrors]);
  for (const args of [
    [undefined, "a"],
    [[{}], "a"],
    [[], undefined],
  ])
    expect(() => inputErrors(...args)).toThrow(PatternError);
});
