// examples/form/signup.mjs in zod, for the size of its bundle.
import * as z from "zod";

const blankAsMissing = (schema) => z.preprocess((text) => (text === "" ? undefined : text), schema.optional());
const AGE = "Enter your age in whole years, 18 or more";

const signup = z
  .object({
    email: z.string().trim().pipe(z.email("Enter an email address, like name@example.com")),
    age: blankAsMissing(z.coerce.number(AGE).int(AGE).min(18, AGE).max(130, AGE)),
    password: z
      .string()
      .min(8, "Use 8 characters or more")
      .regex(/\d/, "Add a digit")
      .regex(/\p{Lu}/u, "Add a capital letter"),
    again: z.string().min(1, "Type the password again"),
    terms: z.stringbool("Accept the terms to go on"),
  })
  .refine(({ password, again }) => !again || password === again, { message: "The passwords differ", path: ["again"] });

export function read(formData) {
  const { data, error } = signup.safeParse(Object.fromEntries(formData));
  return { value: data, errors: error ? z.flattenError(error).fieldErrors : {} };
}
