#!/usr/bin/env node
// CommonJS, since Node 20 takes a while to start its loader of ES modules.
const { load } = require("./scripts.js");

/** Node's own exit code for a module that awaits something that can never happen. */
const UNSETTLED = 13;

const failUnsettled = () => {
  process.exitCode = UNSETTLED;
};

process.once("beforeExit", failUnsettled);
load("command")
  .main()
  .then(({ main }) => main(process.argv.slice(2)))
  .then((code) => {
    process.off("beforeExit", failUnsettled);
    process.exitCode = code;
  });
