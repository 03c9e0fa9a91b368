import { dateText } from "./date-text.js";

test("a date is written as toJSON writes it", () => {
  const edges = [0, Date.UTC(1000, 0), Date.UTC(10_000, 0), 8.64e15, -8.64e15, NaN];
  const spread = Array.from({ length: 5000 }, (_, step) => -7e13 + step * 71_234_567_891);
  const dates = [...edges, ...edges.map((time) => time - 1), ...spread].map(
    (time) => new Date(time),
  );
  expect(dates.map(dateText)).toEqual(dates.map((date) => date.toJSON()));
});
