import { fileURLToPath } from "node:url";

/** The path of a file that comes with the importer. */
export function ownFile(name: string): string {
  return fileURLToPath(new URL(`../${name}`, import.meta.url));
}

/** An error's message, with those of its causes that add something. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // A failed connection to several addresses has no message of its own.
  const inner: unknown = error instanceof AggregateError ? error.errors[0] : error.cause;
  const cause = inner === undefined ? "" : explain(inner);
  if (error.message.includes(cause)) return error.message;
  return error.message === "" ? cause : `${error.message} (${cause})`;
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
  process.stdout.on("error", () => (process.exitCode = 1));
  try {
    await main(args);
  } catch (error) {
    console.error(explain(error));
    process.exitCode = 1;
  }
}
