import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { checkExport, type Engine, PluginError } from "@orebac/engine";
import { type Acl, type Dataset, InputError, normalizeRules, type Random } from "@orebac/model";
import type { Plugin } from "@orebac/plugin";
import { ensure } from "./violation.js";

/** Each writer repeats itself, and the plugin's reader of the same name gives back what it wrote. */
export async function checkWriterLaws(engine: Engine, plugin: Plugin, dataset: Dataset): Promise<void> {
  const { objects, rules } = dataset;
  for (const { name } of plugin.writers ?? []) {
    const who = `writers:${name}`;
    const writer = engine.writer(name);
    const write = (): string[] => [writer.writeDataset(dataset), writer.writeRules(rules, objects.classes)];
    const texts = write();
    ensure(isDeepStrictEqual(texts, write()), who, "the same policy must give the same text", texts);
    if (!plugin.readers?.some((reader) => reader.name === name)) continue;
    const read = await loadText(engine, `sample${writer.extension}`, texts[0]);
    const isSame = isDeepStrictEqual(
      [read.objects.all, normalizeRules(read.rules)],
      [objects.all, normalizeRules(rules)],
    );
    ensure(isSame, who, "what it writes must read back", texts[0]);
  }
}

/** Each sample file loads. A reader that has none, and no writer either, must at least answer for an empty file. */
export async function checkReaderLaws(
  engine: Engine,
  plugin: Plugin,
  files: Readonly<Record<string, string>>,
): Promise<void> {
  for (const [name, text] of Object.entries(files)) await loadText(engine, name, text);
  for (const reader of plugin.readers ?? []) {
    const endings = "extensions" in reader ? reader.extensions : [];
    const hasSample = endings.some((ending) => Object.keys(files).some((name) => name.endsWith(ending)));
    if (hasSample || endings.length === 0 || plugin.writers?.some(({ name }) => name === reader.name))
      continue;
    await loadText(engine, `empty${endings[0]}`, "").catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      ensure(
        !error.message.includes(`plugin ${JSON.stringify(plugin.name)}`),
        `readers:${reader.name}`,
        "an empty file must give findings or an InputError (or give a sample in `files`)",
        error.message,
      );
    });
  }
}

/** An export decides every request as the rules do, if it can be asked. */
export async function checkExporterLaws(
  engine: Engine,
  plugin: Plugin,
  dataset: Dataset,
  acl: Acl,
  random: Random,
): Promise<void> {
  for (const { name } of plugin.exporters ?? []) {
    const made = await Promise.resolve(engine.exporter(name).export(dataset)).catch((error: unknown) => {
      // It may refuse what has no translation.
      if (error instanceof PluginError || !(error instanceof InputError)) throw error;
    });
    if (!made?.open) continue;
    const decide = await made.open();
    const { extra, missing } = checkExport(decide, dataset.rules, acl, {
      random,
      denials: Infinity,
    });
    decide.close?.();
    ensure(extra.size + missing.size === 0, `exporters:${name}`, "an export must grant what the rules do", {
      rules: dataset.rules,
      extra: extra.size,
      missing: missing.size,
    });
  }
}

async function loadText(
  engine: Engine,
  name: string,
  text: string,
  isLog: boolean = false,
): Promise<Dataset> {
  const folder = await mkdtemp(join(tmpdir(), "orebac-conformance-"));
  try {
    const path = join(folder, name);
    await writeFile(path, text);
    return await engine.load([path], isLog ? { log: path } : {});
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Every reading of a known log is parsed whenever a log is read, so any log shows a fault in one. */
export async function checkLogReadingLaws(engine: Engine, plugin: Plugin): Promise<void> {
  if (plugin.logReadings?.length)
    await loadText(engine, "log.csv", "user,resource,action\nann,a,read\n", true);
}
