import check from "checkwell";

interface Folder {
  name: string;
  folders: Folder[];
}

// Gives types to the two names that are registered below.
declare module "checkwell" {
  interface Types {
    slug: string;
    folder: Folder;
  }
}

check.init();
check.init({ isSlug: (value) => typeof value === "string" && /^[a-z]+(-[a-z]+)*$/.test(value) });
check.define("folder", { name: "slug", folders: "folder[]" });

const count = (folder: Folder): number => folder.folders.reduce((sum, inner) => sum + count(inner), 1);

function describe(input: unknown): string {
  if (check.is(input, "slug")) return `the slug ${input.toUpperCase()}`;
  if (check.is(input, "folder")) return `${count(input)} folders under ${input.name}`;
  return check(input, "input").explain("folder")[0].message;
}

console.log(describe("read-me"));
console.log(describe({ name: "docs", folders: [{ name: "api", folders: [] }] }));
console.log(describe({ name: "docs", folders: [{ name: "api" }] }));
