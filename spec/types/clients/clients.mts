// Real clients know the type of the copy. They are compiled apart, since their own declarations need skipLibCheck.
import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { createEnv } from "@t3-oss/env-core";
import { FormApi } from "@tanstack/form-core";
import { initTRPC } from "@trpc/server";
import check, { type Infer } from "checkwell";
import { Hono } from "hono";
import { createFormControl } from "react-hook-form";
import { typeOf } from "../equal.js";

const parser = check.parser({ page: "integer = 1", name: check.convert("string", (name) => name.length) });
type Copy = { page: number; name: number };

new Hono().post("/", sValidator("query", parser), sValidator("form", parser), (c) => {
  typeOf(c.req.valid("query"))<Copy>();
  typeOf(c.req.valid("form"))<Copy>();
  return c.text("");
});

const t = initTRPC.create();
const echo = t.procedure.input(parser).query(({ input }) => typeOf(input)<Copy>());
t.router({ echo }).createCaller({}).echo({ name: "x" });

createFormControl({ resolver: standardSchemaResolver(parser) }).handleSubmit((copy) => typeOf(copy)<Copy>());

const defaultValues: Infer<typeof parser> = { name: "" };
new FormApi({
  defaultValues,
  validators: { onSubmit: parser },
  onSubmit: ({ value }) => typeOf(parser.parse(value))<Copy>(),
});

typeOf(createEnv({ server: { PORT: check.parser("integer = 80") }, runtimeEnv: {} }).PORT)<number>();
