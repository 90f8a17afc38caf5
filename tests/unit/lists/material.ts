import { parseConfig } from '../../../scripts/course/config/parse-config.ts';
import { loadGuides } from '../../../scripts/course/guides/shipped.ts';
import { ingest } from '../../../scripts/ingest/index.ts';
import { loadCourseMaterial } from '../../../scripts/course/lists/index.ts';
import { inPackage } from '../../../scripts/lib/paths.ts';
import { userFolder } from '../../support/cli.ts';

export const guides = loadGuides();
export const { threads } = await ingest([inPackage('starter')], { guides, curation: true, warn() {} });
export const site = { title: 'FAQ', base: '/cs210/faq/', address: 'https://example.org/cs210/faq/' };

export const listOf = (body) => `---\nversion: 1\ntitle: Mine\n---\n\n${body}\n`;

/** Loads `files` as the folder's lists. Messages name them by their names alone. */
export function load(files, { config = '', isTrial = false, ...content } = {}) {
  using folder = userFolder(files);
  const short = (message) => message.replaceAll(folder.path('/'), '');
  const warnings = [];
  const warn = (message) => warnings.push(short(message));
  try {
    const options = { config: parseConfig(config), site, isTrial, warn, folder: folder.root };
    return { ...loadCourseMaterial({ threads, guides, forwards: {}, ...content }, options), warnings };
  } catch (error) {
    error.message = short(error.message);
    throw error;
  }
}
