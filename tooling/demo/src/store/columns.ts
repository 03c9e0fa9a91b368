/** What every release stores of an entry. */
export const COLUMNS =
  "account, statement, page, position, booked, direction, amount, currency, reference, description";

/** A page's entries of one day and currency, which `position` counts. */
export const PLACE = "account, statement, page, booked, currency";

/** Entries that differ in any of these are never one booking. */
export const GROUP = "account, booked, currency, direction, amount";

/** Stands for the description where only its equality matters. */
export const TEXT_DIGEST =
  "left(encode(sha256(convert_to(nullif(description, ''), 'UTF8')), 'base64'), 22)";

/** What version 3 added. */
export const DETAILS =
  "value_date, counterparty, counterparty_iban, end_to_end_id, creditor_reference";

export const SIGNED = "case direction when 'debit' then -amount else amount end";

/** The primary key, in the order in which bookings are listed. */
export const ORDER = "booked, account, currency, statement, page, position";

/** A row as a `Booking`. Dates and amounts leave as text, which the drivers do not convert. */
export const BOOKING = `account, to_char(booked, 'YYYY-MM-DD') as booked,
  to_char(value_date, 'YYYY-MM-DD') as "valueDate", (${SIGNED})::text as amount, currency,
  counterparty, counterparty_iban as "counterpartyIban", reference, end_to_end_id as "endToEndId",
  creditor_reference as "creditorReference", description, json_build_array(${ORDER})::text as key`;
