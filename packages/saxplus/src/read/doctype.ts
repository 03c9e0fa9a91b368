import { type AttributeList, type DtdContext, readDoctype } from "../dtd/dtd.js";
import type { FaultCode, Faults } from "../sax-exception.js";
import type { TextPosition } from "./token-sink.js";

const OPENING = "<!DOCTYPE".length;
const TEXT_IN_DTD = /"[^"]*"|'[^']*'|<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)/g;

/** Tells the DTD's own faults from whatever `onRepair` may throw. */
class Broken extends Error {
  constructor(
    readonly faults: Faults,
    readonly code: FaultCode,
    message: string,
  ) {
    super(message);
  }
}

/** Gives the positions of offsets, in one pass as long as they rise. */
function positionsIn(text: string, start: TextPosition): (offset: number) => TextPosition {
  let { line, column } = start;
  let at = Infinity;
  return (offset) => {
    if (offset < at) [at, line, column] = [0, start.line, start.column + OPENING];
    for (; at < offset; at++) {
      const code = text.charCodeAt(at);
      if (code === 0x0a) [line, column] = [line + 1, 1];
      else if ((code & 0xfc00) !== 0xdc00) column++;
    }
    return { line, column };
  };
}

/**
 * Reads the DOCTYPE that stands at `start`, and gives its attribute lists. With repairs, one that
 * is broken declares nothing.
 */
export function takeDoctype(
  text: string,
  start: TextPosition,
  context: DtdContext,
  faultsAt: (position: TextPosition) => Faults,
): Map<string, AttributeList> | undefined {
  const positionOf = positionsIn(text, start);
  try {
    const lists = readDoctype(text, context, (offset) => ({
      mend: (...fault) => faultsAt(positionOf(offset)).mend(...fault),
      refuse(code, message): never {
        throw new Broken(faultsAt(positionOf(offset)), code, message);
      },
    }));
    return lists.size > 0 ? lists : undefined;
  } catch (error) {
    if (!(error instanceof Broken)) throw error;
    const { faults, code, message } = error;
    // A DOCTYPE that lacks its end has swallowed tags, and skipping those would change the tree.
    const holdsTags = /<[^!]/.test(text.replace(TEXT_IN_DTD, ""));
    if (code === "LIMIT_EXCEEDED" || holdsTags) faults.refuse(code, message);
    faults.mend(code, message, "skips the DOCTYPE");
    context.entities.forget();
    return undefined;
  }
}
