import { isHighHalf } from "../dtd/references.js";
import type { SaxesInternals } from "./saxes.js";

const HASH = 0x23;

/** What follows a "&". Unless it `isWhole`, no ";" has ended it. */
export interface Reference {
  name: string;
  isWhole: boolean;
}

/**
 * Reads references across the ends of chunks. It takes no character beyond one, so the text after
 * a bare "&" is still to be read. Two halves of a surrogate pair come as one, "#55357;&#56832".
 */
export class ReferenceScanner {
  private name = "";
  private highHalf = "";
  private awaitsAmpersand = false;

  get hasBegun(): boolean {
    return this.name !== "" || this.highHalf !== "";
  }

  /** Gives nothing if there is more to read. */
  read(saxes: SaxesInternals): Reference | undefined {
    const { chunk, i: start } = saxes;
    if (this.awaitsAmpersand) {
      this.awaitsAmpersand = false;
      if (chunk[start] !== "&") return this.finish(this.highHalf, true);
      saxes.getCode();
      return undefined;
    }
    for (
      let code;
      (code = chunk.codePointAt(saxes.i)) === HASH || (code && saxes.nameCheck(code));
    ) {
      saxes.getCode();
    }
    const name = (this.name += chunk.slice(start, saxes.i));
    if (saxes.i === chunk.length) return undefined;
    const isWhole = name !== "" && chunk[saxes.i] === ";";
    if (isWhole) saxes.getCode();
    const { highHalf } = this;
    if (highHalf !== "") return this.finish(isWhole ? `${highHalf};&${name}` : highHalf, true);
    if (!isWhole || !isHighHalf(name)) return this.finish(name, isWhole);
    this.name = "";
    this.highHalf = name;
    this.awaitsAmpersand = true;
    return undefined;
  }

  private finish(name: string, isWhole: boolean): Reference {
    this.name = this.highHalf = "";
    return { name, isWhole };
  }
}
