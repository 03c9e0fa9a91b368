import { fileURLToPath } from "node:url";
import { getSystemErrorMap, inspect } from "node:util";

/** The path of a file that comes with the importer. */
export function ownFile(name: string): string {
  return fileURLToPath(new URL(`../${name}`, import.meta.url));
}

/** An error's message, with those of its causes that add something. */
export function explain(error: unknown): string {
  if (typeof error !== "object" || error === null) return String(error);
  // PGlite's file system throws plain objects.
  if (!("message" in error)) return inspect(error, { breakLength: Infinity });
  const { message, cause: given, errors } = error as Partial<AggregateError> & Error;
  // A failed connection to several addresses has no message of its own.
  const inner: unknown = errors?.[0] ?? given;
  const cause = inner === undefined ? "" : explain(inner);
  if (message.includes(cause)) return message;
  return message === "" ? cause : `${message} (${cause})`;
}

/** The error as it is if its message starts with the file's name, and otherwise one whose does. */
export function inFile(name: string, error: unknown): unknown {
  const { errno = 0, syscall } = Object(error) as NodeJS.ErrnoException;
  const reason = (syscall && getSystemErrorMap().get(errno)?.[1]) || explain(error);
  const isNamed = reason.startsWith(name) && /^[:,/]/.test(reason.slice(name.length));
  return isNamed ? error : new Error(`${name}: ${reason}`);
}

/** Runs a command-line program. Whatever fails ends it with one message and no stack trace. */
export async function runProgram(main: (args: string[]) => Promise<void>): Promise<void> {
  const args = process.argv.slice(2);
  // pnpm passes on the "--" that npm users put before a script's arguments.
  if (args[0] === "--") args.shift();
  // pnpm runs a script in the repository's root, but a user's paths start where the user is.
  const { npm_lifecycle_event: script, INIT_CWD: userFolder } = process.env;
  if (script?.startsWith("demo") && userFolder) process.chdir(userFolder);
  // A reader such as `head` may leave early.
  let lost: unknown;
  process.stdout.on("error", (error) => ([lost, process.exitCode] = [error, 1]));
  try {
    await main(args);
  } catch (error) {
    // The parser's messages name its options, of which the importer has one as a flag.
    const message = explain(error).replace(/the option encoding.*/, "--encoding");
    if (error !== lost) console.error(message);
    process.exitCode = 1;
  }
}
