import { figure } from "./report.js";
import { type JobSummary, lead } from "./summary.js";

const WIDTH = 760;
const ROW = 24;
const TOP = 56;
const PLOT_LEFT = 200;
const PLOT_RIGHT = WIDTH - 110;

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
}

/** Draws each job's span from its worst case to its best, on a logarithmic scale, as SVG. */
export function chart(jobs: JobSummary[]): string {
  const ratios = jobs.flatMap(({ worst, best }) => [lead(worst), lead(best)]);
  const [least, most] = [Math.log(Math.min(0.5, ...ratios)), Math.log(Math.max(10, ...ratios))];
  const x = (value: number): number =>
    Math.round(PLOT_LEFT + ((PLOT_RIGHT - PLOT_LEFT) * (Math.log(value) - least)) / (most - least));
  const bottom = TOP + ROW * jobs.length;

  const grid = [0.5, 1, 2, 5, 10].flatMap((value) => [
    `<path d="M${x(value)} ${TOP}V${bottom + 10}" stroke="${value === 1 ? "#555" : "#ddd"}"/>`,
    text(x(value), TOP - 6, `${value}×`, 'text-anchor="middle" fill="#555"'),
  ]);
  const spans = jobs.flatMap(({ job, worst, best }, index) => {
    const y = TOP + ROW * (index + 1);
    const [low, high] = [lead(worst), lead(best)];
    const label = low === high ? `${figure(low)}×` : `${figure(low)} to ${figure(high)}×`;
    return [
      text(12, y, job),
      `<path d="M${x(low)} ${y - 4}H${x(high)}" stroke="#2b6cb0" stroke-width="10" stroke-linecap="round"/>`,
      text(x(high) + 10, y, label),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 20}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="white"/>',
    text(12, 24, "Our speed as a multiple of the fastest peer's (logarithmic)", 'font-size="15"'),
    ...grid,
    ...spans,
    "</svg>\n",
  ].join("\n");
}
