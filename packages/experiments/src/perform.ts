import { generateDataset } from "@orebac/datasets";
import { Engine } from "@orebac/engine";
import { builtinReaders } from "@orebac/formats";
import { bundledExtensions } from "@orebac/grammar/extensions";
import { agreement, drift } from "@orebac/metrics";
import {
  type Acl,
  assemble,
  checkRules,
  type Fragment,
  type ObjectModel,
  RelationScope,
  Reliance,
  type Rule,
} from "@orebac/model";
import type { MinedRules, MiningHooks, Plugin } from "@orebac/plugin";
import { ConvergenceRecorder } from "./convergence.js";
import { type Times, timed } from "./cpu-time.js";
import type { Trial } from "./design.js";
import { type Evidence, evidenceFor, scoreFindings, scoreLog } from "./evidence.js";
import { mineWith } from "./program/mine.js";
import type { Program } from "./program/program.js";
import type { Outcome, Sizes, Source, Task } from "./run.js";
import { mean } from "./statistics.js";

interface Opened {
  readonly acl: Acl;
  readonly rules: readonly Rule[];
  readonly reference?: readonly Rule[];
}

type Found = MinedRules & { readonly wsc: number; readonly completeness?: number };

/** One run: makes rules of the evidence with the true ones withheld, and scores the result against the clean policy. */
export async function perform(
  { source, siblings, settings, ...trial }: Task,
  plugins: readonly Plugin[],
  program?: Program,
): Promise<Outcome> {
  // The runs fill the cores between them, and only work on this thread has a known CPU time.
  const engine = await Engine.create({ ...settings, threads: settings?.threads ?? 1, plugins });
  const { acl, rules: original, reference: given } = await open(source, engine);
  const { objects } = acl;
  const sizes = sizesOf(acl, original);
  if (!settings) return { sizes };

  const evidence = evidenceFor(trial, acl, given ?? original, settings.seed);
  const recorder = new ConvergenceRecorder();
  const {
    rules: found,
    wsc,
    statistics,
    completeness,
    seconds,
    cpuSeconds,
  }: Found & Times = program
    ? await mineWith(program, evidence, engine)
    : await timed(() => findRules(engine, trial, evidence, { onGeneration: recorder.onGeneration }));
  const rules = evidence.acl.objects === objects ? found : carried(found, evidence.acl.objects, objects);

  // Every configuration is held against the same reference, whatever steps it adds or disables.
  const neutral = await Engine.create({ wsc: settings.wsc });
  const reference = given ?? (original.length > 0 ? neutral.simplify(objects, original) : undefined);
  const comparison = reference && engine.compare(objects, rules, reference);
  const drifts = [];
  for (const sibling of siblings) {
    const truth = (await open(sibling, engine)).acl;
    drifts.push(drift(carried(rules, objects, truth.objects), truth));
  }
  const scores = {
    rules: rules.length,
    wsc,
    referenceWsc: comparison?.reference.wsc,
    syntactic: comparison?.syntacticSimilarity,
    semantic: comparison?.semanticSimilarity,
    wrongGrants: mean(drifts.map(({ wrongGrants }) => wrongGrants)),
    wrongDenials: mean(drifts.map(({ wrongDenials }) => wrongDenials)),
    own: program && drift(rules, acl),
    ...(evidence.log
      ? scoreLog(rules, evidence.log, completeness)
      : { agreement: evidence.acl === acl ? undefined : agreement(rules, acl) }),
    findings: scoreFindings(found, evidence),
  };
  return {
    sizes,
    scores,
    seconds,
    cpuSeconds,
    statistics,
    convergence: recorder.checkpoints,
    policy: engine.writer("oral").writeRules(rules, objects.classes),
  };
}

function findRules(
  engine: Engine,
  { command = "mine" }: Trial,
  { acl, log }: Evidence,
  hooks: MiningHooks,
): Promise<Found> {
  if (command === "mine") return engine.mine(acl, hooks);
  if (command === "audit") return engine.audit(acl);
  return engine.learn({ permitted: acl, denied: log?.denied });
}

/** The rules for other objects, which may have other relations under the same names. */
function carried(rules: readonly Rule[], from: ObjectModel, to: ObjectModel): Rule[] {
  const { relations, extensions } = new Reliance(from.classes, rules);
  // A program's policy may turn on extensions of its own accord.
  to.classes.extend(bundledExtensions.filter(({ name }) => extensions.has(name)));
  const scope = new RelationScope(to, relations);
  return checkRules(
    to.classes,
    rules.map((rule) => scope.rule(rule)),
  );
}

async function open(source: Source, engine: Engine): Promise<Opened> {
  if ("dataset" in source) {
    const { objects, rules } = generateDataset(source.dataset, { ...source, language: engine.language });
    return { acl: engine.grants(objects, rules), rules };
  }
  const language = engine.language.with(
    bundledExtensions.filter(({ name }) => source.extensions?.includes(name)),
  );
  const reader = builtinReaders.find(({ name }) => name === "json");
  const read = async (text: string): Promise<Fragment> =>
    (await reader?.read({ path: "the task", bytes: Buffer.from(text), text: () => text }, { language })) ??
    {};
  const document = await read(source.document);
  const classes = document.classes?.map((each) => ({ ...each, ...source.origins?.[each.name] }));
  const { objects, rules, acl } = assemble([{ ...document, classes }], language);
  // The document defines the reference's relations too, since both were read into the same classes.
  const reference = source.reference && (await read(source.reference)).rules;
  return {
    acl: acl ?? engine.grants(objects, rules),
    rules,
    reference: reference ? checkRules(objects.classes, reference) : undefined,
  };
}

function sizesOf({ objects, size }: Acl, rules: readonly Rule[]): Sizes {
  const { classes, all } = objects;
  return {
    rules: rules.length,
    conditionsPerRule:
      mean(rules.map((rule) => rule.subjectCondition.length + rule.resourceCondition.length)) ?? 0,
    constraintsPerRule: mean(rules.map((rule) => rule.constraint.length)) ?? 0,
    classes: classes.names.length,
    objects: all.length,
    // The paper counts `id` too.
    fieldsPerObject: mean(all.map(({ className }) => classes.fields(className).length + 1)) ?? 0,
    grants: size,
  };
}
