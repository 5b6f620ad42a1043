import { isIP } from "node:net";
import fc from "fast-check";
import { isAnyUrl, isUrl } from "../../lib/registry/addresses";
import { isAnyEmail, isAnyIsoDateTime, isEmail, isIsoDateTime } from "../../lib/registry/formats";
import { fresh, passes } from "../support/engines";

const words = (text) => text.trim().split(/\s+/);

const FORMATS = {
  email: [
    [
      ...words("a@b.c first.last+tag@sub.example.com o'x!#$%&*/=?^_`{|}~-@x-y.Z9"),
      `${"a".repeat(250)}@b.c`,
      `a@${"b".repeat(63)}.c`,
    ],
    [
      ...words(
        'a@b .a@b.c a.@b.c a..b@b.c a@.b.c a@b..c a@b.c. a@-b.c a@b-.c a@b.-c @b.c a@ a@b@c.d é@b.c a@b_c.d "a"@b.c a.b@c',
      ),
      ...["a b@c.d", "a@\u212a.com", `${"a".repeat(251)}@b.c`, `a@${"b".repeat(64)}.c`],
    ],
  ],
  url: [
    words(
      "http://localhost HTTPS://example.com:8080/a?b#c http://[::1]/ http://user:pw@127.0.0.1 https://bücher.example/é http://my_host http://example.com. http://例え。テスト http://a.b:/ http://ex%61mple.com http://2130706433 http://a.b//c",
    ),
    [
      ...words("note:hello ftp://example.com example.com //example.com http:example.com http:/a.com http:///a.com"),
      ...words("http:// http://?a http://a:99999 http://[::g]/ http://\\a.com javascript:alert(1)"),
      ...words(
        "https://example,com https://. http://a..b http://*.example.com https://https://example.com http://.a http://-",
      ),
      ...words(
        "https://http//example.com https://ftp://a.b http://a;b http://a，b http://a%2Cb http://(a) http://{host} http://a.1",
      ),
      ...["http://a.com/a b", "http://a\t.com", "http://a.com/\0"],
    ],
  ],
  uri: [
    words(`postgres://u:p@db/x file:./dev.db file:///tmp/a mailto:a@b.co urn:isbn:1 javascript:alert(1) https://example.com
      mongodb+srv://a:1,b:2/db?w=1 redis://:p%40ss@[::1]:6379/0 s3://bucket/é`),
    words(
      "example.com /a/b //a.b 1a:b :a a: postgres:// postgres://db:port/x redis://[::g] a:%zz a:<b> C:\\a https://a,b http:a",
    ),
  ],
  localDateTime: [
    words("2024-02-29T09:30 2024-05-01T23:59:59 2024-05-01T00:00:00.123"),
    words(
      "2023-02-29T09:30 2024-05-01 2024-05-01T24:00 2024-05-01T09:30Z 2024-05-01T09:30+02:00 2024-05-01T09 2024-05-01T09:30:60",
    ),
  ],
  localTime: [
    words("00:00 09:30 23:59:59 09:30:00.5 09:30:00.123"),
    words("9:30 24:00 09:60 09:30:60 09 0930 09:30Z 09:30:00.1234 09:30.5 T09:30"),
  ],
  base64: [words("YQ== YWI= YWJj +/+/"), words("Y YQ YQ= Y=== ==== YQ==YQ== -_-_ YW=j")],
  uuid: [
    words("7d444840-9dc0-11d1-b245-5ffdce74fad2 FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF"),
    words(
      "7d4448409dc011d1b2455ffdce74fad2 7d444840-9dc0-11d1-b245-5ffdce74fadg urn:uuid:7d444840-9dc0-11d1-b245-5ffdce74fad2",
    ),
  ],
  isoDate: [
    words("2024-02-29 2000-02-29 0000-02-29 2023-02-28 2023-12-31 2023-04-30"),
    words(
      "2023-02-29 1900-02-29 2023-02-30 2023-04-31 2023-13-01 2023-00-01 2023-01-00 2023-01-32 2023-1-1 20230101 2023-01-0١",
    ),
  ],
  isoDateTime: [
    words(`2023-01-01T00:00:00Z 2023-01-01t23:59:59.123456789z 2023-01-01T00:00:00-00:00 2023-01-01T00:00:00+23:59
      1990-12-31T23:59:60Z 1990-12-31T15:59:60.5-08:00 2015-07-01T05:29:60+05:30`),
    [
      ...words(`2023-01-01 2023-01-01T00:00:00 2023-01-01T00:00Z 2023-02-30T00:00:00Z 2023-01-01T24:00:00Z 2023-01-01T00:60:00Z
        2023-01-01T00:00:00.Z 2023-01-01T00:00:00+24:00 2023-01-01T00:00:00+0100 2023-01-01T00:00:00+01:60 1990-12-31T23:59:61Z
        1990-12-31T23:58:60Z 1990-12-31T23:59:60+01:00 1990-12-15T23:59:60Z 2015-07-02T05:29:60+05:30 2023-01-01T0१:00:00Z`),
      "2023-01-01 00:00:00Z",
    ],
  ],
  ipv4: [
    words("0.0.0.0 255.255.255.255 192.168.10.9"),
    words("256.0.0.1 1.2.3 1.2.3.4.5 1.2.3.4. 01.2.3.4 1..3.4 1.2.3.४ 0x1.2.3.4"),
  ],
  ipv6: [
    words(":: ::1 1:: 1:2:3:4:5:6:7:8 1:2:3:4:5:6:7:: FE80::a ::ffff:1.2.3.4 1:2:3:4:5:6:1.2.3.4"),
    words(`: ::: 1:2:3:4:5:6:7 1:2:3:4:5:6:7:8:9 1::2::3 1:2:3:4::5:6:7:8 12345:: :1:: ::1: fe80::1%eth0 [::1] 1.2.3.4
      1.2.3.4:: ::1.2.3.256 1:2:3:4:5:6:7:1.2.3.4`),
  ],
};

describe.each(Object.entries(FORMATS))("%s", (name, [good, bad]) => {
  test("passes the right texts", () => expect(good.filter((text) => !passes(name, text))).toEqual([]));

  test("fails the wrong ones, and the right ones with white space around", () => {
    const padded = good.flatMap((text) => [`${text}\n`, ` ${text}`, `\n${text}`]);
    expect([...bad, ...padded, name === "base64" ? " " : ""].filter((text) => passes(name, text))).toEqual([]);
  });
});

test("a megabyte of near-miss text fails every format", () => {
  const starts = ["", "a@", "http://", "http://a/", "2023-01-01T00:00:00.", "1."];
  const fillers = ["a", "1", "a.", "a-", "1:", " ", "@", "é", "一二三四五六七八九十"];
  const guard = fresh().compile(`${Object.keys(FORMATS).join("|")}|numeric|blank`);
  const texts = starts.flatMap((start) => fillers.map((filler) => `${start}${filler.repeat(1e6 / filler.length)} !`));
  expect(texts.filter(guard)).toHaveLength(0);
});

test("days agree with Date's calendar, over four centuries", () => {
  const isDay = fresh().compile("isoDate");
  const two = (n) => String(n).padStart(2, "0");
  const days = Array.from(
    { length: 401 * 14 * 33 },
    (_, i) => `${1700 + (i % 401)}-${two(Math.floor(i / 401) % 14)}-${two(Math.floor(i / 401 / 14))}`,
  );
  expect(days.filter((day) => isDay(day) !== !!new Date(day).toJSON()?.startsWith(day))).toEqual([]);
});

test.each([
  ["email", isEmail, isAnyEmail, ["", "a@", "a@b."], [..."a1.-_+@é", "b.co", "x".repeat(31)]],
  [
    "url",
    isUrl,
    isAnyUrl,
    ["http://", "https://a.", "http://a.b"],
    [..."a1.-:/?#@%\\é ", "b.co", "xn--", "0x", "99999", "//", "http"],
  ],
  [
    "isoDateTime",
    isIsoDateTime,
    isAnyIsoDateTime,
    ["2023-02-28T", "2023-02-29T", "2024-12-31T23:59:", "2024-12-31T23:59:59"],
    [..."Zz.+-:0", "60", "24:00", "23:59", "23:59:59"],
  ],
])("the short cut for %s never changes an answer", (_name, quick, full, starts, pieces) => {
  const texts = fc.tuple(fc.constantFrom(...starts), fc.array(fc.constantFrom(...pieces), { maxLength: 6 }));
  let passed = 0;
  const agrees = ([start, rest]) => {
    const text = start + rest.join("");
    if (full(text)) passed++;
    return quick(text) === full(text);
  };
  fc.assert(fc.property(texts, agrees), { seed: 1, numRuns: 50_000 });
  expect(passed).toBeGreaterThan(100);
});

test("base64 copes with a large file", () => expect(passes("base64", "YWJj".repeat(1e7))).toBe(true));

test("addresses agree with Node's own parser", () => {
  const piece = fc.constantFrom("0", "1", "ff", "ABCD", "12345", "", "", "g", "1.2.3.4", "255", "256", "01");
  const text = fc
    .tuple(fc.array(piece, { maxLength: 9 }), fc.constantFrom(":", "."))
    .map(([parts, by]) => parts.join(by));
  const check = fresh();
  const version = (address) => (check.is(address, "ipv4") ? 4 : check.is(address, "ipv6") ? 6 : 0);
  fc.assert(
    fc.property(text, (address) => version(address) === isIP(address)),
    { seed: 1, numRuns: 20_000 },
  );
});
