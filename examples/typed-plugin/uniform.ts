import {
  type DerivationTree,
  definePlugin,
  inject,
  injectable,
  type Random,
  tokens,
} from "@orebac/engine/plugin";
import { swap } from "./swap.js";

interface Options {
  /** The chance that a part is swapped. */
  readonly rate: number;
}

@injectable()
class UniformCrossover {
  constructor(
    @inject(tokens.random) private readonly random: Random,
    @inject(tokens.options) private readonly options: Options,
  ) {}

  cross(first: DerivationTree, second: DerivationTree): DerivationTree[] {
    const parts = ["subjectCondition", "resourceCondition", "constraint"] as const;
    const swapped = parts.filter(
      (part) => first.shares({ part }, second) && this.random.chance(this.options.rate),
    );
    return [swap(first, second, swapped), swap(second, first, swapped)];
  }
}

export default ({ rate = 0.5 }: Partial<Options>) =>
  definePlugin({
    name: "uniform",
    options: { rate },
    searchOperators: [{ name: "uniform", weight: 0.3, useClass: UniformCrossover }],
  });
