import { readFileSync } from 'node:fs';
import { siteFiles } from '../../scripts/lib/site-files.ts';

export const ZIP_THREAD = `Why does zip drop elements? - scala

I zip two lists of different lengths and the result is shorter than I expected.
val pairs = List(1, 2, 3).zip(List("a", "b"))
Where did the third element go?

It stops at the end of the shorter list. Use zipAll to pad the other one, see https://example.org/zip for more.
List(1, 2, 3).zipAll(List("a", "b"), 0, "?")
`;

export const SEALED_THREAD = `What does sealed do? - scala

A library marks its traits as sealed and I cannot extend them from my own file. Why would anyone want that?

The compiler then knows every subtype, so it can warn when a match forgets one of them.
`;

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Every file of a site with its bytes, for comparing two builds. */
export const snapshot = (dir) =>
  Object.fromEntries(siteFiles(dir).map((file) => [file, readFileSync(dir + file, 'base64')]));
