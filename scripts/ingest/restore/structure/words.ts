import { wordSet } from '../../../../src/core/wording.ts';

/** English words that carry grammar and are not keywords of the usual programming languages. */
export const GRAMMAR_WORDS = wordSet(`
  about above actually after again all also although always am an and another any anyone are aren't at be because
  been before being below between both but by can can't cannot could did didn't does doesn't don't each either even
  every following from had has have here here's how however i'd i'll i'm i've instead into isn't it's its just let's
  like looks may me means might more most much must my need needs no not now of on once one only or other our please
  really same say see seems should since so some something still such than thanks that that's the their them there
  there's these they think those though through to too tried trying understand us use used uses using very want was way
  we were what what's where whether which who why will without won't work works would you you'll you're you've your`);

/** Words that say nothing of a text's subject. */
export const COMMON_WORDS = GRAMMAR_WORDS.union(
  wordSet(`
  a i as do if in is it for this with when then while else try get got make new out know example code problem
  question answer case class def val var fun void public private static final return import true false null int
  string println system java scala kotlin com org http https www first two well good better help note`),
);

/** A model must not learn which language its training threads were about. */
export const LANGUAGES = wordSet('java scala kotlin python haskell ruby javascript groovy clojure');
