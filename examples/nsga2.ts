// The survival of NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002) on two objectives: a rule's size, and the
// grants that it covers. Wrong grants are the violation of a constraint, so fewer of them always dominates.
import { definePlugin, type Member, type Writer } from "@orebac/engine/plugin";

const wrong = ({ facts }: Member): number => facts.granted - facts.allowed;
const size = ({ facts }: Member): number => facts.wsc;
const coverage = ({ facts }: Member): number => facts.wanted;

function dominates(a: Member, b: Member): boolean {
  if (wrong(a) !== wrong(b)) return wrong(a) < wrong(b);
  const isNoWorse = size(a) <= size(b) && coverage(a) >= coverage(b);
  return isNoWorse && (size(a) < size(b) || coverage(a) > coverage(b));
}

/** Non-dominated sorting: the best front first, and each front from its smallest rule to its largest. */
function fronts(population: readonly Member[]): Member[][] {
  const sorted = population.toSorted(
    (a, b) => wrong(a) - wrong(b) || size(a) - size(b) || coverage(b) - coverage(a),
  );
  const all: Member[][] = [];
  for (const member of sorted) {
    // With two objectives and this order, a front dominates a member just if its last one does.
    const front = all.find((each) => !dominates(each[each.length - 1], member));
    if (front) front.push(member);
    else all.push([member]);
  }
  return all;
}

/** The front, by falling crowding distance: its ends, and then those whose neighbours are furthest apart. */
function leastCrowdedFirst(front: readonly Member[]): Member[] {
  const last = front.length - 1;
  const gap = (objective: (member: Member) => number, at: number): number =>
    (objective(front[at + 1]) - objective(front[at - 1])) /
    (objective(front[last]) - objective(front[0]) || 1);
  const distance = (at: number): number =>
    at === 0 || at === last ? Number.MAX_VALUE : gap(size, at) + gap(coverage, at);
  return [...front.keys()].sort((a, b) => distance(b) - distance(a)).map((at) => front[at]);
}

/** One valid rule for each point of the best front. */
function table(population: readonly Member[], writer: Writer): string {
  const [best] = fronts(population);
  const points = best.filter(
    (member, at) => wrong(member) === 0 && coverage(member) > (at > 0 ? coverage(best[at - 1]) : 0),
  );
  const rows = points.map((member) => {
    const { classes } = member.tree.grammar.catalogue.evaluator.objects;
    const rule = writer.writeRules([member.tree.toRule()], classes).trim().replace(/\n\s*/g, " ");
    return `${String(size(member)).padStart(4)}  ${String(coverage(member)).padStart(6)}  ${rule}`;
  });
  return [`front, with ${best[0].facts.uncovered} grants left`, "size  covers  rule", ...rows, ""].join("\n");
}

export default definePlugin({
  name: "nsga2",
  survivals: [
    {
      name: "nsga2",
      survive: (population, { size: places }) =>
        population.length <= places
          ? population
          : fronts(population).flatMap(leastCrowdedFirst).slice(0, places),
    },
  ],
  terminations: [
    {
      // Ends a search when the built-in does, and prints the front that it reached.
      name: "print-front",
      create: (services) => ({
        name: "print-front",
        isDone(population, { generation, searchGenerations }) {
          if (generation < searchGenerations) return false;
          const oral = services.all("writers").find(({ name }) => name === "oral");
          if (!oral) throw new Error('the writer "oral" is disabled');
          console.error(table(population, oral));
          return true;
        },
      }),
    },
  ],
});
