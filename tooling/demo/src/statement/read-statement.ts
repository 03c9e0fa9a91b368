import { streamXml, type XmlOptions, type XmlSource } from "@x/saxplus";
import type { Warning } from "../warning.js";
import { BalanceText, Heading, MessageId, RawEntry } from "./camt-shapes.js";
import type { Entry } from "./entry.js";
import type { Page } from "./page.js";
import { PageReader } from "./page-reader.js";

/** What files are made of, in their order. A page comes after its entries. */
export type Part =
  | { kind: "entry"; entry: Entry }
  | { kind: "notBooked" }
  | { kind: "page"; page: Page }
  | { kind: "warning"; warning: Warning };

/** At any depth, since banks wrap the document in envelopes of their own. */
function inStatements(path = ""): string {
  return ["Stmt", "Rpt", "Ntfctn"].map((name) => `//${name}${path}`).join(" | ");
}

const PARTS = {
  messageId: ["//GrpHdr/MsgId", MessageId],
  // Not among an entry's ancestors, since some banks write the closing balance last.
  balance: [inStatements("/Bal"), BalanceText],
  entry: [inStatements("/Ntry"), RawEntry],
  heading: [inStatements(), Heading],
} as const;

/** Reads the camt.052, .053 and .054 files of one import, in any version, and numbers their pages. */
export class StatementReader {
  #pages = 0;

  /** `booked` is the statuses that mean booked, besides BOOK. */
  constructor(readonly booked: readonly string[] = []) {}

  async *read(source: XmlSource, options: XmlOptions & { fileName: string }): AsyncGenerator<Part> {
    const { fileName } = options;
    const repeats = new Map<string, number>();
    let reader = new PageReader(fileName, this.#pages);
    const records = streamXml(source, PARTS, { ...options, documents: "many" });
    for await (const { kind, value } of records) {
      if (kind === "entry") {
        const entry = reader.addEntry(value, ["BOOK", ...this.booked].includes(value.status));
        yield entry ? { kind, entry } : { kind: "notBooked" };
      } else if (kind === "balance") {
        reader.addBalance(value);
      } else if (kind === "heading") {
        const { page, warnings } = reader.finish(value, repeats);
        reader = new PageReader(fileName, ++this.#pages);
        for (const warning of warnings) yield { kind: "warning", warning };
        yield { kind: "page", page };
      }
    }
    if (repeats.size === 0) {
      throw new Error(
        `${fileName}: Expected a camt.052, camt.053 or camt.054 Document, but found no Stmt, Rpt or Ntfctn element`,
      );
    }
  }
}
