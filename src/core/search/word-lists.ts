import { wordSet } from '../wording.ts';

/** Words that say nothing of a page's subject. They are not indexed. */
export const STOP_WORDS = wordSet(`
  a about also am an and are as at be because been being but by can cannot could did do does doing for from had has
  have having he her here him his how i if in into is it its itself just me might must my no not of on or our shall
  she should so such than that the their them then there these they this those to too us very was we were what
  when where whether which while who whose why will with would you your`);

/** Stop words that mean something in code. They are indexed there, and looked up when a query has little else. */
export const KEYWORDS = wordSet('as by do for if then this to while with');

/** Words that frame a question and are rarely its subject: "what does <% mean in Scala". */
export const FRAMING_WORDS = wordSet(`
  scala mean means meaning explain explained explanation use used using usage work works operator symbol sign
  example examples way ways please help want need really actually exactly possible happens thing`);

/** Plain English that is rare in a small site, and so would otherwise pass for the subject of a sentence. */
export const LIGHT_WORDS = wordSet(`
  able after again all allow allowed already always another any anything anyway around avoid back bad become becomes
  before behave behaves best better between both come comes correct correctly different down each easy either else
  end enough even ever every everything get gets getting give gives giving go goes going good got happen idea inside
  instead keeps know later let like look looks make makes making many matter more most much never nice nothing now off
  okay once one only onto other out over own part per problem proper properly put puts quick rather right said same say
  says see seem seems several show shows simple simply some someone something sometimes somewhere still stop sure take
  takes tell tells things think through together tried try trying turn turns under understand unless until up upon via
  well whole within without write writing written wrong yet`);

/** The words that compilers and the JVM write. In a pasted message, any other word is the student's own. */
export const MESSAGE_WORDS = wordSet(`
  abstract access accessed allowed alternatives ambiguous annotation anonymous applicable application applied apply
  argument arguments assignment based bound bounds call cast class collection conform construct constructor
  contravariant conversion conversions converted covariant cyclic declaration defined definition deprecated
  diverging does double elements eliminated empty end enough erasure evidence exhaustive exist expanded expansion
  expected expression extension fail find follow following forward found fully function given head identifier
  illegal implicit incompatible infer inferred inheritance input instance instantiated invariant key known legal
  list lists many match may member method mismatch missing modifier must needs not cannot could no number object
  occurs optimize overloaded override overriding parameter parameters partially pattern position private prove
  reassignment recursive reference required resolve result return scrutinee serializable simple start statement
  tail take takes task too trait treat type types unapplied unchecked unreachable unspecified val value variable
  view wildcard wrong`);
