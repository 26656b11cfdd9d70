import {
  CommandType,
  type IDisposable,
  IResourceLoaderService,
  LocaleService,
  type Worksheet,
  generateRandomId,
} from "@univerjs/core";
import { IDescriptionService } from "@univerjs/engine-formula";
import { loadHelp } from "../../src/catalogue";
import { type Language, t } from "../../src/core";
import type { Loss } from "../../src/files/losses";
import type { Book, Sheet } from "../../src/sheets/model";
import { type Edit, type Progress, WorkbookError } from "../../src/sheets/workbook";
import type { SavedFile } from "../univer/saved-file";
import { type Snapshot, toSnapshot } from "../univer/snapshot";
import { UniverWorkbook } from "../univer/workbook";
import { tameDropDowns } from "./drop-downs";
import { notationOf } from "./entry/notation";
import { type Asker, readPasting } from "./entry/pasting";
import { readTyping } from "./entry/typing";
import { keepNotesInGrid, showFaults } from "./fault-alert";
import { functionHelp } from "./function-help";
import { followLinks } from "./links";
import { LOCALES, loadLocale } from "./locales";
import { showNumbers } from "./number-display";
import { addRules, rulesOf } from "./rules";
import { letRulesSeeSpills, refreshTextRules } from "./spill-shading";
import type { Started } from "./start-univer";
import { closeStaleSuggestions } from "./suggestions";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** Long enough for any browser to have started the download. */
const DOWNLOAD_MS = 60_000;
const EDITING = t(
  "A cell is still being edited. Finish it with Enter or Esc, then try again.",
  "单元格仍在编辑中。请先按 Enter 或 Esc 结束编辑，再重试。",
  "セルを編集中です。Enter または Esc で終えてから、もう一度お試しください。",
);

/** The workbook in the page's grid. It stays the same object when another one is opened. */
export class BrowserWorkbook extends UniverWorkbook {
  private readonly api: Started["univerAPI"];
  private help?: IDisposable;
  private opening = false;

  constructor(
    { univer, univerAPI }: Started,
    first: Snapshot,
    private language: Language,
  ) {
    letRulesSeeSpills();
    univerAPI.createWorkbook(first);
    super(univer.__getInjector());
    this.api = univerAPI;
    void this.describeFunctions();
    closeStaleSuggestions(this.grid.commands);
    void tameDropDowns(this.grid);
    this.calculation.onRest(() => refreshTextRules(this.grid));
    followLinks(this.grid, this);
    keepNotesInGrid(this.grid.injector);
    showFaults(this.grid.injector, async (cell) => {
      const fault = await this.faultAt(cell);
      return fault && { title: fault.code, message: fault.message(this.language) };
    });
  }

  /** Reads and shows numbers and dates as a region writes them. Formulas stay English. */
  followLocale(locale: string, asker: Asker): void {
    const notation = notationOf(locale);
    readTyping(this.grid, notation);
    readPasting(this.grid, notation, asker);
    showNumbers(this.grid, notation);
  }

  override describe(): string {
    return `${super.describe()}; ${navigator.userAgent}`;
  }

  /** The language of the grid's menus, of function help and of our messages. */
  async setLanguage(language: Language): Promise<void> {
    if (language === this.language) return;
    this.language = language;
    const locales = this.grid.injector.get(LocaleService);
    locales.load(await loadLocale(language));
    locales.setLocale(LOCALES[this.language]);
    await this.describeFunctions();
  }

  private async describeFunctions(): Promise<void> {
    const help = await loadHelp();
    this.help?.dispose();
    const descriptions = this.grid.injector.get(IDescriptionService);
    this.help = descriptions.registerDescriptions(functionHelp(help, this.language));
  }

  /** Shows a book in place of what is open. With the file that it is from, call `compare` next. */
  open(book: Book, saved?: SavedFile): Promise<void> {
    return this.restore(toSnapshot(book), book.sheets, saved);
  }

  /** Shows a snapshot in place of what is open. `sheets` have rules that it lacks. */
  async restore(
    snapshot: Snapshot,
    sheets: readonly Sheet[] = [],
    saved?: SavedFile,
  ): Promise<void> {
    await this.finishTyping();
    await this.calculation.whenSettled(() => {
      this.opening = true;
      try {
        this.api.disposeUnit(this.grid.book.getUnitId());
        this.api.createWorkbook({ ...snapshot, id: generateRandomId() });
        for (const sheet of sheets) addRules(this.grid, this.grid.sheet(sheet.name), sheet, true);
        this.referee.follow(saved);
        this.calculation.restart();
      } finally {
        this.opening = false;
      }
    });
  }

  snapshot(): Snapshot {
    return (
      this.grid.injector.get(IResourceLoaderService).saveUnit(this.grid.book.getUnitId()) ?? {}
    );
  }

  /** Tells of the user's and the pane's changes; not of calculation, nor of opening. */
  onChange(listener: () => void): void {
    this.grid.commands.onCommandExecuted(({ type, params }, options) => {
      if (type !== CommandType.MUTATION || options?.onlyLocal || this.opening) return;
      if ((params as { unitId?: string })?.unitId === this.grid.book.getUnitId()) listener();
    });
  }

  /** Tells when calculation stops with spills still changing. */
  onUnfinished(listener: () => void): void {
    this.calculation.onUnfinished(listener);
  }

  /** Enters what is being typed into a cell. */
  async finishTyping(): Promise<void> {
    const open = this.api.getActiveWorkbook();
    if (open?.isCellEditing()) await open.endEditingAsync(true);
  }

  override async write(edits: readonly Edit[]): Promise<void> {
    this.refuseWhileTyping();
    await super.write(edits);
  }

  override async addBook(book: Book, progress?: Progress): Promise<void> {
    this.refuseWhileTyping();
    await super.addBook(book, progress);
  }

  /** What is being typed would land on top of the change. */
  private refuseWhileTyping(): void {
    if (this.api.getActiveWorkbook()?.isCellEditing()) throw new WorkbookError("editing", EDITING);
  }

  protected override toBook(losses: Set<Loss>): Book {
    const { sheets, names } = super.toBook(losses);
    const withRules = (sheet: Sheet): Sheet => ({
      ...sheet,
      ...rulesOf(this.grid, this.grid.sheet(sheet.name), losses),
    });
    return { sheets: sheets.map(withRules), names };
  }

  protected override decorate(target: Worksheet, sheet: Sheet): void {
    addRules(this.grid, target, sheet);
  }

  override async deliver(fileName: string, bytes: Uint8Array): Promise<void> {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: XLSX }));
    link.download = fileName;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
  }
}
