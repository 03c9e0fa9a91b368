import { invalidArgument } from "../contract/arguments.js";
import { DAException } from "../contract/exceptions.js";
import { quoteName } from "./load-class.js";
import { folderOfBase, isForeignUrl, resolveModule } from "./resolve-module.js";

/** The file that a resource's name resolves to or, for a relative name on a web page, its URL. */
export function findResource(specifier: string, base: string | URL = "."): string | URL {
  if (typeof specifier !== "string" || isForeignUrl(specifier)) {
    throw invalidArgument('a resource such as "./da.properties" or "pkg/da.properties"', specifier);
  }
  const isOnWeb = /^https?:/i.test(String(base)) && URL.canParse(base);
  if (isOnWeb && /^\.{1,2}\//.test(specifier)) return new URL(specifier, base);
  const folder = folderOfBase(base);
  const { imported, required } = resolveModule(specifier, folder);
  const file = imported ?? required;
  if (file !== undefined) return file;
  throw new DAException(
    `Resource ${quoteName(specifier)} is not found from ${folder}; a file starts with "./", and a package with exports must export it`,
    { code: "CONFIG_UNREADABLE" },
  );
}
