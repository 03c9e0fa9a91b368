import { DataStateDAException } from "@x/da-factory";
import type { Entry } from "../statement/entry.js";
import { normalAccount } from "../statement/identity.js";
import { isPaged, type Page } from "../statement/page.js";
import { COLUMNS, DETAILS } from "./columns.js";
import type { Query } from "./database.js";

const STAGE_ENTRIES = `
  insert into staged_entries
    (import_id, ordinal, ${COLUMNS}, page_index, number, bank_reference, details, ${DETAILS})
  select $1::uuid, $2::integer + ordinality, ${COLUMNS}, "pageIndex", number, "bankReference", details,
    "valueDate", counterparty, "counterpartyIban", "endToEndId", "creditorReference"
  from rows from (json_to_recordset($3::text::json) as (
    account text, statement text, page integer, position integer, booked date, direction text,
    amount numeric, currency text, reference text, description text,
    "pageIndex" integer, number integer, "bankReference" text, details text, "valueDate" date,
    counterparty text, "counterpartyIban" text, "endToEndId" text, "creditorReference" text
  )) with ordinality
  on conflict do nothing`;

const STAGE_PAGES = `
  insert into staged_pages (import_id, page_index, facts)
  select $1::uuid, (value->>'index')::integer, value from jsonb_array_elements($2::text::jsonb)
  on conflict do nothing`;

// Pages that have ids of their own, or are those of one message, were made on one day.
const STORED_PAGES = `
  select facts from statement_pages
  where not is_replaced and (page > 1 or facts->'isLast' = 'false')
    and (statement_key = any($1::text[]) or left(facts->>'created', 10) = any($2::text[]))
  order by id`;

const TABLES = ["staged_entries", "staged_pages"];

/** With `pages`, it gives the stored pages that may belong to the same statements. */
export async function stage(
  query: Query,
  importId: string,
  offset: number,
  entries: Entry[],
  pages?: Page[],
): Promise<Page[] | void> {
  const asJson = (items: (Entry | Page)[]): string =>
    JSON.stringify(items.map((item) => ({ ...item, account: normalAccount(item.account) })));
  if (entries.length > 0) await query(STAGE_ENTRIES, [importId, offset, asJson(entries)]);
  if (pages?.length) await query(STAGE_PAGES, [importId, asJson(pages)]);
  const paged = pages?.filter(isPaged);
  if (!paged?.length) return paged;
  const keys = paged.map(({ statementKey }) => statementKey);
  const days = paged.flatMap(({ created }) => created?.slice(0, 10) ?? []);
  return (await query<{ facts: Page }>(STORED_PAGES, [keys, days])).map(({ facts }) => facts);
}

/** Throws unless all that the importer has sent is there. */
export async function requireStaged(
  query: Query,
  id: string,
  what: "entries" | "pages",
  count: number,
): Promise<void> {
  const sql = `select count(*)::integer from staged_${what} where import_id = $1`;
  const found = (await query<{ count: number }>(sql, [id]))[0]!.count;
  const message = `Expected ${count} staged ${what}, but found ${found}; import again`;
  if (found !== count) throw new DataStateDAException(message);
}

/** An importer that was killed cannot discard what it staged, so a later one does that too. */
export async function discardStaged(query: Query, importId: string): Promise<void> {
  const isOver = "import_id = $1 or staged_at < now() - interval '7 days'";
  for (const table of TABLES) await query(`delete from ${table} where ${isOver}`, [importId]);
}

/** Frees the room of discarded rows for the next import. PGlite has no autovacuum. */
export async function reclaimStaged(query: Query): Promise<void> {
  await query(`vacuum (skip_locked) ${TABLES.join(", ")}`);
}
