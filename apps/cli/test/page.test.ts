import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { describe, expect, it, onTestFinished } from "vitest";
import { executablePath } from "../../../test/support/chromium.js";
import { repoPath, workspace } from "../../../test/support/cli.js";

if (!executablePath) console.warn('skipped "the review page": Chromium is not installed');

describe.skipIf(!executablePath)("the review page", () => {
  /** Opens the page that a command writes. `faults` gathers its errors, dialogs and requests. */
  async function open(files, args, width = 1280) {
    const { output, path } = workspace(files);
    output(...args, "report.html");
    const browser = await chromium.launch({ executablePath });
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width, height: 800 } });
    const faults = [];
    page.on("request", (request) => request.url().endsWith("report.html") || faults.push(request.url()));
    for (const event of ["pageerror", "console", "dialog"])
      page.on(event, (fault) => faults.push(String(fault)));
    await page.goto(pathToFileURL(path("report.html")).href);
    return { page, faults, shown: () => page.locator(".rule:visible h3").allTextContents() };
  }

  it("leads with the verdict, and searches, filters and marks paths by keyboard", async () => {
    const { page, faults, shown } = await open({}, ["mine", repoPath("examples/exports"), "--report"]);
    expect(await page.locator("h2").first().textContent()).toMatch(/^Exact/);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("/");
    await page.keyboard.type("auditor contract");
    expect(await shown()).toEqual(["Rule 4"]);
    await press("Control+a", "Backspace", "Tab", "Tab", "ArrowDown");
    expect(await shown()).toEqual(["Rule 1"]);
    await press("Tab", "Tab", "Enter");
    const marked = await page
      .locator(".edge.on")
      .evaluateAll((edges) => edges.map((edge) => edge.dataset.part));
    expect(marked).toEqual(["Document.project", "Project.team", "User.role", "User.team"]);
    await press("Tab", "Enter");
    expect(await page.locator("#rule-1 details li").first().isVisible()).toBe(true);
    expect(faults).toEqual([]);
  });

  it("fits a phone, with a reference beside the policy", async () => {
    const { page } = await open({}, ["mine", repoPath("examples/emr.oral"), "--report"], 360);
    expect(await page.locator("#comparison tbody tr").count()).toBe(6);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    for (const button of await page.locator(".rule button").all()) {
      await button.dispatchEvent("click");
      const outside = await page
        .locator(".node.on")
        .evaluateAll((nodes) =>
          nodes
            .map((node) => node.getBoundingClientRect())
            .filter(({ left, right }) => left < 0 || right > 360),
        );
      expect(outside).toEqual([]);
    }
  });

  it("keeps markup in ids and actions as text", async () => {
    const names = ["</script><img src=x onerror=alert(1)>", "\"'><b id=bold>", "a\\b &amp; <!--"];
    const acl = names
      .map((name) =>
        Array(3)
          .fill(`"${name.replaceAll('"', '""').replace(";", "")}"`)
          .join(),
      )
      .join("\n");
    const { page, faults, shown } = await open({ "<i>acl.csv": acl }, ["mine", "<i>acl.csv", "--report"]);
    expect(await page.locator("img, i, #bold").count()).toBe(0);
    await page.fill("#search", names[0]);
    expect(await shown()).toHaveLength(1);
    expect(faults).toEqual([]);
  });
});
