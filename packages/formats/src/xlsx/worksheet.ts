import { quote } from "@orebac/model";
import type { Sheet } from "@orebac/tables";
import { formatAddress, parseAddress } from "./address.js";
import { dateOfIso, dateOfSerial } from "./dates.js";
import type { Grid } from "./grid.js";
import { cellText, TextRuns } from "./texts.js";
import { type Attributes, isTrue, type XmlVisitor } from "./xml.js";

/** What the rest of the workbook says of a sheet's cells. */
export interface CellContext {
  readonly sharedTexts: readonly string[];
  readonly dateStyles: ReadonlySet<number>;
  readonly countsFrom1904: boolean;
  readonly awaitsCalculation: boolean;
}

export type ErrorCell = NonNullable<Sheet["errorCells"]>[number];

/** Fills a grid from a worksheet's XML. */
export class WorksheetVisitor implements XmlVisitor {
  readonly errorCells: ErrorCell[] = [];
  /** Each as in `A2:A5`. */
  readonly mergedRanges = new Set<string>();
  private readonly runs = new TextRuns();
  private isInData = false;
  private row = -1;
  private column = -1;
  private cell: Attributes = {};
  private value: string | undefined;
  private formula: string | undefined;
  /** The element that was opened last, unless one has closed since. */
  private element = "";

  constructor(
    private readonly grid: Grid,
    private readonly context: CellContext,
  ) {}

  open(name: string, attributes: () => Attributes): void {
    this.element = name;
    if (!this.isInData) {
      if (name === "sheetData") this.isInData = true;
      else if (name === "mergeCell") this.mergedRanges.add(attributes().ref ?? "");
    } else if (name === "c") this.startCell(attributes());
    else if (name === "v") this.value = "";
    else if (name === "f") this.formula = "";
    else if (name === "row") this.startRow(attributes());
    else this.runs.open(name);
  }

  text(text: string): void {
    if (!this.isInData) return;
    if (this.element === "v") this.value += text;
    else if (this.element === "f") this.formula += text;
    else this.runs.text(text);
  }

  close(name: string): void {
    this.element = "";
    if (!this.isInData) return;
    if (name === "c") this.endCell();
    else if (name === "sheetData") this.isInData = false;
    else this.runs.close(name);
  }

  /** A row or cell with no address follows the one before. */
  private startRow({ r }: Attributes): void {
    this.row = r === undefined ? this.row + 1 : Number(r) - 1;
    this.column = -1;
    if (!Number.isInteger(this.row) || this.row < 0) throw new Error(`${quote(r ?? "")} is no row's number`);
  }

  private startCell(attributes: Attributes): void {
    if (attributes.r !== undefined) ({ row: this.row, column: this.column } = parseAddress(attributes.r));
    else if (this.row >= 0) this.column++;
    else throw new Error("a cell is outside any row");
    this.cell = attributes;
    this.value = undefined;
    this.formula = undefined;
  }

  private endCell(): void {
    const { row, column, grid } = this;
    const stored = this.runs.take() || (this.value ?? "");
    const error = this.errorOf(stored);
    const text = error ? "" : this.textOf(stored);
    if (!error && text === "") return;
    if (grid.get(row, column) !== "") throw this.fault("occurs twice");
    grid.set(row, column, text, this.cell.t === "s");
    if (error) this.errorCells.push({ line: row + 1, column, text: cellText(error) });
  }

  private errorOf(stored: string): string | undefined {
    const { t: type = "n" } = this.cell;
    if (type === "e") return stored.trim() || "#ERROR";
    if (this.formula === undefined) return undefined;
    const isEmptyText = (type === "str" && this.value !== undefined) || type === "inlineStr";
    // Libraries that work out no formulas store nothing, or 0 and a request to calculate.
    const lacksResult =
      stored === "" ? !isEmptyText : stored === "0" && type === "n" && this.context.awaitsCalculation;
    return lacksResult ? `=${this.formula}` : undefined;
  }

  private textOf(stored: string): string {
    const { t: type = "n", s: style = 0 } = this.cell;
    const { sharedTexts, dateStyles, countsFrom1904 } = this.context;
    const text = cellText(stored);
    if (text === "") return text;
    switch (type) {
      case "s": {
        const shared = sharedTexts[Number(text)];
        if (shared === undefined) throw this.fault("refers to a text that is missing");
        return shared;
      }
      case "inlineStr":
      case "str":
        return text;
      case "n":
        // Numbers stay as their digits, so a long id loses none.
        return dateStyles.has(Number(style)) ? dateOfSerial(text, countsFrom1904) : text;
      case "d":
        return dateOfIso(text);
      case "b":
        if (!/^(0|1|true|false)$/i.test(text)) throw this.fault("is neither true nor false");
        return String(isTrue(text));
      default:
        throw this.fault(`has the unknown type ${quote(type)}`);
    }
  }

  private fault(cause: string): Error {
    return new Error(`cell ${formatAddress({ row: this.row, column: this.column })} ${cause}`);
  }
}
