// Turns policies/*.oral into a module, so that the package needs no file at run time and can be bundled.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const texts = readdirSync("policies").map((file) => [
  file.replace(/\.oral$/, ""),
  readFileSync(`policies/${file}`, "utf8"),
]);
mkdirSync("src/generated", { recursive: true });
writeFileSync(
  "src/generated/policies.ts",
  `export const policyTexts: Readonly<Record<string, string>> = ${JSON.stringify(Object.fromEntries(texts))};\n`,
);
