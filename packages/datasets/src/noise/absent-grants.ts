import { Acl, counted, type Grant, InputError, type Random } from "@orebac/model";
import { numbersByClass } from "./classmates.js";

/** Every request of these subjects, resources and actions. */
interface Block {
  readonly subjects: readonly number[];
  readonly resources: readonly number[];
  readonly actions: readonly string[];
  /** Its true grants. */
  weight: number;
  /** Its requests that are neither held nor drawn. */
  room: number;
}

interface Ground {
  readonly truth: Acl;
  /** The true grants, and any that are planted already. */
  readonly held: Acl;
  readonly anywhere?: boolean;
}

/** Different requests that are not held. @throws InputError if there are too few. */
export function drawAbsentGrants({ truth, held, anywhere }: Ground, count: number, random: Random): Acl {
  const alike = blocksOf(truth, held);
  let open = (anywhere ? [spanOf(alike, held)] : alike).filter(({ room }) => room > 0);
  const room = open.reduce((sum, block) => sum + block.room, 0);
  if (room < count)
    throw new InputError(`cannot add ${counted(count, "grant")}: the data has room for ${room}`);
  const drawn = new Map<string, Grant>();
  const keyOf = ({ subject, resource, action }: Grant): string => `${subject} ${resource} ${action}`;
  while (drawn.size < count) {
    const block = random.weighted(open, ({ weight }) => weight);
    let grant: Grant;
    do {
      const { subjects, resources, actions } = block;
      grant = {
        subject: random.pick(subjects),
        resource: random.pick(resources),
        action: random.pick(actions),
      };
    } while (held.has(grant) || drawn.has(keyOf(grant)));
    drawn.set(keyOf(grant), grant);
    if (--block.room === 0) open = open.filter((other) => other !== block);
  }
  return new Acl(truth.objects, drawn.values());
}

/** A block for each class of subjects, class of resources and action that occur together. */
function blocksOf(truth: Acl, held: Acl): Block[] {
  const { all } = truth.objects;
  const members = numbersByClass(truth.objects);
  const blocks = new Map<string, Block>();
  for (const grant of held) {
    const types = [all[grant.subject].className, all[grant.resource].className];
    const key = `${types[0]} ${types[1]} ${grant.action}`;
    let block = blocks.get(key);
    if (!block) {
      const [subjects, resources] = types.map((type) => members.get(type) as number[]);
      block = {
        subjects,
        resources,
        actions: [grant.action],
        weight: 0,
        room: subjects.length * resources.length,
      };
      blocks.set(key, block);
    }
    block.room--;
    if (truth.has(grant)) block.weight++;
  }
  return [...blocks.values()];
}

/** The least block that holds all the others. */
function spanOf(blocks: readonly Block[], { actions, size }: Acl): Block {
  // Blocks of one class share its list.
  const [subjects, resources] = (["subjects", "resources"] as const).map((side) =>
    [...new Set(blocks.map((block) => block[side]))].flat(),
  );
  return {
    subjects,
    resources,
    actions,
    weight: 1,
    room: subjects.length * resources.length * actions.length - size,
  };
}
