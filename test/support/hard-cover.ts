import { mine } from "@orebac/cover";
import { aclFromRows, objectsFromRows, seededRandom } from "@orebac/model";

/** Whoever has any of 20 flags may read. The fewest flags that cover them is a problem that bounds do not settle. */
export function mineHardCover() {
  const random = seededRandom(1);
  const flags = Array.from({ length: 20 }, (_, i) => `f${i}`);
  const User = Array.from({ length: 31 }, (_, i) => {
    const own = i > 0 ? random.sample(flags, 4) : [];
    return { id: `u${i}`, ...Object.fromEntries(flags.map((flag) => [flag, own.includes(flag)])) };
  });
  const schema = { User: Object.fromEntries(flags.map((flag) => [flag, "Boolean"])), Doc: {} };
  const objects = objectsFromRows(schema, { User, Doc: [{ id: "d" }] });
  const grants = User.slice(1).map(({ id }) => ({ subject: id, resource: "d", action: "read" }));
  return mine(aclFromRows(objects, grants), { signal: new AbortController().signal });
}
