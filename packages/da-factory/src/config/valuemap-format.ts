import { Value } from "@x/value";

function trim(text: string): string {
  return Value.of(text).getString();
}

/** Reads the format of ProgramixGenericLib's `ValueMap`, which has no escapes. */
export function* readValueMap(text: string): Iterable<[string, string]> {
  let entry = "";
  // The added blank line ends an entry that the last line continues.
  for (const untrimmed of [...text.split(/\r\n?|\n/), ""]) {
    const line = trim(untrimmed);
    if (entry === "" && line.startsWith("#")) continue;
    entry += line.endsWith("\\") ? line.slice(0, -1) : line;
    if (entry === "" || (line.endsWith("\\") && !line.endsWith("\\\\"))) continue;
    const equals = entry.includes("=") ? entry.indexOf("=") : entry.length;
    yield [trim(entry.slice(0, equals)), trim(entry.slice(equals + 1))];
    entry = "";
  }
}
