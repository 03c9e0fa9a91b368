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
