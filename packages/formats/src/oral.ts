import { printDataset, printRules } from "@orebac/grammar/printer";
import type { ClassModel, Fragment, Rule } from "@orebac/model";
import type { Reader, SourceFile, Writer } from "./contracts.js";

export const oralReader: Reader = {
  name: "oral",
  extensions: [".oral"],
  async read(file: SourceFile): Promise<Fragment> {
    // The parser's runtime is slow to load, and other formats never need it.
    const { parseOral } = await import("@orebac/grammar");
    return parseOral(file.text(), file.path);
  },
};

export const oralWriter: Writer = {
  name: "oral",
  extension: ".oral",
  writeRules: (rules: readonly Rule[], classes: ClassModel): string => printRules(rules, classes),
  writeDataset: printDataset,
};
