import { UserError } from '../../lib/errors.ts';
import { type Candidate, eachFile, type Reader } from './reader.ts';

/** Also what only looks like an extension, as in `Scala 2.13` or `Mr. Smith`. */
const MAY_BE_TEXT = /^\.(?:te?xt|md|markdown)$|^(?!\.[a-z][a-z\d]{0,9}$)/;

function causeOf({ extension, head }: Candidate): string | undefined {
  if (head === '') return undefined;
  if (/^\.x?html?$/.test(extension) || /^<(?:!doctype html|html[\s>])/i.test(head))
    return 'a web page, which is not read. Save its text as a .txt file';
  if (extension === '.xml' && head.startsWith('<'))
    return 'XML, but not a table of a Stack Exchange dump, such as Posts.xml';
  if (!MAY_BE_TEXT.test(extension))
    return `${extension} files are not read. If it is the text of a thread, end its name in .txt`;
}

/** Read as scraped text, markup or a program would become a thread. */
export const unsupported: Reader = {
  recognises: (file) => causeOf(file) !== undefined,
  read: eachFile((file) => {
    throw new UserError(`${file.path}: ${causeOf(file)}.`);
  }),
};
