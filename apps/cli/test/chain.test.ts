import { expect, it } from "vitest";
import { writeChain } from "../../../bench/chain-files.mjs";
import { workspace } from "../../../test/support/cli.js";

it("mines a chain of folders that is deeper than the call stack", () => {
  const { folder, output } = workspace();
  writeChain(folder, 12_000);
  expect(output("mine", "tables")).toMatch(/Doc\n {2}when subject in resource\.folder\.parent\*\.owner;\n$/);
});
