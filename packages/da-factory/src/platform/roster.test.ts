import { Roster } from "./roster.js";

test("items leave in any order, and leaving twice takes no other along", () => {
  const roster = new Roster();
  const seats = ["a", "b", "c", "d"].map((item) => roster.add(item));
  const left = [0, 0, 3, 2, 3, 1].map((index) => {
    roster.remove(seats[index]);
    return roster.items().sort().join("");
  });
  expect([left, roster.size]).toEqual([["bcd", "bcd", "bc", "b", "b", ""], 0]);
});
