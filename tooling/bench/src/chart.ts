import { figure, ratio, type Results } from "./report.js";

const WIDTH = 960;
const ROW = 19;
const PLOT_LEFT = 560;
const PLOT_RIGHT = WIDTH - 50;

function text(x: number, y: number, content: string, attributes = ""): string {
  const escaped = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

/** Draws our speed as a multiple of each peer's, on a logarithmic scale, as SVG. */
export function chart(suites: Results[]): string {
  const ratios = suites.flatMap(({ comparisons }) =>
    comparisons.flatMap((comparison) => comparison.peers.map((peer) => ratio(comparison, peer))),
  );
  const [least, most] = [Math.log(Math.min(0.3, ...ratios)), Math.log(Math.max(10, ...ratios))];
  const x = (value: number): number =>
    Math.round(PLOT_LEFT + ((PLOT_RIGHT - PLOT_LEFT) * (Math.log(value) - least)) / (most - least));

  const shapes: string[] = [];
  let y = 40;
  for (const { title, comparisons } of suites.filter((suite) => suite.comparisons.length > 0)) {
    shapes.push(text(12, (y += ROW * 1.5), title, 'font-weight="bold"'));
    for (const comparison of comparisons) {
      shapes.push(text(12, y + ROW, comparison.title));
      for (const peer of comparison.peers) {
        y += ROW;
        const value = ratio(comparison, peer);
        const [left, right] = [x(Math.min(1, value)), x(Math.max(1, value))];
        const fill = value >= 1 ? "#2b6cb0" : "#a0aec0";
        shapes.push(
          text(PLOT_LEFT - 8, y, peer.name, 'text-anchor="end" fill="#555"'),
          `<rect x="${left}" y="${y - 11}" width="${right - left}" height="13" fill="${fill}"/>`,
          text(right + 5, y, `${figure(value)}×`),
        );
      }
    }
  }

  const grid = [1, 10, 100, 1000, 10_000]
    .filter((value) => x(value) <= PLOT_RIGHT)
    .flatMap((value) => [
      `<path d="M${x(value)} 50V${y + 8}" stroke="${value === 1 ? "#555" : "#ddd"}"/>`,
      text(x(value), 44, `${figure(value)}×`, 'text-anchor="middle" fill="#555"'),
    ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 20}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="white"/>',
    text(12, 24, "Our speed as a multiple of each peer's (logarithmic)", 'font-size="15"'),
    ...grid,
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
