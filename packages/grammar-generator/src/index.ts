export {
  type Atom,
  DerivationTree,
  type Leaf,
  type NonTerminal,
  type Part,
  parts,
} from "./derivation-tree.js";
export { Deriver, type Focus } from "./deriver.js";
export { printG4, printSentence } from "./g4.js";
export { RuleGrammar } from "./rule-grammar.js";
