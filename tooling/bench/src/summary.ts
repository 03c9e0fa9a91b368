import type { Comparison, PeerScore } from "./comparison.js";
import { figure, ratio, type Results, table } from "./report.js";

/** What users do, and the titles of the comparisons that measure it. */
const JOBS: [job: string, titles: RegExp][] = [
  ["XML into typed records", /^(Orders|camt\.053|Wiki pages)\b/],
  ["XML into plain objects", /plain object/i],
  ["XML into a tree", /^A whole tree/],
  ["Small XML documents", /^Replies/],
  ["Writing XML", /^Writing/],
  ["Editing XML", /^One edit,/],
  ["Reading by a schema", /^Reading /],
  ["Validating", /^Validating /],
  ["Building a range index", /^Index build/],
  ["Searching a range index", /^Index search/],
  ["Building a range set", /^Set,/],
  ["Changing a collection", / changes$/],
  ["Reading ISO intervals", /ISO intervals/],
  ["Wall times into instants", /wall times/],
  ["Business time", /^A deadline/],
  ["Remote calls", /^Calls, \d+ in flight($|, with)/],
  ["Cold imports", /^Importing @/],
];

/** A comparison with its fastest peer alone. */
function againstFastest(comparison: Comparison): Comparison {
  const fastest = comparison.peers
    .filter(({ name }) => !name.startsWith("ours"))
    .reduce((best, peer): PeerScore => (peer.value > best.value ? peer : best));
  return { ...comparison, peers: [fastest] };
}

/** Our speed as a multiple of the first peer's. */
export const lead = (comparison: Comparison): number => ratio(comparison, comparison.peers[0]!);

/** One job's cases against their fastest peers. */
export interface JobSummary {
  job: string;
  best: Comparison;
  worst: Comparison;
}

export function summarize(results: Results[]): JobSummary[] {
  const comparisons = results.flatMap((result) => result.comparisons).map(againstFastest);
  return JOBS.map(([job, titles]) => {
    const cases = comparisons
      .filter(({ title }) => titles.test(title))
      .sort((a, b) => lead(a) - lead(b));
    if (cases.length === 0)
      throw new Error(`No comparison measures "${job}". Are the public samples there?`);
    return { job, worst: cases[0]!, best: cases.at(-1)! };
  });
}

export function summaryTable(jobs: JobSummary[]): string {
  const rows = jobs.map(({ job, best, worst }) => [
    job,
    worst.peers[0]!.name,
    best === worst ? "" : `${figure(lead(best))}×`,
    `**${figure(lead(worst))}×**`,
    best === worst ? "" : worst.title,
  ]);
  return table(["Job", "Fastest peer", "At best", "At worst", "Worst case"], rows).join("");
}
