import { spawnSync } from "node:child_process";

/** The browser that pages are tested in, if there is one. */
export const executablePath =
  process.env.CHROMIUM ??
  spawnSync("sh", ["-c", "command -v chromium || command -v chromium-browser"], {
    encoding: "utf8",
  }).stdout?.trim();
