import { assemble, type Dataset, type Fragment, InputError, Language, Problems } from "@orebac/model";
import { extensionsToAdd } from "../extensions.js";
import { FragmentBuilder } from "./fragment-builder.js";
import { MAX_CHARACTERS } from "./limits.js";
import { statementsOf } from "./statements.js";

const UNNAMED = "<input>";

/**
 * Reads the syntax of an `.oral` file; `assemble` checks what it says.
 * @throws InputError with every syntax error.
 */
export function parseOral(text: string, file: string = UNNAMED): Fragment {
  if (text.length > MAX_CHARACTERS) {
    const message = `an .oral file holds at most ${MAX_CHARACTERS} characters: split it, or use a bulk format`;
    throw new InputError(message, { file });
  }
  return withExcerpts(text, (source) => {
    const problems = new Problems();
    const builder = new FragmentBuilder(file, problems);
    for (const statement of statementsOf(source, file, problems)) builder.add(statement);
    problems.throwIfAny();
    return builder.fragment;
  });
}

/**
 * Reads and checks a text that holds its own classes. The bundled extensions that it names are turned on.
 * @throws InputError with every syntax error or, if there is none, every other fault.
 */
export function parsePolicy(
  text: string,
  { language = Language.oral(), file }: { readonly language?: Language; readonly file?: string } = {},
): Dataset {
  return withExcerpts(text, (source) => {
    const fragment = parseOral(source, file);
    return assemble([fragment], language.with(extensionsToAdd(fragment.preamble, language)));
  });
}

function withExcerpts<T>(text: string, read: (source: string) => T): T {
  // The lexer counts lines by "\n" alone, and would give a byte order mark a column.
  const source = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  try {
    return read(source);
  } catch (error) {
    throw error instanceof InputError ? error.withExcerpts(() => source) : error;
  }
}
