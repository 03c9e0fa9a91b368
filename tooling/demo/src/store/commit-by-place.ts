// The first release's commit, for its importer. That sends nothing to tell the bank's reference from
// a mere count, so an entry is known by its place in its statement.
import { DataStateDAException } from "@x/da-factory";
import { describeInput } from "@x/value";
import { REFERENCE_PREFIX } from "../statement/identity.js";
import { COLUMNS, GROUP, PLACE, TEXT_DIGEST } from "./columns.js";
import type { Query } from "./database.js";

const KEY = `${PLACE}, position`;
const NAMED = "account, statement, to_char(booked, 'YYYY-MM-DD') as day, position";

const REPEAT = `
  select ${NAMED} from staged_entries where import_id = $1
  group by ${KEY} having count(*) > 1
  order by min(ordinal)
  limit 1`;

// A booking that a later importer has seen may be stored under another statement's name.
const UNSTAGE_KNOWN = `
  with staged as (
    select ordinal, ${GROUP}, statement, page, position, reference, ${TEXT_DIGEST} as text_digest,
      '${REFERENCE_PREFIX}' || reference as identity,
      row_number() over (partition by ${GROUP}, statement, reference order by ordinal) as nth
    from staged_entries where import_id = $1
  ), stored as (
    select ${GROUP}, identity, count(*) as entries from statement_entries
    where booked between (select min(booked) from staged) and (select max(booked) from staged)
    group by ${GROUP}, identity
  ), listed as (
    select listed_entries.*, statement, page
    from listed_entries join statement_pages on id = page_id
    where booked between (select min(booked) from staged) and (select max(booked) from staged)
  )
  delete from staged_entries where import_id = $1 and ordinal in (
    select ordinal from staged join stored using (${GROUP}, identity) where nth <= entries
    union all
    select ordinal from staged
    join listed using (${GROUP}, statement, page, position)
    join (select distinct ${GROUP} from stored) held using (${GROUP})
    where (staged.reference, staged.text_digest) is not distinct from (listed.reference, listed.text_digest)
  )`;

const STORE_NEW = `
  insert into statement_entries (${COLUMNS})
  select ${COLUMNS} from staged_entries where import_id = $1
  on conflict do nothing returning 1`;

const CONFLICT = `
  select ${NAMED}
  from staged_entries staged
  join statement_entries stored using (${KEY})
  where import_id = $1
    and (staged.direction, staged.amount, staged.reference, staged.description)
      is distinct from (stored.direction, stored.amount, stored.reference, stored.description)
  order by ordinal
  limit 1`;

type Named = Record<"account" | "statement" | "day" | "position", string>;

/** Stores the staged entries whose places are new, and gives their number. */
export async function commitByPlace(query: Query, importId: string): Promise<number> {
  async function refuseAny(sql: string, problem: string): Promise<void> {
    const [entry] = await query<Named>(sql, [importId]);
    if (entry === undefined) return;
    const place = `statement ${describeInput(entry.statement)} for account ${describeInput(entry.account)}`;
    throw new DataStateDAException(
      `Entry ${entry.position} of ${entry.day} in ${place} ${problem}`,
    );
  }
  await refuseAny(REPEAT, "comes twice, as two statements of the file have that id");
  await query(UNSTAGE_KNOWN, [importId]);
  const added = await query(STORE_NEW, [importId]);
  await refuseAny(CONFLICT, "is already stored with another amount, direction, reference or text");
  return added.length;
}
