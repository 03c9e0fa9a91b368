import { cpus, totalmem } from "node:os";
import type { Comparison, PeerScore, Reading } from "./comparison.js";

/** A suite's title with what it measured. */
export interface Results {
  title: string;
  comparisons: Comparison[];
  readings?: Reading[];
}

export function ratio({ ours }: Comparison, peer: PeerScore): number {
  return ours.value / peer.value;
}

export function figure(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

/** The titles of the results that fall short of what we have promised. */
export function misses({ comparisons, readings = [] }: Results): string[] {
  const slow = comparisons.filter((comparison) =>
    comparison.peers.some((peer) => ratio(comparison, peer) < (peer.target ?? 0)),
  );
  return [...slow, ...readings.filter(({ holds }) => !holds)].map(({ title }) => title);
}

export function table(header: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const lines = [header, header.map(() => "---"), ...rows];
  return [lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")];
}

function aim(wanted: number | undefined, reached: number): string {
  return wanted === undefined ? "" : `${figure(wanted)}×${reached < wanted ? ", missed" : ""}`;
}

/** A suite's results as Markdown tables. */
export function tables({ comparisons, readings = [] }: Results): string {
  const compared = comparisons.flatMap((comparison) =>
    comparison.peers.map((peer, index) => [
      index === 0 ? comparison.title : "",
      index === 0 ? `${figure(comparison.ours.value)} ${comparison.unit}` : "",
      peer.name,
      figure(peer.value),
      `**${figure(ratio(comparison, peer))}×**`,
      aim(peer.target, ratio(comparison, peer)),
      aim(peer.goal, ratio(comparison, peer)),
    ]),
  );
  const read = readings.map(({ title, value, holds }) => [
    title,
    value + (holds ? "" : ", missed"),
  ]);
  return [
    ...table(["Job", "Ours", "Peer", "Theirs", "Ratio", "Target", "Goal"], compared),
    ...table(["Measure", "Result"], read),
  ].join("\n\n");
}

export function machine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  const hardware = `${cpus().length} cores of ${cpus()[0]?.model.trim()}, ${memory} GiB of memory`;
  return `Measured with Node ${process.versions.node} on ${process.platform}, ${hardware}.`;
}

/** The page with what stands between a name's two markers replaced. */
export function replaceSection(page: string, name: string, content: string): string {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`The page has no ${open} … ${close} section`);
  return `${page.slice(0, start)}${open}\n\n${content}\n\n${page.slice(end)}`;
}
