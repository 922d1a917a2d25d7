import { expect, it } from "vitest";
import { faultsOf, load } from "./scratch.js";

const users = (cells) => `id,level\n${[...cells, ...cells].map((cell, i) => `u${i},"${cell}"\n`).join("")}`;

/** The type and the values of the column, and what was said of it. */
async function read(cells, reading = "") {
  const { objects, warnings, describe } = await load({ "users.csv": users(cells), "reading.oral": reading });
  const level = objects.classes.field("User", "level");
  const values = cells.map((_, i) => {
    const value = objects.all[objects.lookUp(`u${i}`)[0]].fields.get("level");
    return String(value);
  });
  return {
    type: level.type,
    values,
    warned: warnings.map(({ message }) => message).join(),
    stated: describe(),
  };
}

it.each([
  [["1,200", "900"], "thousands", ["1200", "900"]],
  [["1,250,001", "2,125"], "thousands", ["1250001", "2125"]],
  [["1 200", "-3 000"], "thousands", ["1200", "-3000"]],
  [["04/03/2020", "14/3/2021", "2022-01-02"], "day-first", ["2020-03-04", "2021-03-14", "2022-01-02"]],
  [["04.03.2020", "03.14.2021"], "month-first", ["2020-04-03", "2021-03-14"]],
  [["4 Mar 2020", "5-June-2021"], "day-first", ["2020-03-04", "2021-06-05"]],
  [["2020/03/04"], "year-first", ["2020-03-04"]],
])("reads %j, and states how", async (cells, syntax, values) => {
  const type = syntax === "thousands" ? "Integer" : "Date";
  expect(await read(cells)).toEqual({
    type,
    values,
    warned: "",
    stated: expect.stringContaining(`as ${syntax}`),
  });
});

it.each([
  [["1,250", "2,500"], "as thousands"],
  [["1.200", "900"], "as thousands"],
  [["04/03/2020", "05/03/2021"], "day or the month first"],
  [["14/03/2020", "03/14/2021"], "no one order"],
  [["14/03/20", "15/03/21"], "four digits"],
])("leaves %j as text, with a warning", async (cells, why) => {
  expect(await read(cells)).toMatchObject({
    type: "Level",
    values: cells,
    warned: expect.stringContaining(why),
  });
});

it("does as a reading says, and refuses a cell that does not fit it", async () => {
  const as = (type, syntax) =>
    `expect class User from users key id { level: ${type} from level as ${syntax} }`;
  expect(await read(["1.000", "900"], as("Integer", "thousands"))).toMatchObject({
    values: ["1000", "900"],
    warned: "",
  });
  expect(await read(["04/03/2020"], as("Date", "month-first"))).toMatchObject({
    values: ["2020-04-03"],
    warned: "",
  });
  expect(await faultsOf(read(["14/03/2020"], as("Date", "month-first")))).toContainEqual(
    expect.objectContaining({ line: 2, message: expect.stringContaining("month-first date") }),
  );
});

it.each([
  "class Level {}\nclass User { level: Level }",
  "expect class User { level: Level }",
  "expect class User from users key id { level: Level from level as category }",
])("keeps the texts of a category: %s", async (reading) => {
  expect((await read(["1,200", "900"], reading)).values).toEqual(["1,200", "900"]);
});
