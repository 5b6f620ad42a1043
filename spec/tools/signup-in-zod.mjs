// examples/form/signup.mjs in zod, for the size of its bundle.
import * as z from "zod";
import { toDotPath } from "zod/v4/core";
import de from "zod/v4/locales/de.js";
import en from "zod/v4/locales/en.js";
import es from "zod/v4/locales/es.js";
import fr from "zod/v4/locales/fr.js";
import ja from "zod/v4/locales/ja.js";
import pt from "zod/v4/locales/pt.js";
import zh from "zod/v4/locales/zh-CN.js";
import { isFree, translated } from "../../examples/form/site.mjs";

const blankAsMissing = (schema) => z.preprocess((text) => (text === "" ? undefined : text), schema.optional());

const account = z
  .object({
    name: z.string().trim().toLowerCase().min(3).max(20).refine(isFree, "taken"),
    email: z.string().trim().pipe(z.email()),
    password: z.string().min(8).regex(/\d|^$/, "digit"),
    again: z.string().min(1),
    guests: z.array(
      z.object({ name: z.string().trim().min(1), age: blankAsMissing(z.coerce.number().int().min(0).max(130)) }),
    ),
    photo: z.preprocess(
      (file) => (file?.name ? file : undefined),
      z
        .file()
        .max(1e6, "large")
        .refine(({ type }) => /^image\//.test(type), "image")
        .optional(),
    ),
    terms: z.stringbool(),
  })
  .refine(({ password, again }) => password === again, { message: "differ", path: ["again"] });

const signup = z.discriminatedUnion("tickets", [
  account.safeExtend({ tickets: z.literal("email") }),
  account.safeExtend({ tickets: z.literal("post"), address: z.string().trim().min(1) }),
]);

/** zod reads no nested names. */
function objectOf(formData) {
  const object = { guests: [] };
  for (const [name, value] of formData) {
    const [, index, key] = /^guests\[(\d+)]\.(\w+)$/.exec(name) ?? [];
    if (key) (object.guests[index] ??= {})[key] = value;
    else object[name] = value;
  }
  return { ...object, guests: object.guests.filter(Boolean) };
}

export async function read(formData, language) {
  const { localeError } = { de, en, es, fr, ja, pt, zh }[language]();
  const { data, error } = await signup.safeParseAsync(objectOf(formData), { error: localeError });
  const errors = {};
  for (const { path, message } of error?.issues ?? [])
    (errors[toDotPath(path)] ??= []).push(translated(message, language));
  return { value: data, errorsOf: (name) => errors[name] ?? [] };
}
