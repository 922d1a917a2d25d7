import { bundledExtensions, extensionsToAdd } from "@orebac/grammar/extensions";
import { joinPreambles, type Language, type PolicyDraft } from "@orebac/model";
import type { AclOptions, Findings, Reading, TableOptions } from "@orebac/tables";
import { overlay, pinnedReading, readingIn } from "@orebac/tables/internal";
import type { LoadOptions } from "./load-options.js";
import { policiesAmong } from "./policies.js";

/** What the files say of how the tables are to be read. */
export interface Plan {
  /** The policy that was named, and those among the inputs. */
  readonly stated?: PolicyDraft;
  readonly own: readonly PolicyDraft[];
  readonly tableOptions: TableOptions & AclOptions & Pick<LoadOptions, "withoutAcl">;
  /** If only what a policy names is read, its reading. */
  readonly pinned?: Reading;
}

/** `all` are the inputs, with any ACL and policy that were named. */
export function planOf(
  inputs: readonly Findings[],
  all: readonly Findings[],
  stated: PolicyDraft | undefined,
  options: LoadOptions & { readonly language: Language },
): Plan {
  const { language, extensions, extendsPolicy, reverseFields, skipUnknown, expandGroups, aclColumns } =
    options;
  const own = policiesAmong(inputs);
  const leading = stated ?? own[0];
  const declaresClasses = inputs.some(({ classes }) => classes?.length);
  // Declared classes may need any file's datatypes. Tables get the extensions of each policy as they are read for it.
  const readings = inputs.filter(({ rules, preamble }) => preamble && !rules?.length);
  const preamble = joinPreambles((declaresClasses ? all : readings).map((each) => each.preamble));
  const asked = extensions ? language.with(bundledExtensions) : language;
  // Any policy but the leading one is fitted to the tables after they have been read.
  const isAlone = own.every((each) => each === leading || !each.rules?.length);
  const tableOptions = {
    skipUnknown,
    expandGroups,
    aclColumns,
    grantsReadings: [options, ...all].flatMap(({ grantsReadings = [] }) => grantsReadings),
    reverseFields,
    extendsPolicy,
    language: asked.with(extensionsToAdd(preamble, asked)),
    extensions: extensions === false ? [] : bundledExtensions,
    reading: readings.length > 0 ? overlay(...readings.map((each) => readingIn(each.preamble))) : undefined,
    policy: leading,
    passOverLargeTables: options.passOverLargeTables && isAlone,
  };
  const hasTables = inputs.some(
    ({ sheets, classes, rules, preamble }) => sheets || !(classes ?? rules ?? preamble),
  );
  const needsMore =
    extendsPolicy || reverseFields || declaresClasses || options.log !== undefined || !isAlone;
  const pinned = options.onlyForPolicy && hasTables && !needsMore ? pinnedReading(tableOptions) : undefined;
  // Without its reading, a policy may be about objects that only the ACL names.
  const withoutAcl = options.withoutAcl && (pinned !== undefined || !leading?.rules?.length);
  return { stated, own, pinned, tableOptions: { ...tableOptions, ...(withoutAcl && { withoutAcl }) } };
}
