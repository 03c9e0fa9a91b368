import { streamXml, xml, type XmlOptions, type XmlSource } from "@x/saxplus";
import { Account, Booking, MessageId } from "./camt-shapes.js";
import type { Entry } from "./entry.js";

// The root's child is BkToCstmrStmt, or in the first version BkToCstmrStmtV01.
const PARTS = {
  messageId: ["*/GrpHdr/MsgId", MessageId],
  messagePage: ["*/GrpHdr/MsgPgntn/PgNb", xml.int],
  id: ["*/Stmt/Id", (text: string) => text],
  page: ["*/Stmt/StmtPgntn/PgNb", xml.int],
  account: ["*/Stmt/Acct", Account],
  entry: ["*/Stmt/Ntry", Booking],
  end: ["*/Stmt", xml.shape({})],
} as const;

/** Streams the entries of a camt.053 message of any version: null for each that is not booked. */
export async function* readStatement(
  source: XmlSource,
  options: XmlOptions & { fileName: string },
): AsyncGenerator<Entry | null> {
  const blank = { account: "", statement: "", page: 1 };
  let place = { ...blank };
  // Counted by day, so that an entry which comes or goes cannot give those of other days new keys.
  const positions = new Map<string, number>();
  let statements = 0;
  for await (const { kind, value } of streamXml(source, PARTS, {
    ...options,
    root: "*:Document",
  })) {
    if (kind === "entry" && value === null) {
      yield null;
    } else if (kind === "entry" && value !== null) {
      const group = `${value.booked.toString()} ${value.currency}`;
      const position = (positions.get(group) ?? 0) + 1;
      positions.set(group, position);
      yield { ...place, position, ...value };
    } else if (kind === "end") {
      statements++;
      positions.clear();
      place = { ...blank };
    } else if (kind === "messagePage") blank.page = place.page = value;
    else if (kind === "page") place.page = value;
    else if (kind === "id") place.statement = value;
    else if (kind === "account") place.account = value;
  }
  if (statements === 0) {
    throw new Error(
      `${options.fileName}: Expected a camt.053 statement, but found no Stmt element`,
    );
  }
}
