#!/usr/bin/env node
// CommonJS, since Node takes a while to start its loader of ES modules.
const { load } = require("./scripts.js");

/** Node's own exit code for a module that awaits something that can never happen. */
const UNSETTLED = 13;

const failUnsettled = () => {
  process.exitCode = UNSETTLED;
};

/** Once all is written, this spares Node from taking its heap apart. A plugin that waits for this event keeps its turn. */
const exitAtOnce = () => {
  if (process.listenerCount("beforeExit") === 0) process.exit();
};

process.once("beforeExit", failUnsettled);
load("command")
  .main()
  .then(({ main }) => main(process.argv.slice(2)))
  .then((code) => {
    process.off("beforeExit", failUnsettled);
    process.exitCode = code;
    process.prependOnceListener("beforeExit", exitAtOnce);
  });
