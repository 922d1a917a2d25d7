import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";

/** Later releases add extension points, so the recorded declarations take these names from today's code. */
const GROWING = new Set(["ExtensionPoints", "PointName"]);

/** The declaration file behind each specifier that a built checkout exports. */
export function typedEntries(checkout) {
  const entries = readdirSync(join(checkout, "packages")).flatMap((name) => {
    const folder = join(checkout, "packages", name);
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return Object.entries(manifest.exports)
      .filter(([, { types }]) => types)
      .map(([subpath, { types }]) => [manifest.name + subpath.slice(1), join(folder, types)]);
  });
  return new Map(entries);
}

/**
 * A release's declarations as the modules `released/…`, and a program that compiles only while each of today's
 * exports can stand in for the released one.
 */
export function recordTypes(checkout) {
  const entries = typedEntries(checkout);
  const program = ts.createProgram([...entries.values()], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const moduleOf = (file) =>
    `released/${relative(join(checkout, "packages"), file).replace(/\/dist|\.d\.ts$|\.js$/g, "")}`;
  const exported = [...entries].flatMap(([specifier, file]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((symbol) => {
      const isAlias = symbol.flags & ts.SymbolFlags.Alias;
      const [declaration] = (isAlias ? checker.getAliasedSymbol(symbol) : symbol).declarations;
      const isTypeOnly = symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
      return { specifier, name: symbol.name, declaration, isTypeOnly, home: moduleOf(file) };
    }),
  );
  const rename = (specifier, file) => {
    if (specifier.startsWith(".")) return moduleOf(join(dirname(file), specifier));
    // A library's own types are not ours to keep. An import that leads nowhere gives `any`.
    return entries.has(specifier) ? moduleOf(entries.get(specifier)) : `unchecked/${specifier}`;
  };
  const addersTo = ({ name }) =>
    checker
      .getSymbolAtLocation(name)
      .declarations.filter(({ parent }) => ts.isModuleBlock(parent))
      .map((declaration) => moduleOf(declaration.getSourceFile().fileName));
  const modules = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(checkout) && !fileName.includes("node_modules"))
    .map(
      (file) =>
        `declare module "${moduleOf(file.fileName)}" {\n${bodyOf(file, exported, rename, addersTo)}\n}\n`,
    );
  const checks = exported.map((each, i) => checkOf(each, i, moduleOf));
  return { declarations: modules.sort().join(""), program: `${checks.join("\n")}\n` };
}

const printer = ts.createPrinter({ removeComments: true });

function bodyOf(file, exported, rename, addersTo) {
  const print = (statement) =>
    printer
      .printNode(ts.EmitHint.Unspecified, statement, file)
      .replace(/^(export )?declare /, "$1")
      .replace(/(?<=from "|import\(")[^"]+/g, (specifier) => rename(specifier, file.fileName))
      .replace(/\s+/g, " ");
  const statements = file.statements.map((statement) => {
    // What one package adds to another's interface becomes an interface of its own, which the other extends.
    if (ts.isModuleDeclaration(statement))
      return statement.body.statements
        .filter(({ name }) => !GROWING.has(name.text))
        .map((added) => print(added).replace("interface ", "export interface AddedTo"))
        .join("\n");
    const text = print(statement);
    const name = statement.name?.text;
    if (ts.isInterfaceDeclaration(statement) && !GROWING.has(name)) {
      const additions = addersTo(statement).map(
        (adder, i) =>
          `import { AddedTo${name} as ${name}${i} } from "${adder}"; export interface ${name} extends ${name}${i} {}`,
      );
      return [text, ...additions].join("\n");
    }
    if (!ts.isClassDeclaration(statement) && !GROWING.has(name)) return text;
    // No two classes with private members are alike, so signatures name today's class, and its members are checked apart.
    const specifier = exported.find(({ declaration }) => declaration === statement)?.specifier;
    if (!specifier) return `export type ${name} = any;`;
    const members = text
      .replace(` ${name}`, ` Released${name}`)
      .replace(/ #private;| private constructor\(\);/g, "");
    return `import { ${name} } from "${specifier}"; export { ${name} };\n${members}`;
  });
  return statements.filter(Boolean).join("\n");
}

function checkOf({ specifier, name, declaration, isTypeOnly, home }, number, moduleOf) {
  const today = `import("${specifier}").${name}`;
  const fits = (from, to, label) => `export const ${label}${number} = (value: ${from}): ${to} => value;`;
  if (ts.isClassDeclaration(declaration)) {
    const released = `import("${moduleOf(declaration.getSourceFile().fileName)}").Released${name}`;
    const isPrivate = ({ modifiers }) => modifiers?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword);
    const canBeMade = !declaration.members.filter(ts.isConstructorDeclaration).some(isPrivate);
    const statics = canBeMade ? `typeof ${released}` : `Omit<typeof ${released}, "prototype">`;
    return [
      fits(today, released, "members"),
      ...(isTypeOnly ? [] : [fits(`typeof ${today}`, statics, "statics")]),
    ].join("\n");
  }
  const released = `import("${home}").${name}`;
  if (!ts.isInterfaceDeclaration(declaration) && !ts.isTypeAliasDeclaration(declaration))
    return fits(`typeof ${today}`, `typeof ${released}`, "value");
  // Users write values of a type, and read them.
  // `object` may not meet a parameter's constraint, but its default does.
  const open = declaration.typeParameters?.filter((each) => !(each.constraint && each.default)) ?? [];
  const given = open.length > 0 ? `<${open.map(() => "object")}>` : "";
  return [
    fits(released + given, today + given, "written"),
    fits(today + given, released + given, "read"),
    ...(ts.isInterfaceDeclaration(declaration)
      ? [fits(`keyof ${released}${given}`, `keyof ${today}${given}`, "keys")]
      : []),
  ].join("\n");
}
