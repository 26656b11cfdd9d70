import { readFileSync } from "node:fs";
import { join } from "node:path";
import { XMLValidator } from "fast-xml-parser";
import { DomUtils, parseDocument } from "htmlparser2";
import { version } from "../../package.json";
import { families } from "../../src/catalogue";
import { LOCAL_URL, manifest } from "../../tools/site/manifest";

const BASE = "https://example.com/R&D/formulas/";
const ADD_INS = [undefined, ...families.map(({ id }) => id)];

function parse(family?) {
  const root = parseDocument(manifest(BASE, family), { xmlMode: true });
  const all = (name?, within = root) =>
    DomUtils.findAll((each) => !name || each.name === name, within.children);
  const one = (name) => all(name)[0];
  const childrenOf = (element) => element.children.filter(({ type }) => type === "tag");
  return {
    all,
    one,
    childrenOf,
    order: (element) => childrenOf(element).map(({ name }) => name),
    text: (name) => DomUtils.textContent(one(name)),
  };
}

test("manifest.xml is current; `node tools/run-ts.mjs tools/site/local-manifest.ts` rewrites it", () => {
  expect(readFileSync(join(__dirname, "../../manifest.xml"), "utf8")).toBe(manifest(LOCAL_URL));
});

test("each add-in has an id of its own, and the main one's never changes", () => {
  const ids = ADD_INS.map((family) => parse(family).text("Id"));
  expect(new Set(ids).size).toBe(ADD_INS.length);
  expect(ids[0]).toBe("6f1d3c52-8b47-4e9a-a3d0-5c7e21b94f68");
  for (const id of ids) expect(id).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
});

describe.each(ADD_INS)("the manifest for %s", (family) => {
  const { all, one, childrenOf, order, text } = parse(family);
  const resources = all(undefined, one("Resources")).filter(({ attribs }) => attribs.id);
  const valuesOf = (element) =>
    [element, ...childrenOf(element)].map(({ attribs }) => attribs.DefaultValue ?? attribs.Value);

  test("it is well-formed, with its elements in the schema's order", () => {
    expect(XMLValidator.validate(manifest(BASE, family))).toBe(true);
    expect(order(one("OfficeApp")).join(" ")).toBe(
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
        "AppDomains Hosts Requirements DefaultSettings Permissions VersionOverrides",
    );
    expect(order(one("VersionOverrides"))).toEqual(["Hosts", "Resources"]);
    expect(order(all("Host")[1])).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
    expect(text("Version")).toBe(`${version}.0`);
    expect(text("Permissions")).toBe("ReadWriteDocument");
  });

  test("functions and pane share one long-lived runtime", () => {
    expect(one("Set").attribs).toEqual({ Name: "SharedRuntime", MinVersion: "1.1" });
    expect(all("Runtime").map(({ attribs }) => attribs.lifetime)).toEqual(["long"]);
    const users = [one("FunctionFile"), childrenOf(one("Page"))[0], childrenOf(one("Action"))[0]];
    for (const { attribs } of users) expect(attribs.resid).toBe(one("Runtime").attribs.resid);
    expect([...all("TaskpaneId"), ...all("EquivalentAddins")]).toEqual([]);
  });

  test("only a family's add-in has a namespace", () => {
    expect(order(one("ExtensionPoint"))).toEqual([
      "Script",
      "Page",
      "Metadata",
      ...(family ? ["Namespace"] : []),
    ]);
    const namespace = resources.find(({ attribs }) => /namespace/i.test(attribs.id));
    expect(namespace?.attribs.DefaultValue).toBe(family);
  });

  test("every resource is defined, used and within its length", () => {
    const used = new Set(all().flatMap(({ attribs }) => attribs.resid ?? []));
    expect(resources.map(({ attribs }) => attribs.id).sort()).toEqual([...used].sort());
    for (const id of used) expect(id.length).toBeLessThanOrEqual(32);
    const short = [one("DisplayName"), ...childrenOf(one("bt:ShortStrings"))];
    const long = [one("Description"), ...childrenOf(one("bt:LongStrings"))];
    for (const value of short.flatMap(valuesOf)) expect(value).toMatch(/^.{1,125}$/);
    for (const value of long.flatMap(valuesOf)) expect(value).toMatch(/^.{1,250}$/);
  });

  test("every address is under the base address, and the metadata follows Office's language", () => {
    const addresses = all()
      .flatMap(({ attribs }) => attribs.DefaultValue ?? attribs.Value ?? [])
      .filter((value) => value.includes("/"));
    expect(addresses.filter((address) => !address.startsWith(BASE))).toEqual([]);
    const metadata = resources.find(
      ({ attribs }) => attribs.id === childrenOf(one("Metadata"))[0].attribs.resid,
    );
    expect(
      childrenOf(metadata).map(({ name, attribs }) => [
        name,
        attribs.Locale,
        attribs.Value.split("/").pop(),
      ]),
    ).toEqual([
      ["bt:Override", "zh-CN", "functions.zh.json"],
      ["bt:Override", "ja-JP", "functions.ja.json"],
    ]);
  });
});
