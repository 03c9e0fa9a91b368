import { DataStateDAException } from "@x/da-factory";
import { type Database, exclusively } from "./database.js";

/** The statements that lead to each version of the tables. Released steps never change. */
const MIGRATIONS: string[][] = [
  [
    `create table statement_entries (
       account text not null,
       statement text not null,
       page integer not null,
       position integer not null,
       booked date not null,
       direction text not null check (direction in ('credit', 'debit')),
       amount numeric not null check (amount >= 0),
       currency text not null,
       reference text,
       description text not null,
       primary key (account, statement, page, booked, currency, position)
     )`,
    "create index on statement_entries (booked)",
    `create table staged_entries (
       import_id uuid not null,
       ordinal integer not null,
       staged_at timestamptz not null default now(),
       like statement_entries including constraints,
       primary key (import_id, ordinal)
     )`,
  ],
  [
    // Null in the rows that are there, until a statement that lists them is imported.
    "alter table statement_entries add identity text",
    `alter table staged_entries
       add page_index integer, add number integer, add bank_reference text, add details text`,
    `create table staged_pages (
       import_id uuid not null,
       page_index integer not null,
       staged_at timestamptz not null default now(),
       facts jsonb not null,
       primary key (import_id, page_index)
     )`,
    `create table statement_pages (
       id bigint generated always as identity primary key,
       digest text not null unique,
       statement_key text not null,
       kind text not null,
       account text not null,
       statement text not null,
       page integer not null,
       covered_from date,
       covered_to date,
       facts jsonb not null
     )`,
    "create index on statement_pages (statement_key)",
    "create index on statement_pages (covered_to)",
    `create table listed_entries (
       page_id bigint not null,
       number integer not null,
       account text not null,
       booked date not null,
       currency text not null,
       direction text not null,
       amount numeric not null,
       identity text not null,
       details text not null,
       position integer not null,
       reference text,
       text_digest text,
       primary key (page_id, number)
     )`,
    "create index on listed_entries (booked)",
  ],
];

/** Creates the tables, or brings them up to date. */
export async function migrate(database: Database): Promise<void> {
  await exclusively(database, async (query) => {
    await query("create table if not exists importer_versions (version integer primary key)");
    const applied = await query("select version from importer_versions");
    if (applied.length > MIGRATIONS.length) {
      throw new DataStateDAException(
        `The tables are at version ${applied.length}, but this importer knows only ${MIGRATIONS.length}; use a later release`,
      );
    }
    for (let version = applied.length; version < MIGRATIONS.length; version++) {
      for (const statement of MIGRATIONS[version]!) await query(statement);
      await query("insert into importer_versions values ($1)", [version + 1]);
    }
  });
}
