import { helpPath } from "../../functions/wording";
import { families } from "../../src/catalogue";
import { LANGUAGES } from "../../src/core";
import { helpFunction } from "./help-function";
import { helpIndex } from "./help-index";
import { addInPaths, manifest } from "./manifest";
import { metadata } from "./metadata";

type File = [path: string, content: string];

/** The manifests and function metadata: the main add-in's, then each family's. */
export function* addInFiles(baseUrl: string): Generator<File> {
  for (const familyId of [undefined, ...families.map(({ id }) => id)]) {
    const paths = addInPaths(familyId);
    yield [paths.manifest, manifest(baseUrl, familyId)];
    for (const language of LANGUAGES) {
      yield [paths.metadata[language], JSON.stringify(metadata(baseUrl, language, familyId))];
    }
  }
}

/** Copies of the built taskpane.html that each associate one family only. */
export function familyPages(page: string): File[] {
  return families.map(({ id }) => [
    addInPaths(id).page,
    page.replace('data-family="all"', `data-family="${id}"`),
  ]);
}

export function* helpFiles(): Generator<File> {
  for (const language of LANGUAGES) {
    yield [helpPath(language), helpIndex(language)];
    for (const family of families) {
      for (const definition of family.functions) {
        yield [helpPath(language, definition.name), helpFunction(definition, family, language)];
      }
    }
  }
}
