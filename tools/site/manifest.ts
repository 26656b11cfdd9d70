import { createHash } from "node:crypto";
import { helpPath } from "../../functions/wording";
import { LANGUAGES, type Language, type Text, t, translate } from "../../src/core";
import { LOCALES, PRODUCT, PURPOSE } from "../../src/product";
import { VERSION } from "../../src/version";
import { type Markup, markup } from "./markup";

/** Where `npm start` serves the add-in. The manifest.xml in the project's root points here. */
export const LOCAL_URL = "https://localhost:3000/";

/** Excel knows an add-in by its id, in saved workbooks too, so it never changes. */
const ADD_IN_ID = "6f1d3c52-8b47-4e9a-a3d0-5c7e21b94f68";

const OPEN = t("Open pane", "打开窗格", "ウィンドウを開く");
const TIP = t(
  "Find a function, look up a default factor, explain a cell, check the workbook or insert a report.",
  "查找函数、查询缺省因子、解释单元格、检查工作簿或插入报告模板。",
  "関数の検索、既定係数の参照、セルの解説、ブックのチェック、様式の挿入を行います。",
);
const RIBBON_ICONS = [16, 32, 80];

export interface AddInPaths {
  manifest: string;
  page: string;
  metadata: Text;
}

/** The files of the main add-in, or of one family's. Every page is in the root, beside its assets. */
export function addInPaths(familyId?: string): AddInPaths {
  const family = familyId?.toLowerCase();
  const folder = family ? `families/${family}/` : "";
  return {
    manifest: `${folder}manifest.xml`,
    page: family ? `taskpane-${family}.html` : "taskpane.html",
    metadata: translate(
      (language) => `${folder}functions${language === "en" ? "" : `.${language}`}.json`,
    ),
  };
}

function idOf(familyId?: string): string {
  if (!familyId) return ADD_IN_ID;
  return ADD_IN_ID.slice(0, -12) + createHash("sha256").update(familyId).digest("hex").slice(0, 12);
}

/** An element with its English value, and an Override for each other language. */
function localised(indent: number, tag: string, text: Text, id?: string): Markup {
  const margin = " ".repeat(indent);
  const override = tag.startsWith("bt:") ? "bt:Override" : "Override";
  const overrides = LANGUAGES.filter((language) => language !== "en").map(
    (language) => markup`
${margin}  <${override} Locale="${LOCALES[language]}" Value="${text[language]}"/>`,
  );
  return markup`<${tag}${id && markup` id="${id}"`} DefaultValue="${text.en}">${overrides}
${margin}</${tag}>`;
}

function icon(indent: number): Markup {
  const margin = " ".repeat(indent);
  const images = RIBBON_ICONS.map(
    (size) => markup`
${margin}  <bt:Image size="${size}" resid="Icon.${size}"/>`,
  );
  return markup`<Icon>${images}
${margin}</Icon>`;
}

/**
 * The manifest of the main add-in, which has no namespace, or of one family's, whose namespace is
 * the family. `baseUrl` ends with a slash. The schema fixes the order of the elements.
 */
export function manifest(baseUrl: string, familyId?: string): string {
  const paths = addInPaths(familyId);
  const name = translate((language) => PRODUCT[language] + (familyId ? ` ${familyId}` : ""));
  const urls = (path: (language: Language) => string): Text =>
    translate((language) => baseUrl + path(language));
  const images = RIBBON_ICONS.map(
    (size) => markup`
        <bt:Image id="Icon.${size}" DefaultValue="${baseUrl}assets/icon-${size}.png"/>`,
  );
  const namespace =
    familyId &&
    markup`
            <Namespace resid="Functions.Namespace"/>`;
  const namespaceString =
    familyId &&
    markup`
        <bt:String id="Functions.Namespace" DefaultValue="${familyId}"/>`;

  return markup`<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by tools/site/manifest.ts. -->
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>${idOf(familyId)}</Id>
  <Version>${VERSION.split(/[-+]/)[0]}.0</Version>
  <ProviderName>${PRODUCT.en}</ProviderName>
  <DefaultLocale>${LOCALES.en}</DefaultLocale>
  ${localised(2, "DisplayName", name)}
  ${localised(2, "Description", PURPOSE)}
  <IconUrl DefaultValue="${baseUrl}assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="${baseUrl}assets/icon-64.png"/>
  ${localised(2, "SupportUrl", urls(helpPath))}
  <AppDomains>
    <AppDomain>${new URL(baseUrl).origin}</AppDomain>
  </AppDomains>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="${baseUrl}${paths.page}"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Page.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Page.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata.Url"/>
            </Metadata>${namespace}
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="Name"/>
            <Description resid="Tip"/>
            <LearnMoreUrl resid="Help.Url"/>
          </GetStarted>
          <FunctionFile resid="Page.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="EmissionFormulas${familyId}.Group">
                <Label resid="Name"/>
                ${icon(16)}
                <Control xsi:type="Button" id="EmissionFormulas${familyId}.Open">
                  <Label resid="Open"/>
                  <Supertip>
                    <Title resid="Name"/>
                    <Description resid="Tip"/>
                  </Supertip>
                  ${icon(18)}
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>${images}
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page.Url" DefaultValue="${baseUrl}${paths.page}"/>
        <bt:Url id="Functions.Script.Url" DefaultValue="${baseUrl}scripts/addin/functions.js"/>
        ${localised(
          8,
          "bt:Url",
          urls((language) => paths.metadata[language]),
          "Functions.Metadata.Url",
        )}
        ${localised(8, "bt:Url", urls(helpPath), "Help.Url")}
      </bt:Urls>
      <bt:ShortStrings>${namespaceString}
        ${localised(8, "bt:String", name, "Name")}
        ${localised(8, "bt:String", OPEN, "Open")}
      </bt:ShortStrings>
      <bt:LongStrings>
        ${localised(8, "bt:String", TIP, "Tip")}
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
`.text;
}
