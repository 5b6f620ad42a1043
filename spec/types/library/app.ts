// A second project, which sees the library only through its declarations.
import check, { type Infer, type Parsed } from "checkwell";
import { typeOf } from "./equal.js";
import { own, shared } from "./schemas.js";

declare module "checkwell" {
  interface Types {
    email: { address: string };
  }
}

declare const x: unknown;
const user = { name: "string", age: "integer = 0" } as const;
type User = Infer<typeof user>;
type Copy = Parsed<typeof user>;
const isUser = check.compile(user);
const parser = check.parser(user);

typeOf(check(x).parse("email[]"))<{ address: string }[]>();
typeOf(own.parse(x, "port"))<{ item: number }>();
typeOf(own.define("port")(x).parse("page"))<{ items: number[] }>();

typeOf(shared.compile(user).assert(x))<{ items: User[] }>();
typeOf(shared.parser(user).parse(x))<{ items: Copy[]; page: number }>();
typeOf(shared.parse(x, "string?"))<{ item?: string | undefined }>();
typeOf(shared.tryParse(x, user).value)<Copy[] | undefined>();
typeOf(shared.assertChain(x, user))<{ item: User }>();
typeOf(shared.guardAssert(x, user))<{ item: User }>();
typeOf(shared.is(x, "string")?.item)<string | undefined>();
typeOf(shared.matches(x, "string")?.item)<string | undefined>();
typeOf(shared.assert(x, user))<{ item: User }>();
typeOf(shared.everywhere(user).parse(x).inner)<{ item?: Copy | undefined; n?: number | undefined }>();
typeOf(shared.guardList(isUser).assert(x))<User[]>();
typeOf(shared.guardPage(isUser).assert(x))<{ data: User; next?: string | undefined }>();
typeOf(shared.guardEverywhere(isUser).assert(x).items)<User[]>();
typeOf(shared.parserPage(parser).parse(x))<{ data: Copy; page: number }>();
typeOf(shared.parserPage(check.parser("string?")).parse(x))<{ data?: string | undefined; page: number }>();
typeOf(shared.parserEverywhere(parser).parse(x).filled)<Copy[]>();

typeOf(own.compile(user).assert(x))<{ items: User[] }>();
typeOf(own.parser(user).parse(x))<{ items: Copy[]; page: number }>();
typeOf(own.parse(x, "string?"))<{ item?: string | undefined }>();
typeOf(own.tryParse(x, user).value)<Copy[] | undefined>();
typeOf(own.assertChain(x, user))<{ item: User }>();
typeOf(own.guardAssert(x, user))<{ item: User }>();
typeOf(own.is(x, "string")?.item)<string | undefined>();
typeOf(own.matches(x, "string")?.item)<string | undefined>();
typeOf(own.assert(x, user))<{ item: User }>();
typeOf(own.everywhere(user).parse(x).inner)<{ item?: Copy | undefined; n?: number | undefined }>();
typeOf(own.guardList(isUser).assert(x))<User[]>();
typeOf(own.guardPage(isUser).assert(x))<{ data: User; next?: string | undefined }>();
typeOf(own.guardEverywhere(isUser).assert(x).items)<User[]>();
typeOf(own.parserPage(parser).parse(x))<{ data: Copy; page: number }>();
typeOf(own.parserPage(check.parser("string?")).parse(x))<{ data?: string | undefined; page: number }>();
typeOf(own.parserEverywhere(parser).parse(x).filled)<Copy[]>();
