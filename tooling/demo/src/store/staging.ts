import { DataStateDAException } from "@x/da-factory";
import type { Entry } from "../statement/entry.js";
import { isPaged, type Page } from "../statement/page.js";
import { COLUMNS } from "./columns.js";
import type { Query } from "./database.js";

const STAGE_ENTRIES = `
  insert into staged_entries
    (import_id, ordinal, ${COLUMNS}, page_index, number, bank_reference, details)
  select $1::uuid, $2::integer + ordinality, ${COLUMNS}, "pageIndex", number, "bankReference", details
  from rows from (json_to_recordset($3::text::json) as (
    account text, statement text, page integer, position integer, booked date, direction text,
    amount numeric, currency text, reference text, description text,
    "pageIndex" integer, number integer, "bankReference" text, details text
  )) with ordinality
  on conflict do nothing`;

const STAGE_PAGES = `
  insert into staged_pages (import_id, page_index, facts)
  select $1::uuid, (value->>'index')::integer, value from jsonb_array_elements($2::text::jsonb)
  on conflict do nothing`;

const STORED_PAGES = `
  select facts from statement_pages where statement_key = any($1::text[]) order by id`;

const TABLES = { entries: "staged_entries", pages: "staged_pages" };

export async function stageEntries(
  query: Query,
  importId: string,
  offset: number,
  entries: Entry[],
): Promise<void> {
  if (entries.length > 0) await query(STAGE_ENTRIES, [importId, offset, JSON.stringify(entries)]);
}

/** Gives the stored pages of those statements that have several. */
export async function stagePages(query: Query, importId: string, pages: Page[]): Promise<Page[]> {
  if (pages.length > 0) await query(STAGE_PAGES, [importId, JSON.stringify(pages)]);
  const keys = pages.filter(isPaged).map(({ statementKey }) => statementKey);
  if (keys.length === 0) return [];
  const stored = await query<{ facts: Page }>(STORED_PAGES, [keys]);
  return stored.map(({ facts }) => facts).filter(isPaged);
}

/** Throws unless all that the importer has sent is there. */
export async function requireStaged(
  query: Query,
  importId: string,
  what: keyof typeof TABLES,
  count: number,
): Promise<void> {
  const sql = `select count(*)::integer from ${TABLES[what]} where import_id = $1`;
  const [staged] = await query<{ count: number }>(sql, [importId]);
  if (staged?.count !== count) {
    throw new DataStateDAException(
      `Expected ${count} staged ${what}, but found ${staged?.count}; import again`,
    );
  }
}

/** An importer that was killed cannot discard what it staged, so a later one does that too. */
export async function discardStaged(query: Query, importId: string): Promise<void> {
  for (const table of Object.values(TABLES)) {
    await query(
      `delete from ${table} where import_id = $1 or staged_at < now() - interval '7 days'`,
      [importId],
    );
  }
}

/** Frees the room of discarded rows for the next import. PGlite has no autovacuum. */
export async function reclaimStaged(query: Query): Promise<void> {
  await query(`vacuum (skip_locked) ${Object.values(TABLES).join(", ")}`);
}
