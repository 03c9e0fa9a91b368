import { type ChildProcess, spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";

export interface Outcome {
  /** Null if a signal ended the command. */
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Longer than any command should take: it only turns a hang into a failure. */
const PATIENCE_MS = 10 * 60_000;

/** Runs a command to its end, whatever its exit status. */
export async function attempt(
  [command, ...args]: [string, ...string[]],
  options: SpawnOptions = {},
): Promise<Outcome> {
  const child = spawn(command, args, {
    stdio: ["ignore", "pipe", "pipe"],
    timeout: PATIENCE_MS,
    ...options,
  });
  let stdout = "";
  let stderr = "";
  child.stdout?.setEncoding("utf8").on("data", (text: string) => (stdout += text));
  child.stderr?.setEncoding("utf8").on("data", (text: string) => (stderr += text));
  const [status] = (await once(child, "close")) as [number | null];
  return { status, stdout, stderr };
}

/** Runs a command and gives its standard output. Throws, with all its output, if it fails. */
export async function run(argv: [string, ...string[]], options?: SpawnOptions): Promise<string> {
  const { status, stdout, stderr } = await attempt(argv, options);
  if (status === 0) return stdout;
  throw new Error(`${argv.join(" ")} ended with ${status ?? "a signal"}\n${stdout}${stderr}`);
}

/** Signals a child, unless it has ended, and waits for its end. */
export async function stop(child: ChildProcess, signal: NodeJS.Signals = "SIGTERM"): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  const ended = once(child, "exit");
  child.kill(signal);
  await ended;
}

/** Installs a Debian package, through sudo unless this is root. */
export async function installDebianPackage(name: string): Promise<void> {
  console.log(`Installing Debian's ${name}`);
  const apt = (...args: string[]): Promise<string> => {
    const argv: [string, ...string[]] = [
      "env",
      "DEBIAN_FRONTEND=noninteractive",
      "apt-get",
      ...args,
    ];
    return run(process.getuid?.() === 0 ? argv : ["sudo", ...argv]);
  };
  await apt("update");
  await apt("install", "--yes", "--no-install-recommends", name);
}
