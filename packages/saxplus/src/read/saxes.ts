// The private members of saxes that our subclasses use, which is why its version is pinned.
// saxes has a sound tokenizer, but no decoding, DTD or limits. It also reports a bare "&" only at the
// next ";", and ends an element before it reports a wrong end tag. Before raising the version, run
// `pnpm check:xml` and the benchmark.
import { SaxesParser } from "#saxes";

export interface SaxesInternals {
  state: number;
  chunk: string;
  chunkPosition: number;
  i: number;
  prevI: number;
  line: number;
  column: number;
  readonly position: number;
  carriedFromPrevious: string | undefined;
  name: string;
  text: string;
  entityReturnState: number;
  /** How many "]" have just been read in text, where "]]>" is an error. */
  forbiddenState: number;
  piTarget: string;
  openWakaBang: string;
  doctype: boolean;
  xmlDeclExpects: string[];
  xmlDecl: Record<string, string | undefined>;
  sawRoot: boolean;
  closedRoot: boolean;
  xmlDeclPossible: boolean;
  textHandler: ((text: string) => void) | undefined;
  getCode: () => number;
  getCodeNorm(): number;
  nameCheck(code: number): boolean;
  cdataHandler: (text: string) => void;
  doctypeHandler: (text: string) => void;
  xmldeclHandler: (declaration: Record<string, string | undefined>) => void;
  write(chunk: string | null): void;
  setXMLVersion(version: string): void;
  captureNameChars(): number;
  skipSpaces(): number;
  handleTextInRoot(): void;
  sPIRest(): void;
  sPIEnding(): void;
  sDTDPIEnding(): void;
}

export const Saxes = SaxesParser as unknown as new () => SaxesInternals;

// The states of saxes.
export const DOCTYPE = 2;
export const DTD = 4;
export const DTD_COMMENT = 8;
export const DTD_PI = 11;
export const DTD_PI_ENDING = 12;
export const TEXT = 13;
export const OPEN_WAKA = 15;
export const COMMENT = 17;
export const COMMENT_ENDING = 18;
export const COMMENT_ENDED = 19;
export const CDATA = 20;
export const CDATA_ENDING_2 = 22;
export const PI_FIRST_CHAR = 23;
export const PI_BODY = 25;
export const PI_ENDING = 26;
export const OPEN_TAG_SLASH = 35;
export const ATTRIB = 36;
export const ATTRIB_VALUE_QUOTED = 40;

export const END_OF_CHUNK = -1;
