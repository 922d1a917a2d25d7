import { interpretAttributes } from "@orebac/tables";
import type { Reader } from "../contracts.js";
import { parseAbac } from "./syntax.js";

export const abacReader: Reader = {
  name: "abac",
  extensions: [".abac"],
  read: (file, { language }) => interpretAttributes(parseAbac(file.text(), file.path), language),
};
