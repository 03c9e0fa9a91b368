import { HOUR, toFields } from "../calendar/epoch-day.js";

/** RFC 2822 defines these. Elsewhere CST may be China's, and PST the Philippines'. */
const RFC_2822_ZONE = /^([ECMP])([SD])T$/;

/**
 * The hours of each abbreviation to which the IANA database gives one offset and no other. WIT is
 * left out: it is eastern Indonesia's, but older systems write it for the west.
 */
// prettier-ignore
export const ONE_MEANING: Readonly<Record<string, number>> = {
  WET: 0, WEST: 1, CET: 1, CEST: 2, MET: 1, MEST: 2, EET: 2, EEST: 3, MSK: 3,
  WAT: 1, CAT: 2, SAST: 2, EAT: 3,
  PKT: 5, WIB: 7, WITA: 8, HKT: 8, JST: 9, KST: 9,
  AWST: 8, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13,
  HST: -10, HDT: -9, AKST: -9, AKDT: -8,
};

/** The first whole year of an abbreviation's present meaning. The database vouches for 1970 on. */
export function firstYearOf(abbreviation: string): number {
  return { MSK: 2015, KST: 2019 }[abbreviation] ?? 1970;
}

/** The offset that an abbreviation in capitals stands for on a day, or null if that is in doubt. */
export function offsetOfAbbreviation(
  abbreviation: string,
  epochDay: number,
  isRfc2822: boolean,
): number | null {
  const [, region, season] = RFC_2822_ZONE.exec(abbreviation) ?? [];
  if (region !== undefined) {
    return isRfc2822 ? ((season === "S" ? -5 : -4) - "ECMP".indexOf(region)) * HOUR : null;
  }
  const hours = ONE_MEANING[abbreviation];
  if (hours === undefined || toFields(epochDay).year < firstYearOf(abbreviation)) return null;
  return hours * HOUR;
}
