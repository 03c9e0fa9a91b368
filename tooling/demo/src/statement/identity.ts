import { createHash } from "node:crypto";

/** What banks write where they have no reference, in capitals and without punctuation. */
const PLACEHOLDER =
  /^(NOT(PROVIDED|AVAILABLE|APPLICABLE|GIVEN|SET|USED)|NON?REF(ERENCE)?|NONE|NULL|NIL|NA|UNKNOWN|EMPTY|0*|X+)$/;

/** The reference, or undefined if it is missing or only a placeholder. */
export function realReference(text: string | undefined): string | undefined {
  const bare = text?.replace(/[^\p{L}\p{N}]/gu, "").toUpperCase() ?? "";
  return PLACEHOLDER.test(bare) ? undefined : text;
}

export const REFERENCE_PREFIX = "ref:";

/** Whether it is a reference that may be unique: not a word such as `ATM`, nor a count such as 17. */
export function isTelling(identity: string | null): boolean {
  return /^ref:(?!0*\d{1,4}$).*\d/.test(identity ?? "");
}

/** An IBAN in capitals and without blanks. Any other id stays as it is. */
export function normalAccount(text: string): string {
  const bare = text.replace(/\s/g, "").toUpperCase();
  return /^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(bare) ? bare : text;
}

/** 132 bits of the SHA-256 of the value's JSON. Digests are stored, so this never changes. */
export function digestOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("base64url").slice(0, 22);
}

/** Equal for texts that differ only in blanks and line breaks, or in how they are cut into lines. */
export function digestOfTexts(texts: string[][]): string {
  return digestOf(texts.map((lines) => lines.join("").replace(/\s+/g, "").normalize()));
}
