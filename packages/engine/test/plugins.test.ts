import { Engine, loadPlugin, readConfig } from "@orebac/engine";
import { inject, injectable, tokens } from "@orebac/engine/plugin";
import { singleton } from "tsyringe";
import { describe, expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";

describe("loading a plugin", () => {
  const load = (file, text, options = {}) => loadPlugin([workspace({ [file]: text }).path(file), options]);
  const rated = 'export default ({ rate = 1 }) => ({ name: "p", options: { rate } });';

  it.each([
    [
      "p.cjs",
      'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = { name: "p" };',
    ],
    ["p.cjs", 'module.exports = { name: "p" };'],
    ["p.cts", 'const name: string = "p"; module.exports = { name };'],
    ["p.ts", 'enum Name { P = "p" } export default await Promise.resolve({ name: Name.P });'],
  ])("takes %s: %s", async (file, text) => {
    expect(await load(file, text)).toEqual({ name: "p" });
  });

  it.each(["p.mjs", "p.ts"])("gives the line of a syntax error in %s", async (file) => {
    await expect(load(file, 'export default {\n  name: "p" x: 1 };')).rejects.toThrow(`${file}:2:`);
  });

  it.each(["p.mjs", "p.ts"])("does not take the named exports of %s for a plugin", async (file) => {
    await expect(load(file, 'export const name = "p";')).rejects.toThrow("its default export must be");
  });

  it("gives options to a function, and refuses those that a plugin does not take", async () => {
    expect((await load("p.mjs", rated, { rate: 3 })).options).toEqual({ rate: 3 });
    await expect(load("p.mjs", rated, { rat: 3 })).rejects.toThrow(/plugin "p": unknown option "rat".*rate/);
    await expect(load("p.mjs", 'export default { name: "p" };', { rate: 3 })).rejects.toThrow(
      "takes no options",
    );
  });

  it("loads a plugin that is named twice once, with its options", async () => {
    const { path } = workspace({
      "p.mjs": 'export default ({ word }) => ({ name: "p", datatypes: [{ name: word, parse: String }] });',
      "c.json": '{ "plugins": [["./p.mjs", { "word": "Word" }]] }',
    });
    const config = await readConfig(path("c.json"));
    const engine = await Engine.create({ ...config, plugins: [...config.plugins, path("p.mjs")] });
    expect(engine.registrations().filter(({ plugin }) => plugin === "p")).toMatchObject([{ name: "Word" }]);
  });
});

describe("injection", () => {
  /** A class as decorators leave it, which keeps what it was given. */
  function needing(...wanted) {
    class Needy {
      constructor(...given) {
        this.given = given;
      }
      export() {
        return { files: new Map() };
      }
    }
    for (const [i, token] of wanted.entries()) inject(token)(Needy, undefined, i);
    injectable()(Needy);
    return Needy;
  }
  const user = (useClass, name = "user") => ({ name, options: { name }, exporters: [{ name, useClass }] });
  const givenTo = async (name, ...plugins) => (await Engine.create({ plugins })).exporter(name).given;

  it("gives a class the language, the generator, its options and other contributions", async () => {
    const wanted = [tokens.language, tokens.random, tokens.options, tokens.all("writers")];
    const made = needing(...wanted, tokens.chosen("miners"), tokens.named("miners", "greedy"));
    const [language, random, options, writers, chosen, named] = await givenTo("user", user(made));
    expect([language.extensions, random.integer(3, 3), options]).toEqual([["user"], 3, { name: "user" }]);
    expect([writers[0].name, chosen.name, named.name]).toEqual(["oral", "cover", "greedy"]);
  });

  it("shares a service between plugins, with its provider's options, and never between runs", async () => {
    class Single {}
    singleton()(Single);
    const provides = [{ token: "shared", useClass: needing(tokens.options) }];
    const plugins = [
      user(needing("shared", Single), "a"),
      user(needing("shared", Single), "b"),
      { name: "provider", options: { own: true }, provides },
    ];
    const engine = await Engine.create({ plugins });
    const [a, b] = ["a", "b"].map((name) => engine.exporter(name).given);
    const later = await givenTo("a", ...plugins);
    expect(a[0].given).toEqual([{ own: true }]);
    expect(a.map((each, i) => [each === b[i], each === later[i]])).toEqual(Array(2).fill([true, false]));
  });

  const providing = (create) => ({ name: "provider", provides: [{ token: "shared", create }] });
  it.each([
    [[user(needing("shard")), providing(() => 1)], /plugin "user": unknown token "shard".*shared/],
    [
      [user(needing("shared")), providing(() => JSON.parse(""))],
      /plugin "provider": the service "shared" threw/,
    ],
    [[user(needing("shared")), providing((run) => run.resolve("shared"))], /"provider".*shared → shared/],
    [[user(needing("shared")), providing(async () => 1)], /plugin "provider".*a Promise/],
    [[providing(() => 1), { ...providing(() => 2), name: "second" }], /"second".*provided by "provider"/],
    [[user(needing(Object))], /plugin "user": parameter 1 of the constructor of Needy needs @inject/],
    [[user(class {})], /plugin "user": exporters:user needs a function "export"/],
    [[{ name: "user", exporters: [needing()] }], /plugin "user": list a class as/],
  ])("names the plugin at fault: %#", async (plugins, message) => {
    await expect(givenTo("user", ...plugins)).rejects.toThrow(message);
  });
});
