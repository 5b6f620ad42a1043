// Forms as other libraries really hand them over.
import { resultOf } from "../support/programs";

test("a file input left empty is missing in a React server action", () => {
  const script = `const check = load();
    const { encodeReply } = require("react-server-dom-turbopack/client.edge");
    const { decodeReplyFromBusboy } = require("react-server-dom-turbopack/server.node");
    const sent = new FormData();
    sent.append("photo", new File([], "", { type: "application/octet-stream" }));
    sent.append("notes", new File([], "notes.txt"));
    const request = new Response(await encodeReply([sent]));
    // A browser writes filename="" for the empty input, which Node's own encoder leaves out.
    const body = (await request.text()).replace(/(name="[^"]*photo")(; filename="")?/, '$1; filename=""');
    const parser = require("busboy")({ headers: Object.fromEntries(request.headers) });
    const decoding = decodeReplyFromBusboy(parser, {});
    parser.end(body);
    const [form] = await decoding;
    const { issues } = check(form).tryParse({ photo: Blob, notes: Blob });
    return [form.get("photo").name, issues.map(({ code, path }) => [code, path]), check(form).parse({ photo: [Blob] })];`;
  expect(resultOf(script, "--conditions=react-server")).toEqual([
    // Node 20 gives the first name, and Node 24 the second.
    expect.stringMatching(/^(undefined|blob)$/),
    [["missing", ["photo"]]],
    { photo: [] },
  ]);
});

test("happy-dom's FormData, URLSearchParams, Headers and empty file input are read", () => {
  const script = `const check = load();
    const window = new (await import("happy-dom")).Window();
    window.document.body.innerHTML = '<form><input name="rows[0].n" value="7"><input type="file" name="photo"></form>';
    const form = new window.FormData(window.document.forms[0]);
    return [
      Symbol.toStringTag in form,
      check(form).parse({ rows: [{ n: "integer = 1" }], photo: check.nullable(window.File) }),
      check(new window.URLSearchParams("n=7")).parse({ n: "integer = 1" }),
      check.parser({ "x-n": "integer = 1" }).parse(new window.Headers({ "X-N": "7" })),
    ];`;
  expect(resultOf(script)).toEqual([false, { rows: [{ n: 7 }], photo: null }, { n: 7 }, { "x-n": 7 }]);
});
