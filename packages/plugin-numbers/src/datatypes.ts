import type { Datatype } from "@orebac/model";

export const integerDatatype: Datatype = {
  name: "Integer",
  expected: "a whole number of at most 15 digits",
  // Adding 0 turns -0 into 0.
  parse: (text) => (/^[+-]?\d{1,15}$/.test(text) ? Number(text) + 0 : undefined),
};

/** A date is kept as its ISO text, which sorts as time does. */
export const dateDatatype: Datatype = {
  name: "Date",
  expected: "a date as YYYY-MM-DD",
  parse: (text) => {
    const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
    return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text) ? text : undefined;
  },
};
