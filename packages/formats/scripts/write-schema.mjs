// Rewrites the published JSON Schema from the built reader's own checks.
import { writeFileSync } from "node:fs";
import { toJSONSchema } from "zod";
import { documentSchema } from "../dist/json/schema.js";

const target = new URL("../schema/orebac.schema.json", import.meta.url);
writeFileSync(target, `${JSON.stringify(toJSONSchema(documentSchema), null, 2)}\n`);
