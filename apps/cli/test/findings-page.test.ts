import { pathToFileURL } from "node:url";
import { writeCsv } from "@orebac/formats";
import { parsePolicy } from "@orebac/grammar";
import { Acl, meaningOf } from "@orebac/model";
import { writeReport } from "@orebac/report";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { executablePath } from "../../../test/support/chromium.js";
import { workspace } from "../../../test/support/cli.js";

if (!executablePath) console.warn('skipped "the page of findings": Chromium is not installed');

const HEADER = ["subject", "resource", "action", "finding", "confidence", "reason"];

/** Users and documents take turns among four teams, so the order of their ids hides the rule's blocks. */
function teams(size, more = "") {
  const members = Array.from(
    { length: size },
    (_, i) => `User u${i} { team: t${i % 4} } Doc d${i} { team: t${i % 4} }`,
  );
  const source = `class Team {} class User { team: Team } class Doc { team: Team }
    Team t0 {} Team t1 {} Team t2 {} Team t3 {} ${members.join("\n")} ${more}
    permit User to read on Doc when subject.team = resource.team;`;
  const { objects, rules } = parsePolicy(source);
  const finding = (kind, subject, resource, confidence, rest = {}) => ({
    kind,
    subject: objects.lookUp(subject)[0],
    resource: objects.lookUp(resource)[0],
    action: "read",
    confidence,
    reason: "unlike the others",
    ...rest,
  });
  /** The page for the ACL that has these findings, and these `accepted` ones. */
  const pageOf = (causes, accepted = []) => {
    const all = [...causes.flatMap(({ findings }) => findings), ...accepted];
    const lacking = new Acl(
      objects,
      all.filter(({ kind }) => kind === "lacking"),
    );
    const acl = new Acl(objects, [...meaningOf(objects, rules), ...all]).without(lacking);
    return writeReport(acl, rules, { causes });
  };
  return { source, finding, pageOf };
}

describe.skipIf(!executablePath)("the page of findings", () => {
  let browser: Awaited<ReturnType<typeof chromium.launch>>;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser.close());

  /** Opens a page, which must raise no error, dialog or request. */
  async function open(source, width = 1280) {
    const { path, read } = workspace({ "report.html": source });
    const page = await browser.newPage({ viewport: { width, height: 1000 } });
    const faults = [];
    page.on("request", (request) => /report\.html$|^blob:/.test(request.url()) || faults.push(request.url()));
    for (const event of ["pageerror", "console", "dialog"])
      page.on(event, (fault) => faults.push(String(fault)));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(pathToFileURL(path("report.html")).href);
    await page.waitForSelector("#audit:not([aria-busy])");
    const save = async (button = "#save") => {
      const [download] = await Promise.all([page.waitForEvent("download"), page.press(button, "Enter")]);
      expect(download.suggestedFilename()).toMatch(/^(accepted|to-mend)-\d{4}-\d\d-\d\d-\d{6}\.csv$/);
      await download.saveAs(path("accepted.csv"));
      return read("accepted.csv");
    };
    return { page, save, texts: (selector) => page.locator(selector).allTextContents() };
  }

  /** Where the matrix has the colour of a key in the legend, as [x, y]. */
  const pixels = (page, key) =>
    page
      .evaluate((key) => {
        const canvas = document.querySelector("canvas");
        const hex = getComputedStyle(canvas).getPropertyValue(`--${key}`);
        const wanted = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
        const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const found = [];
        for (let i = 0; i < data.length / 4; i++)
          if (data[4 * i + 3] === 255 && wanted.every((part, k) => data[4 * i + k] === part))
            found.push([i % width, Math.floor(i / width)]);
        return JSON.stringify(found);
      }, key)
      .then(JSON.parse);

  const { finding, pageOf } = teams(12);
  const causes = [
    {
      kind: "scattered",
      description: "Nothing in common",
      findings: [
        finding("lacking", "u1", "d5", 0.6, { rule: 1 }),
        finding("undecided", "u2", "d3", 0.1, { action: "sign" }),
      ],
    },
    {
      kind: "subject",
      description: "u0 has moved",
      findings: [finding("excess", "u0", "d1", 0.7), finding("excess", "u0", "d5", 0.9)],
    },
  ];

  it("leads with the audit, owns up to what it does not list, and fits a phone", async () => {
    const { page, texts } = await open(pageOf(causes, [finding("excess", "u3", "d0", 1)]), 360);
    expect(await page.textContent("h2")).toBe("Audit: 1 rule, 4 findings to review");
    expect(await texts("#verdict .looks b")).toEqual(["2 excess", "1 lacking", "1 undecided"]);
    expect(await page.textContent("#unlisted")).toContain("1 other difference ");
    expect(await page.locator(".inexact, .flag.extra").count()).toBe(0);
    expect(await texts(".cause .description")).toEqual(["u0 has moved", "Nothing in common"]);
    expect(await texts(".finding .confidence")).toEqual(["90%", "70%", "60%", "10%"]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    await page.click(".finding a");
    await page.waitForSelector("#rule-1.selected");
  });

  it("searches, filters, ticks and saves by keyboard", async () => {
    const { page, save, texts } = await open(pageOf(causes));
    await page.keyboard.type("/MOVED d1");
    expect(await texts(".finding label")).toEqual(["excess: u0 read d1 70%"]);
    for (const key of ["Tab", "Tab", "Tab", "Space"]) await page.keyboard.press(key);
    await page.press("#unfilter", "Enter");
    expect(await page.locator(".cause > input:indeterminate").count()).toBe(1);
    await page.selectOption("#layer", { label: "sign" });
    expect(await texts(".finding label")).toEqual(["undecided: u2 sign d3 10%"]);
    await page.press("#unfilter", "Enter");
    await page.selectOption("#kind", "lacking");
    await page.press(".finding input", "Space");
    expect(await page.textContent("#ticked")).toBe("2 ticked, 1 of them filtered out");
    expect(await save()).toBe(
      `${HEADER}\nu1,d5,read,lacking,0.6,unlike the others\nu0,d1,read,excess,0.7,unlike the others\n`,
    );
  });

  it("keeps markup and formulas as text, on the page and in the file", async () => {
    const names = ["</script><img src=x onerror=alert(1)>", "=1+1", "'@a", 'é, "b" <!--'];
    const { finding, pageOf } = teams(
      4,
      names.map((name) => `User ${JSON.stringify(name)} { team: t0 }`).join("\n"),
    );
    const findings = names.map((name) => finding("excess", name, "d1", 0.5, { action: name, reason: name }));
    const { page, save, texts } = await open(pageOf([{ kind: "resource", description: names[0], findings }]));
    expect(await texts(".finding code:first-of-type")).toEqual(names);
    await page.check(".cause > input");
    await page.hover(".finding");
    expect(await page.locator("img").count()).toBe(0);
    expect(await save()).toBe(
      writeCsv([HEADER, ...names.map((name) => [name, "d1", name, "excess", 0.5, name])]),
    );
  });

  it("draws a large ACL as blocks, with a lone exception in sight and under the pointer", async () => {
    const { finding, pageOf } = teams(400);
    const findings = [finding("excess", "u7", "d8", 0.9), finding("lacking", "u5", "d9", 0.8)];
    const { page, texts } = await open(pageOf([{ kind: "scattered", description: "Strays", findings }]));
    expect(await page.textContent("#scale")).toContain("2 subjects by 2 resources");
    const granted = await pixels(page, "granted");
    const filled = new Set(granted.map(String));
    const corners = granted.filter(([x, y]) => !filled.has(`${x - 1},${y}`) && !filled.has(`${x},${y - 1}`));
    // One for each team, and a few around the ring of the lacking grant.
    expect(corners.length).toBeGreaterThanOrEqual(4);
    expect(corners.length).toBeLessThan(20);
    expect(await pixels(page, "lacking")).not.toEqual([]);
    const [[x, y]] = await pixels(page, "excess");
    await page.hover("#matrix", { position: { x, y } });
    expect(await page.textContent("#pointed")).toContain("excess: u7 read d8 90%");
    await page.click("#matrix", { position: { x, y } });
    expect(await texts(".finding label")).toEqual(["excess: u7 read d8 90%"]);
  });

  it("holds 20,000 findings in a small page, shows a few at a time, and saves them all", async () => {
    const { finding, pageOf } = teams(200);
    const findings = Array.from({ length: 20_000 }, (_, i) =>
      finding("excess", `u${i % 200}`, `d${Math.floor(i / 200)}`, (i % 997) / 1000, {
        action: "edit",
        reason: `case ${i}.`,
      }),
    );
    const source = pageOf([{ kind: "scattered", description: "Strays", findings }]);
    expect(source.length).toBeLessThan(500_000);
    const { page, save, texts } = await open(source);
    await page.click(".cause .more");
    expect(await page.locator(".finding").count()).toBe(20);
    await page.check(".cause > input");
    await page.fill("#finding-search", "19999.");
    expect(await texts(".finding code")).toEqual(["u199", "d99"]);
    expect((await save()).trimEnd().split("\n")).toHaveLength(20_001);
  });

  it("matches a whole id exactly, and ticks only what is listed", async () => {
    const findings = ["d1", "d10", "d11"].map((id) =>
      finding("excess", "u0", id, 0.5, { reason: "unlike d1" }),
    );
    const { page, save, texts } = await open(pageOf([{ kind: "subject", description: "As d1", findings }]));
    await page.fill("#finding-search", "d1");
    expect(await texts(".finding label")).toEqual(["excess: u0 read d1 50%"]);
    await page.check(".cause > input");
    expect(await save()).toBe(`${HEADER}\nu0,d1,read,excess,0.5,unlike d1\n`);
  });

  it("keeps decisions over a reload, saves and prints them, and loads them back", async () => {
    const { page, save, texts } = await open(pageOf(causes));
    await page.getByLabel("Mend excess u0 read d1").click();
    await page.getByLabel("Note on excess u0 read d1").fill('=1+1, "x"');
    await page.getByLabel("Mend lacking u1 read d5").click();
    await page.getByLabel("Accept 2 findings: u0 has moved").click();
    await page.reload();
    await page.waitForSelector("#audit:not([aria-busy])");
    expect(await texts("#ticked, #unsaved")).toEqual([
      "1 ticked; 2 to mend",
      "Unsaved: 1 change to the ticks, 2 changes to the list to mend.",
    ]);
    const files = [await save(), await save("#save-mends")];
    expect(files[1]).toBe(
      `grantee,resource,action,change,note\nu1,d5,read,add,""\nu0,d1,read,revoke,"'=1+1, ""x"""\n`,
    );
    expect(await page.textContent("#unsaved")).toBe("");

    const other = await open(pageOf(causes));
    const load = async (text, message) => {
      await other.page.setInputFiles("#file", {
        name: "a.csv",
        mimeType: "text/csv",
        buffer: Buffer.from(text),
      });
      await other.page.getByText(message).waitFor();
    };
    await load("a,b", "Nothing was loaded");
    await load(`\ufeff${files[0]}u9,d9,read\r\n`.replaceAll(",", ";"), "Loaded 1 tick. Left out: 1 row");
    await load(
      `Review, May\n${files[0].replaceAll(",", ", ")}  \nu8,d8,read`,
      "page, such as “u8, d8, read”",
    );
    expect(await other.page.textContent("#loaded")).toContain("Loaded 1 tick. Left out: 1 row");
    await load(files[1], "Loaded 2 marks.");
    expect([await other.save(), await other.save("#save-mends")]).toEqual(files);

    await page.emulateMedia({ media: "print" });
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    expect(await texts(".finding:visible p b")).toEqual([
      "Accepted.",
      'To revoke. =1+1, "x"',
      "To add. ",
      "",
    ]);
  });

  it("brings a clicked mark's finding into view, and has filters that agree with the lists", async () => {
    const { page, texts } = await open(pageOf(causes), 360);
    await page.setViewportSize({ width: 360, height: 500 });
    const [[x, y]] = await pixels(page, "lacking");
    await page.click("#matrix", { position: { x, y } });
    const box = await page.locator(".finding").boundingBox();
    expect([box.y > 0, box.y + box.height <= 501]).toEqual([true, true]);
    await page.selectOption("#tags", "extra");
    expect(await texts(".rule:visible h3")).toEqual(["Rule 1"]);
    await page.selectOption("#tags", "ids");
    await page.selectOption("#kind", "lacking");
    await page.goto("about:blank");
    await page.goBack();
    await page.waitForSelector("#audit:not([aria-busy])");
    expect([await page.inputValue("#kind"), await page.inputValue("#tags")]).toEqual(["", ""]);
    expect(await page.locator(".finding, .rule:visible").count()).toBe(5);
  });

  it("saves a file whose findings audit does not raise again, round after round", async () => {
    const names = ["=1+1", "'@a", 'é, "b"', "plain"];
    const { source } = teams(8, names.map((name) => `User ${JSON.stringify(name)} { team: t0 }`).join("\n"));
    const { output, read, write } = workspace({ "app.oral": source });
    write("acl.csv", output("acl", "app.oral") + writeCsv(names.map((name) => [name, "d1", "read"])));
    const audit = ["audit", "app.oral", "--acl", "acl.csv", "--policy", "app.oral"];
    output(...audit, "--report", "report.html");
    const { page, save } = await open(read("report.html"));
    for (const name of names.slice(0, -1)) await page.getByLabel(`Accept excess ${name} read d1`).check();
    write("accepted.csv", await save());
    output(...audit, "--accepted", "accepted.csv", "--findings", "left.csv", "--report", "second.html");
    expect(read("left.csv").trimEnd().split("\n").slice(1)).toEqual([
      expect.stringMatching(/^plain,d1,read,excess,/),
    ]);
    const second = await open(read("second.html"));
    await second.page.getByLabel("Mend excess plain read d1").click();
    write("mend.csv", await second.save("#save-mends"));
    expect(() => output(...audit, "--accepted", "mend.csv")).toThrow();
    await second.page.getByLabel("Mend excess plain read d1").click();
    await second.page.getByLabel("Accept excess plain read d1").check();
    write("second.csv", await second.save());
    output(...audit, "--accepted", "second.csv", "--findings", "none.csv");
    expect(read("none.csv")).toBe(`${HEADER}\n`);
  });
});
