import { DataStateDAException } from "@x/da-factory";
import { type Database, exclusively } from "./database.js";

const NORMAL_IBAN = "upper(regexp_replace(account, '\\s', '', 'g'))";
const IS_IBAN = `${NORMAL_IBAN} ~ '^[A-Z]{2}[0-9]{2}[A-Z0-9]{11,30}$'`;
const IS_MISSPELT = `${IS_IBAN} and account <> ${NORMAL_IBAN}`;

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
  [
    ...["statement_entries", "staged_entries", "listed_entries"].map(
      (table) => `alter table ${table} add value_date date, add counterparty text,
        add counterparty_iban text, add end_to_end_id text, add creditor_reference text`,
    ),
    // The listing that a row stands for. Null in the rows that are there, until their day comes again.
    "alter table statement_entries add page_id bigint, add number integer",
    "alter table listed_entries add description text",
    "alter table statement_pages add is_replaced boolean not null default false",
    // Where an IBAN was spelt in several ways, the rows of each follow those of the one before.
    `with spellings as (
       select account, ${NORMAL_IBAN} as iban, max(position) as positions from statement_entries
       where ${IS_IBAN} group by account
     ), moves as (
       select account, iban,
         sum(positions) over (partition by iban order by account <> iban, account) - positions as shift
       from spellings
     )
     update statement_entries entry set account = iban, position = position + shift
     from moves where entry.account = moves.account and moves.account <> iban`,
    `update statement_pages set account = ${NORMAL_IBAN} where ${IS_MISSPELT}`,
    `update listed_entries set account = ${NORMAL_IBAN} where ${IS_MISSPELT}`,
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
