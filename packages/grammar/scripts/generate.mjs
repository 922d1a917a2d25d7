// Generates the lexer and parser from Oral.g4 into src/generated.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const cwd = fileURLToPath(new URL("..", import.meta.url));
// Started through Node, since the shim in node_modules/.bin needs a shell on Windows.
const tool = fileURLToPath(new URL("../cli/runner.js", import.meta.resolve("antlr-ng")));
const options = ["-D", "language=TypeScript", "--generate-listener", "false", "-o", "src/generated"];
const { error, status, stdout, stderr } = spawnSync(process.execPath, [tool, ...options, "Oral.g4"], {
  cwd,
  encoding: "utf8",
});

// antlr-ng exits with 0 even when the grammar is wrong.
if (status !== 0 || /(error|warning)\(/.test(stdout + stderr)) {
  console.error(error?.message ?? stdout + stderr);
  process.exit(1);
}
