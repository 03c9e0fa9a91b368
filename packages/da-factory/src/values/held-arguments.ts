import { ValidationDAException } from "../contract/exceptions.js";
import type { CodecTable } from "./codecs.js";
import { contentsOf, hasContents } from "./contents.js";
import { type Copy, copyValue, isOneShot } from "./copy-value.js";

/** A codec may throw, as for an object that has been changed. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/**
 * A call's arguments as they were when it was made. A layer that passes a call on later needs
 * them, since the caller, or the method in an earlier attempt, may have changed the originals.
 */
export class HeldArguments {
  readonly #originals: readonly unknown[];
  readonly #codecs: CodecTable;
  readonly #copy: Copy<readonly unknown[]> | undefined;
  /** What could not be copied can at least be watched. */
  readonly #uncopiedContents: unknown[] | undefined;

  constructor(args: readonly unknown[], codecs: CodecTable) {
    this.#originals = args;
    this.#codecs = codecs;
    if (args.every((argument) => typeof argument !== "object" || argument === null)) return;
    this.#copy = copyValue(args, codecs);
    this.#uncopiedContents = attempt(() => contentsOf(this.#copy!.uncopied, codecs));
  }

  /** Whether a method would leave nothing of an argument for a second attempt. */
  get areUsedUp(): boolean {
    return this.#copy?.uncopied.some(isOneShot) ?? false;
  }

  /** The originals if they are unchanged, else a copy; undefined if the change cannot be undone. */
  find(): readonly unknown[] | undefined {
    if (this.#copy === undefined) return this.#originals;
    const { value, uncopied } = this.#copy;
    const codecs = this.#codecs;
    return attempt(() => {
      const watched = this.#uncopiedContents;
      if (!watched || !hasContents(uncopied, watched, codecs)) return undefined;
      const isUnchanged = hasContents(this.#originals, contentsOf(value, codecs), codecs);
      return isUnchanged ? this.#originals : copyValue(value, codecs).value;
    });
  }

  /** As `find`, but it throws if the change cannot be undone. */
  restore(method: string): readonly unknown[] {
    const args = this.find();
    if (args !== undefined) return args;
    const message = `An argument of ${method} changed before the call was passed on, and its class has no entry in codecs by which to copy it`;
    throw new ValidationDAException(message, { code: "ARGUMENT_CHANGED" });
  }
}
