/** What Excel, LibreOffice, Google Sheets and libraries call a new sheet, by language. */
const WORDS = [
  "sheet|worksheet",
  "tabelle|tabellenblatt|blatt",
  "feuil|feuille",
  "hoja|full|folla|orria",
  "planilha|plan|folha|página",
  "foglio",
  "blad|werkblad|ark|taul|taulukko|leht",
  "arkusz|list|hárok|munka|munkalap|foaie|lapa|lapas",
  "лист|аркуш|φύλλο|sayfa",
  "ورقة|الورقة|גיליון|แผ่น|แผ่นงาน|ชีต|lembar|helaian|trang[ _]tính",
  "工作表|シート|시트",
].join("|");

/** Without a number, most of these words could be a name that someone chose. */
const DEFAULT_TAB = new RegExp(`^(sheet|worksheet|(${WORDS}) ?\\d+)( ?\\(\\d+\\))?$`, "iu");

/** Whether a tab's name, such as Sheet1, says nothing of what it holds. */
export function isDefaultTab(name: string): boolean {
  return DEFAULT_TAB.test(name.trim());
}
