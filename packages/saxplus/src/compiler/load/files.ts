import { messageOf, SAXException } from "../../sax-exception.js";
import { builtIn } from "./host.js";
import { beside, folderOf, nameOf, normalized } from "./paths.js";

export type Contents = ReadonlyMap<string, string | Uint8Array>;

/** For questions to the disk, where a path that cannot be followed is the same as none. */
function unlessFailing<T>(job: () => T): T | undefined {
  try {
    return job();
  } catch {
    return undefined;
  }
}

/** The files that the option `contents` gives, and behind them the disk, if there is one. */
export class Files {
  private readonly disk = builtIn("node:fs");
  private readonly given: Contents;

  constructor(contents: Contents) {
    this.given = new Map([...contents].map(([path, content]) => [normalized(path), content]));
  }

  isGiven(path: string): boolean {
    return this.given.has(normalized(path));
  }

  /** A device or a pipe does not count, since reading one may never end. */
  has(path: string): boolean {
    return this.isGiven(path) || unlessFailing(() => this.disk?.statSync(path).isFile()) === true;
  }

  read(path: string): string | Uint8Array {
    let cause: unknown;
    try {
      const content = this.given.get(normalized(path)) ?? this.disk?.readFileSync(path);
      if (content !== undefined) return content;
    } catch (error) {
      cause = error;
    }
    const message = `Expected a schema, but found ${this.obstacleAt(path, cause)}`;
    throw new SAXException(message, { code: "MISSING_SCHEMA", fileName: path, cause });
  }

  /** The same for all the ways to one file. */
  identityOf(path: string): string {
    return unlessFailing(() => this.disk?.realpathSync(path)) ?? normalized(path);
  }

  /** The files in the folder of `file` whose names match, sorted. */
  neighboursOf(file: string, pattern: RegExp): string[] {
    const folder = folderOf(normalized(file));
    const given = [...this.given.keys()].filter((path) => folderOf(path) === folder).map(nameOf);
    const stored = unlessFailing(() => this.disk?.readdirSync(folder || ".")) ?? [];
    return [...new Set([...given, ...stored])]
      .filter((name) => pattern.test(name))
      .sort()
      .map((name) => beside(file, name))
      .filter((path) => this.has(path));
  }

  private obstacleAt(path: string, cause: unknown): string {
    if (this.disk === undefined) return "no such file in contents, and no file system";
    const status = unlessFailing(() => this.disk!.statSync(path));
    if (status === undefined) return "no such file";
    return status.isDirectory() ? "a folder" : messageOf(cause);
  }
}
