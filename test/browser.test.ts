import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { expect, it, onTestFinished } from "vitest";
import { executablePath } from "./support/chromium.js";
import { repoPath } from "./support/cli.js";
import { mineHardCover } from "./support/hard-cover.js";

if (!executablePath) console.warn('skipped "mines in a page": Chromium is not installed');

const example = /```js\n(.*?)```/s.exec(readFileSync(repoPath("docs/library.md"), "utf8"))[1];
const packages = ["model", "grammar", "evaluator", "metrics", "cover", "greedy", "evolutionary"];

/** Bundles the built packages as a user would. The engine's folder only lends its links to them. */
async function bundle(contents) {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: repoPath("packages/engine") },
    nodePaths: [repoPath("packages/engine/node_modules")],
    bundle: true,
    platform: "browser",
    format: "esm",
    write: false,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

it("bundles every export of the core packages and the miners, with no shims", async () => {
  const text = await bundle(packages.map((name) => `export * as ${name} from "@orebac/${name}";`).join("\n"));
  expect(text.match(/function mine(Cover|Greedy|Evolutionary)\(/g)).toHaveLength(3);
});

it.skipIf(!executablePath)("mines in a page: the manual's example, and what needs the solver", async () => {
  const content = await bundle(`${example}
    import { mine as greedy } from "@orebac/greedy";
    import { mine as evolutionary } from "@orebac/evolutionary";
    import { mineHardCover } from "../../test/support/hard-cover.ts";
    const parameters = { searchGenerations: 20, improvementGenerations: 5 };
    for (const other of [greedy, evolutionary]) {
      const mined = await other(aclFromRows(objects, grants), { parameters, signal: new AbortController().signal });
      console.log(printRules(mined.rules, objects.classes));
    }
    globalThis.result = await mineHardCover();`);
  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const printed = [];
  page.on("console", (message) => printed.push(message.text().trim()));
  const failure = new Promise((_, reject) => page.on("pageerror", reject));
  await page.addScriptTag({ content, type: "module" });
  const result = await Promise.race([failure, page.waitForFunction("globalThis.result")]);

  expect(printed).toEqual(Array(3).fill("permit User to edit on Doc\n  when subject = resource.owner;"));
  const inPage = await result.jsonValue();
  // Only the solver can prove this choice the best.
  expect(inPage.statistics.provedBest).toBe(true);
  expect(inPage).toEqual(await mineHardCover());
});
