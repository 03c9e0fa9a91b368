// Drizzle's relational queries fetch related rows as JSON, in which a numeric is a number.
import assert from "node:assert/strict";
import { Decimal } from "@x/num-range";
import { drizzleColumn } from "@x/num-range/postgres";
import { PlainDateRange } from "@x/time-range";
import { relations } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { customType, integer, pgTable } from "drizzle-orm/pg-core";
import pg from "pg";
import { TYPES } from "./samples.js";

const invoice = pgTable("invoice", { id: integer() });
const line = pgTable("line", {
  invoice: integer(),
  period: customType<{ data: PlainDateRange | "empty" }>(drizzleColumn(TYPES.daterange))(),
  price: customType<{ data: Decimal }>(drizzleColumn(TYPES.numeric, { precision: 15, scale: 2 }))(),
  rate: customType<{ data: Decimal }>(drizzleColumn(TYPES.numeric))(),
});
const schema = {
  invoice,
  line,
  ofInvoice: relations(invoice, ({ many }) => ({ lines: many(line) })),
  ofLine: relations(line, ({ one }) => ({
    owner: one(invoice, { fields: [line.invoice], references: [invoice.id] }),
  })),
};

export async function checkRelatedRows(url: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    const db = drizzle(client, { schema });
    await db.execute(`create temporary table invoice as select 1 as id;
      create temporary table line
        (invoice int, period daterange, price ${line.price.getSQLType()}, rate numeric)`);
    const exact = {
      invoice: 1,
      period: PlainDateRange.parse("2024-05-01/P1M"),
      price: Decimal.from("9999999999999.99"),
    };
    const rate = Decimal.from("1.000000000000000001");
    await db.insert(line).values({ ...exact, rate });

    assert.deepEqual(await db.query.line.findMany(), [{ ...exact, rate }]);
    const withoutRate = { lines: { columns: { rate: false } } } as const;
    assert.deepEqual(await db.query.invoice.findMany({ with: withoutRate }), [
      { id: 1, lines: [exact] },
    ]);
    await assert.rejects(db.query.invoice.findMany({ with: { lines: true } }), /may round it/);
  } finally {
    await client.end();
  }
}
