import { SIGNS } from './signs.ts';

/** A thread names its subject early, and this is read again for each of its blocks. */
const PROSE_EXAMINED = 4000;
/** Answers mention other languages in passing; tags and titles do not. */
const TAG_WEIGHT = 20;
const TITLE_WEIGHT = 4;
/** Scala and Kotlin threads speak of Java all the time, so beside them it counts for less. */
const JAVA_DISCOUNT = 0.3;
/** On a Scala site, a single mention of another language does not change the subject. */
const SCALA_HEAD_START = 1;

export function threadLanguage({
  tags,
  title,
  prose,
}: {
  tags: string[];
  title: string;
  prose: string;
}): string {
  let best = { lang: 'scala', score: 0 };
  const javaWeight = /scala|kotlin/i.test(title + prose.slice(0, PROSE_EXAMINED)) ? JAVA_DISCOUNT : 1;
  for (const [lang, { topic }] of Object.entries(SIGNS)) {
    if (!topic) continue;
    const mentions = (text: string) => text.slice(0, PROSE_EXAMINED).match(topic)?.length ?? 0;
    const said = (TITLE_WEIGHT * mentions(title) + mentions(prose)) * (lang === 'java' ? javaWeight : 1);
    const tagged = mentions(tags.join(' ')) > 0 ? TAG_WEIGHT : 0;
    const score = tagged + said + (lang === 'scala' ? SCALA_HEAD_START : 0);
    if (score > best.score) best = { lang, score };
  }
  return best.lang;
}
