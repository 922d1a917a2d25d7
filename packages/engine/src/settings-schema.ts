import { z } from "zod";

const count = z.int().min(0);
const weight = z.number().min(0);

/** The shape of `orebac.config.json`. */
export const configSchema = z
  .strictObject({
    formatVersion: z.literal(1, "this release reads formatVersion 1"),
    plugins: z.array(z.string()),
    algorithm: z.string(),
    seed: count,
    mspl: count.min(1),
    mrpl: count.min(1),
    sped: count,
    rped: count,
    mtpl: count,
    mcse: count,
    wsc: z
      .strictObject({
        convention: z.enum(["published", "formal"]),
        conditionWeight: weight,
        constraintWeight: weight,
        actionWeight: weight,
      })
      .partial(),
    disable: z.array(z.string()),
    use: z.record(z.string(), z.string()),
  })
  .partial();
