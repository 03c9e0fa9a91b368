// A simulated bank. From a true ledger it issues the files that a customer might download.
import { balances, bal, camt, ntry, page, paidBy, stmt, times } from "./statements.js";

const DAYS = 4;
const SLOTS = [
  ["00:00:00", "09:59:59"],
  ["10:00:00", "13:59:59"],
  ["14:00:00", "23:59:59"],
];
const dayText = (day) => `2026-03-${String(day + 2).padStart(2, "0")}`;
const netOf = (bookings) => bookings.reduce((sum, { amount }) => sum + amount, 0);

function randomOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor((((state ^ (state >>> 15)) >>> 0) / 2 ** 32) * count);
  };
  const pick = (...items) => items[below(items.length)];
  const shuffled = (items) =>
    items
      .map((item) => [below(1e9), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { below, pick, shuffled, chance: (percent) => below(100) < percent };
}

export function totalsOf(bookings) {
  const sum = (sign) => Math.abs(netOf(bookings.filter(({ amount }) => amount * sign > 0)));
  return { credit: sum(1).toFixed(2), debit: sum(-1).toFixed(2) };
}

/** The bookings that bring each day back to its opening balance, as in a cash pool. */
function sweepsOf(ledger) {
  return Array.from({ length: DAYS }, (_, day) => {
    const amount = -netOf(ledger.filter(({ slot }) => Math.floor(slot / 3) === day));
    return { id: 200 + day, slot: 3 * day + 2, amount, payer: "Pool" };
  }).filter(({ amount }) => amount !== 0);
}

/**
 * One account's history. `runs` are the imports, and `truth` the bookings that their files mention.
 * With `isComplete`, camt.053 statements cover all days. With `isCorrected`, one was first sent wrong.
 * A `quirk` is "sweeps", "skips empty statements", "resends under a new id" or "stamps all alike".
 */
export function simulate(seed, { isComplete, isCorrected = false, quirk }) {
  const { below, pick, shuffled, chance } = randomOf(seed);
  const style = {
    references: pick("unique", "counted", "word", "none"),
    perDay: pick(1, 3),
    period: pick("true", "true", "whole day", "none"),
    isNumbered: chance(50),
    pageSize: pick(2, 99, 99),
    hasPageIds: chance(20),
    isTerse: chance(30),
  };
  // Few values, so that many bookings are equal and balances come again. A slot is a third of a day.
  const ledger = Array.from({ length: 6 + below(20) }, (_, id) => ({
    id,
    slot: below(3 * DAYS),
    amount: pick(50, 50, -50, -50, 7),
    payer: pick("North", "North", "South"),
  }));
  if (quirk === "sweeps") ledger.push(...sweepsOf(ledger));
  ledger.sort((a, b) => a.slot - b.slot);

  let messages = 0;
  /** The files of one download of the slots from `start` up to `end`. */
  function issue({ kind = "053", id, number, start, end, book = ledger, only, delay = 0 }) {
    const own = only ?? book.filter(({ slot }) => start <= slot && slot < end);
    const [first, last] = [start, end - 1].map((slot) => dayText(Math.floor(slot / 3)));
    const [from, to] = [SLOTS[start % 3][0], SLOTS[(end - 1) % 3][1]];
    const isLate = quirk === "stamps all alike" && kind === "053";
    const made = Date.parse(isLate ? "2026-03-09T08:00Z" : `${last}T${to}Z`) + 1000 + delay * 36e5;
    const entries = own.map(({ id, slot, amount, payer }, index) =>
      ntry({
        amount: String(Math.abs(amount)),
        direction: amount < 0 ? "DBIT" : "CRDT",
        day: dayText(Math.floor(slot / 3)),
        ref: { unique: `2026-${id}`, counted: `${index + 1}`, word: "ATM" }[style.references],
        more: kind === "054" && style.isTerse ? "" : paidBy(payer),
      }),
    );
    const opening = 100 + netOf(book.filter(({ slot }) => slot < start));
    const closing = opening + netOf(own);
    const period = {
      true: times(`${first}T${from}`, `${last}T${to}`),
      "whole day": times(`${first}T00:00:00`, `${last}T23:59:59`),
      none: "",
    }[kind === "054" ? "none" : style.period];
    const figures = {
      "053": balances(opening, closing, first, last),
      "052": style.isTerse ? "" : bal("OPBD", opening, first) + bal("ITBD", closing, last),
      "054": "",
    }[kind];
    const sequence = style.isNumbered && number ? `<ElctrncSeqNb>${number}</ElctrncSeqNb>` : "";
    const size = kind === "053" ? style.pageSize + (delay > 0 ? below(2) : 0) : 99;
    const count = Math.max(Math.ceil(entries.length / size), 1);
    const files = Array.from({ length: count }, (_, index) => {
      const created = `<CreDtTm>${new Date(made).toISOString().slice(0, 19)}</CreDtTm>`;
      const more = (count > 1 ? page(index + 1, index + 1 === count) : "") + sequence + created;
      const part = entries.slice(index * size, (index + 1) * size);
      const ownId = style.hasPageIds && index > 0 ? `${id}/${index}` : id;
      const text = camt([stmt(part, { id: ownId, more: more + period + figures })], { kind });
      return text.replace(">M<", `>M${++messages}<`);
    });
    return { files, own };
  }

  const length = 3 / style.perDay;
  const isNeeded = ({ start, end }) =>
    end === 3 * DAYS || ledger.some(({ slot }) => start <= slot && slot < end);
  const statements = Array.from({ length: DAYS * style.perDay }, (_, index) => {
    return { id: `S${index}`, start: index * length, end: (index + 1) * length };
  })
    .filter((plan) => quirk !== "skips empty statements" || isNeeded(plan))
    .map((plan, index) => ({ ...plan, number: index + 1 }));
  const monthly = { id: "March", number: 3, start: 0, end: 3 * DAYS };
  const hasMonthly = isComplete && chance(40);
  const mayLack = !isComplete || (hasMonthly && chance(50));
  const plans = statements.filter(() => !(mayLack && chance(25)));
  if (hasMonthly) plans.push(monthly);
  const suffix = quirk === "resends under a new id" ? "b" : "";
  const resent = plans.filter(() => chance(20));
  plans.push(...resent.map((plan) => ({ ...plan, id: plan.id + suffix, delay: 30 })));
  if (isCorrected) {
    const index = plans.findIndex((plan) => plan === (hasMonthly ? monthly : statements.at(-1)));
    const book = [...ledger, { id: 99, slot: 3 * DAYS - 1, amount: 13, payer: "West" }];
    plans.push({ ...plans[index], book });
    plans[index] = { ...plans[index], delay: 20 };
  }
  if (chance(40)) {
    const isCumulative = chance(50);
    for (let slot = 0; slot < 3 * DAYS; slot++) {
      const start = isCumulative ? slot - (slot % 3) : slot;
      if (chance(60)) plans.push({ kind: "052", id: `R${slot}`, start, end: slot + 1 });
    }
  }
  for (const booking of chance(50) ? ledger.filter(() => chance(60)) : []) {
    const { id, slot } = booking;
    const plan = { kind: "054", id: `N${id}`, start: slot, end: slot + 1, only: [booking] };
    plans.push({ ...plan, delay: -1 }, ...(chance(10) ? [{ ...plan, delay: 30 }] : []));
  }

  const issued = plans.map(issue);
  const files = shuffled(issued.flatMap((download) => download.files));
  const count = 1 + below(3);
  const runs = Array.from({ length: count }, (_, run) => files.filter((_, i) => i % count === run));
  const truth = ledger.filter((booking) => issued.some(({ own }) => own.includes(booking)));
  return { seed, style, runs, truth };
}
