import { type IDisposable, LocaleService, type Worksheet } from "@univerjs/core";
import { IDescriptionService } from "@univerjs/engine-formula";
import type { Language } from "../../src/core";
import type { Book, Sheet } from "../../src/sheets/model";
import { type Snapshot, toSnapshot } from "../univer/snapshot";
import { UniverWorkbook } from "../univer/workbook";
import { showFaults } from "./fault-alert";
import { functionHelp } from "./function-help";
import { LOCALES, loadLocale } from "./locales";
import { addRules } from "./rules";
import type { Started } from "./start-univer";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** Long enough for any browser to have started the download. */
const DOWNLOAD_MS = 60_000;

/** The workbook in the page's grid. It stays the same object when another one is opened. */
export class BrowserWorkbook extends UniverWorkbook {
  private readonly api: Started["univerAPI"];
  private help?: IDisposable;

  constructor(
    { univer, univerAPI }: Started,
    first: Snapshot,
    private language: Language,
  ) {
    univerAPI.createWorkbook(first);
    super(univer.__getInjector());
    this.api = univerAPI;
    this.describeFunctions();
    showFaults(this.grid.injector, async (cell) => {
      const fault = await this.faultAt(cell);
      return fault && { title: fault.code, message: fault.message(this.language) };
    });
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
    this.describeFunctions();
  }

  private describeFunctions(): void {
    this.help?.dispose();
    const descriptions = this.grid.injector.get(IDescriptionService);
    this.help = descriptions.registerDescriptions(functionHelp(this.language));
  }

  /** Shows a book in place of what is open. */
  async open(book: Book): Promise<void> {
    await this.calculation.whenSettled(() => {
      this.replace(toSnapshot(book));
      for (const sheet of book.sheets) this.decorate(this.grid.sheet(sheet.name), sheet);
    });
  }

  private replace(snapshot: Snapshot): void {
    this.api.disposeUnit(this.grid.book.getUnitId());
    this.api.createWorkbook(snapshot);
    this.calculation.restart();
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
