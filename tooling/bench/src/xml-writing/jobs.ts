// What is written: typed values, and the shape of their document.
import { Decimal } from "@x/num-range";
import { parseXmlSync, xml, type XmlShape } from "@x/saxplus";
import { generate } from "../xml/documents.js";
import { Entry, Order } from "../xml/records.js";

export interface Job {
  readonly type: XmlShape<unknown>;
  /** One value for each document. */
  readonly values: unknown[];
}

export type JobName = keyof typeof JOBS;

export const Orders = xml.document("orders", xml.shape({ orders: xml.many("order", Order) }));

const Statement = xml.document(
  "Document",
  xml.shape({ entries: xml.many("BkToCstmrStmt/Stmt/Ntry", Entry) }),
  { prefixes: { "": "urn:iso:std:iso:20022:tech:xsd:camt.053.001.08" } },
);

// A converter's text is read back before it is written, which makes this the slowest kind of field.
const Prices = xml.document(
  "orders",
  xml.shape({
    lines: xml.many(
      "order/lines/line",
      xml.shape({
        sku: xml.one("@sku"),
        description: xml.one("description"),
        quantity: xml.one("qty", xml.int),
        price: xml.one("price", Decimal.with({ places: 2 })),
        currency: xml.one("price/@currency"),
      }),
    ),
  }),
);

function read<T>(name: "orders" | "camt", size: number, type: XmlShape<T>): T {
  return parseXmlSync(Buffer.concat([...generate(name, size)]), type);
}

export const JOBS = {
  orders: (size: number): Job => ({ type: Orders, values: [read("orders", size, Orders)] }),
  camt: (size: number): Job => ({ type: Statement, values: [read("camt", size, Statement)] }),
  decimals: (size: number): Job => ({ type: Prices, values: [read("orders", size, Prices)] }),
  small: (size: number): Job => ({
    type: xml.document("order", Order),
    values: read("orders", size, Orders).orders,
  }),
};
