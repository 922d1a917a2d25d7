import { describe, expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";

/** An exporter that writes its options, and says that the target gives these grants. */
const plugin = (
  grants,
) => `export default { name: "own", exporters: [{ name: "own", takes: ["rls"], export: ({ options }) => ({
  files: new Map([["options.json", JSON.stringify([...(options.rls ?? [])])]]),
  grants: async () => ${JSON.stringify(grants)},
}) }] };`;

function exporting(grants, ...flags) {
  const place = workspace({
    "data/users.csv": "id,name\nann,Ann\nbo,Bo\n",
    "data/docs.csv": "id,owner_id\nplan,ann\nmemo,bo\n",
    "policy.oral": "permit User to read on Doc when subject = resource.owner;",
    "own.mjs": plugin(grants),
  });
  const words = [
    "export",
    "data",
    "--policy",
    "policy.oral",
    "--plugin",
    "./own.mjs",
    "--to",
    "own",
    "-o",
    "out",
  ];
  return { ...place, ...place.run(...words, ...flags) };
}

describe("an exporter that lists its grants", () => {
  const [ANN, BO] = [
    ["ann", "plan", "read"],
    ["User:bo", "memo", "read"],
  ];

  it("passes --check under any name of an object, and gets the options that it takes", () => {
    const { status, stderr, read } = exporting(
      [ANN, BO],
      "--check",
      "--rls",
      "select=read,SELECT=view,update=edit",
    );
    expect(stderr).toContain("own gives all 2 grants of the policy, and no other");
    expect(status).toBe(0);
    expect(JSON.parse(read("out/options.json"))).toEqual([
      ["select", ["read", "view"]],
      ["update", ["edit"]],
    ]);
  });

  it("fails --check with each difference, even one that names no object", () => {
    const { status, stdout, read } = exporting([ANN, ["eve", "plan", "read"]], "--check");
    expect(stdout).toBe("difference,subject,resource,action\nextra,eve,plan,read\nmissing,bo,memo,read\n");
    expect(status).toBe(1);
    expect(() => read("out/options.json")).toThrow();
  });

  it("is not given an option that it does not take", () => {
    expect(exporting([], "--since", "old")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("does not take --since"),
    });
  });
});
