<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by tools/site/manifest.ts. -->
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>6f1d3c52-8b47-4e9a-a3d0-5c7e21b94f68</Id>
  <Version>1.1.0.0</Version>
  <ProviderName>Emission Formulas</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Emission Formulas">
    <Override Locale="zh-CN" Value="排放公式"/>
    <Override Locale="ja-JP" Value="排出量関数"/>
  </DisplayName>
  <Description DefaultValue="Regulatory emission equations as Excel functions: EU CBAM, China's GHG guideline, HJ 76, CM-005 and Japan's green energy scheme. No data leaves your computer.">
    <Override Locale="zh-CN" Value="把法规中的排放计算公式变成 Excel 函数：欧盟 CBAM、中国温室气体核算指南、HJ 76、CM-005 和日本绿色能源制度。数据不会离开您的电脑。"/>
    <Override Locale="ja-JP" Value="規制に基づく排出量の計算式を Excel 関数として提供します。EU CBAM、中国の温室効果ガス算定指針、HJ 76、CM-005、日本のグリーンエネルギー制度に対応。データは外部に送信されません。"/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help/en/index.html">
    <Override Locale="zh-CN" Value="https://localhost:3000/help/zh/index.html"/>
    <Override Locale="ja-JP" Value="https://localhost:3000/help/ja/index.html"/>
  </SupportUrl>
  <AppDomains>
    <AppDomain>https://localhost:3000</AppDomain>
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
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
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
            </Metadata>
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
              <Group id="EmissionFormulas.Group">
                <Label resid="Name"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="EmissionFormulas.Open">
                  <Label resid="Open"/>
                  <Supertip>
                    <Title resid="Name"/>
                    <Description resid="Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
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
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Functions.Script.Url" DefaultValue="https://localhost:3000/scripts/addin/functions.js"/>
        <bt:Url id="Functions.Metadata.Url" DefaultValue="https://localhost:3000/functions.json">
          <bt:Override Locale="zh-CN" Value="https://localhost:3000/functions.zh.json"/>
          <bt:Override Locale="ja-JP" Value="https://localhost:3000/functions.ja.json"/>
        </bt:Url>
        <bt:Url id="Help.Url" DefaultValue="https://localhost:3000/help/en/index.html">
          <bt:Override Locale="zh-CN" Value="https://localhost:3000/help/zh/index.html"/>
          <bt:Override Locale="ja-JP" Value="https://localhost:3000/help/ja/index.html"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Name" DefaultValue="Emission Formulas">
          <bt:Override Locale="zh-CN" Value="排放公式"/>
          <bt:Override Locale="ja-JP" Value="排出量関数"/>
        </bt:String>
        <bt:String id="Open" DefaultValue="Open pane">
          <bt:Override Locale="zh-CN" Value="打开窗格"/>
          <bt:Override Locale="ja-JP" Value="ウィンドウを開く"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Tip" DefaultValue="Find a function, look up a default factor, explain a cell, check the workbook or insert a report.">
          <bt:Override Locale="zh-CN" Value="查找函数、查询缺省因子、解释单元格、检查工作簿或插入报告模板。"/>
          <bt:Override Locale="ja-JP" Value="関数の検索、既定係数の参照、セルの解説、ブックのチェック、様式の挿入を行います。"/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
