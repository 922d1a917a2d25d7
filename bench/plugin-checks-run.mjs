// One measurement of the suite `plugin-checks`: mines a file, and prints the CPU seconds of the whole process.
const { file, settings, points, isBare } = JSON.parse(process.argv[2]);

// Trees and atoms are frozen with or without plugins, and that is part of the cost.
if (isBare) Object.freeze = (value) => value;

const { builtins } = await import("../packages/engine/dist/builtins.js");
const { Engine } = await import("../packages/engine/dist/index.js");
const { bundledExtensions } = await import("../packages/grammar/dist/extensions.js");
const { Language } = await import("../packages/model/dist/index.js");

/** The built-ins are not guarded, until they are registered again as a plugin. */
const again = () => ({
  name: "again",
  ...Object.fromEntries(
    points.map((point) => [point, builtins[point].map((each) => ({ ...each, replaces: true }))]),
  ),
});

/** The bundled extensions, marked as guarded already so that they run bare. */
function bareExtensions() {
  const [mark] = Object.getOwnPropertySymbols(Language.oral(...bundledExtensions).operators.at(-1));
  const bare = (pieces) => pieces.map((piece) => ({ ...piece, [mark]: true }));
  return bundledExtensions.map(({ name, ...parts }) => ({
    name,
    ...Object.fromEntries(Object.entries(parts).map(([point, pieces]) => [point, bare(pieces)])),
  }));
}

function plugins() {
  if (points) return isBare ? [] : [again()];
  return isBare ? bareExtensions() : bundledExtensions;
}

const engine = await Engine.create({ ...settings, threads: 1, plugins: plugins() });
const { acl } = await engine.load([`${file}.abac_txt`], { acl: `${file}.acl.csv` });
await engine.mine(acl);
const { user, system } = process.cpuUsage();
console.log((user + system) / 1e6);
