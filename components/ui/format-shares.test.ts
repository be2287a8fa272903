import { expect, test } from "vitest";
import { formatShares } from "./format-shares.ts";

test.each([
  [[1, 7], 0, ["13%", "87%"]],
  [[1, 1, 4], 0, ["17%", "17%", "66%"]],
  [[1, 1, 1], 1, ["33.4%", "33.3%", "33.3%"]],
  [[999, 1, 0], 0, [">99%", "<1%", "0%"]],
  [[5, 0], 0, ["100%", "0%"]],
  [[0, 0], 0, ["0%", "0%"]],
])("the shares of %j add up to 100, and only none and all read as such", (parts, decimals, shown) => {
  expect(formatShares(parts, { decimals })).toEqual(shown);
});
