// Turns of phrase that play the same part in a thread. A class learns from far fewer examples than each wording would.

const oneOf = (phrases: string) => `(?:${phrases.trim().replace(/\s*;\s*/g, '|')})\\b`;
const opening = (phrases: string) => new RegExp(`^${oneOf(phrases)}`);
const anywhere = (phrases: string) => new RegExp(`\\b${oneOf(phrases)}`);

/** Matched at the start of a line in lower case. */
export const OPENINGS = Object.entries({
  greeting: opening('hi; hello; hey; good (day|morning); welcome'),
  situation: opening(`
    i('m| am|'ve been| have been| was) (\\w+ )?(\\w+ing|new|a); i('ve| have)( got)? (a|an|the|this|some|two|\\w+ed|written);
    i (want|need|would like|wrote|use|came|recently|just|\\w+ed); i'd like; we (have|are|use|need); suppose; given; consider;
    let's say; say; assume; in my; trying; new to`),
  asking: opening(`
    how (do|can|to|would|should|does|is); why; what; is (there|it|this); are there; can (i|some\\w+|any\\w+|you);
    could (some\\w+|any\\w+|you); does; do i; am i; should i; any; my questions?; questions?`),
  advice: opening(`
    you (can|could|should|need|have to|must|may|might|want|just|are|don't|do not|cannot|can't|will|probably); you're;
    you'll; try; use; just; simply; change; replace; instead of; how about; what about; why not; what you`),
  diagnosis: opening(`
    the (\\w+ )?(problem|issue|reason|error|answer|difference|key|trick); your; (this|that|it)('s| is| happens) because;
    because; (it )?(looks|seems|sounds) like; it seems; there (is|are) (no|a few|two|several|a couple); short answer; tl;
    in short; first of all; the (simplest|easiest|best)`),
  opinion: opening(
    `i (think|believe|guess|suspect|would|suggest|recommend|assume|don't think|agree); i'd; maybe; perhaps; probably`,
  ),
  verdict: opening('yes; no; well; actually; unfortunately; indeed; sure; ok; okay'),
  rival: opening(`
    another (\\w+ )?(way|option|approach|solution|possibility|alternative); (an )?alternative; here('s| is) (a|an|another|my|one);
    one (\\w+ )?(way|option|approach|solution); a (\\w+ ){1,2}(way|approach|solution|version); in addition to; (just )?to (add|complement|expand);
    adding to; building on; for (completeness|the record|those|anyone); as (\\S+ ){0,3}(said|mentioned|pointed|noted|suggested|stated|explained);
    starting; as of; if you('re| are) (using|looking)`),
  solved: opening(`
    i (finally |have |just |also )?(found|solved|fixed|figured|ended|managed|had|faced|ran into|resolved); (it )?turns out; thanks? (you )?(to|for); solved`),
  sequel: opening(`
    then; and; but; so; or; now; also; however; which; where; thus; therefore; hence; otherwise; next; finally; second(ly)?; similarly;
    for (example|instance); e\\.g; i\\.e; that (said|is|way|means); in (this|that|other|your) \\w+; as you can; note; notice; these; this (will|way|gives|means|works); with this`),
  'points back': opening(`
    (this|that|it|they|these|those) (\\w+ly |also |then |will |would |should |can )?(\\w+s|means?|allows?|gives?|makes?|prints?|works?|returns?|uses?|lets?|results?)(?<! is| seems| looks| sounds| depends| happens);
    here,; here (we|i|you|the); the (above|first|second|last|latter|former|same|other|idea|output|result); in the above; in (both|either|which|the (first|second|last)); all (of )?th[eio]se?; both`),
  caveat: opening(`
    of course; obviously; although; though; even; still; anyway; keep in mind; be (aware|careful); beware; remember; just (note|remember|be); (please|also,?) note; nb; caveat; warning;
    again; instead,; in fact; in other words; on the other hand; moreover; furthermore; additionally; besides; likewise; lastly; in (summary|conclusion); to (sum|summari[sz]e); overall; if not; once; after (that|this)`),
  offer: opening(`
    (try|use|consider|do|like|something like) (this|that|these|something|the following|using); (this|the following|something like this) (should|might|may|seems to) (work|do|help);
    (a|one) (\\w+ ){0,2}(solution|workaround|option|implementation); (my|the) (\\w+ )?(solution|attempt|take|workaround); using; with; (how|what) about; you (can|could) (also |simply |just )?(use|do|try)`),
  denial: opening(`
    (it|this|that)('s| is) (not |im)possible; (it|this|that)('s| is) (a |an )(known |compiler )?(bug|limitation|feature|issue); there('s| is| are) (no|not|nothing); you (can't|cannot|can not);
    i don't (think|believe|know); as far as; afaik; not (really|sure|exactly|quite|directly); it depends; the (short|simple) answer`),
  'next step': opening(
    `(step|option|solution|approach|method|case|way|example) #?[2-9]; [2-9](?=[.)] ); third(ly)?; the (next|third)`,
  ),
  preamble: opening(`
    (this|it) (question )?(is|relates|follows) (\\w+ ){0,3}(follow|related|duplicate|continuation); follow(ing)?[- ]up; (excuse|sorry|apologies|forgive|pardon);
    background; context; (i'm|i am) (\\w+ )?(new|learning|a (beginner|newbie)); (when|while) (i|reading|trying|using|learning|working)`),
  result: opening('output; results?; prints; gives; yields; returns; usage; demo; example; input'),
  afterword: opening(
    'edit; update; upd; p\\.?s; see; btw; by the way; references?; source; for more; more (info|details); read',
  ),
});

/** Matched anywhere in a line in lower case. */
export const MENTIONS = Object.entries({
  plea: anywhere(
    `thanks; thank you; tia; appreciated?; any (help|ideas?|suggestions?|advice|pointers?|hints?|thoughts); please (help|explain); help me; in advance`,
  ),
  puzzle: anywhere(`
    i (don't|do not|can't|cannot|couldn't) (\\w+ )?(understand|figure|get|find|see|know); am i (missing|doing); confus\\w+; wondering; stuck; struggling;
    (can|could) (someone|anyone|somebody|anybody); is there (a|any|some); how (can|do|should|would) i; my question`),
  attempt: anywhere(
    `i('ve| have)? (also )?tried; i('m| am) (trying|getting); i (get|got|expect|expected|want|need); no luck; gives me; (doesn't|does not|didn't) (work|compile)`,
  ),
  farewell: anywhere(
    'hope (this|that|it); hth; good luck; let me know; cheers; happy coding; for (more|further) (\\w+ )?(info\\w*|details?|reading)',
  ),
  'other answers': anywhere(
    `(other|accepted|previous|above|existing) answers?; \\w+'s (answer|solution|comment|suggestion); answer (by|from|of); others have; (pointed out|mentioned|suggested) (by|in); already (been )?(said|mentioned|answered|explained)`,
  ),
  'your work': anywhere(
    `your (\\w+ )?(code|example|case|question|problem|function|method|approach); you('re| are) (\\w+ing); you (want|need|wrote|asked); the op`,
  ),
  'you can': anywhere('you (can|could|should|may|might)'),
  'also can': anywhere('(can|could) also; also (use|possible); alternatively'),
  'looks back': anywhere('above; the (latter|former); this way; as well; again; the same'),
  'looks ahead': anywhere('following; below; like (this|so); as follows'),
  'new to it': anywhere(
    `new to; newbie; beginner; newcomer; (i'm|i am) (\\w+ )?learning; this question; follow[- ]up`,
  ),
  'names the fault': anywhere(
    `the (\\w+ )?(problem|issue|reason|mistake|cause) (here )?(is|was|lies); is because; caused by; you forgot; you('re| are) (missing|looking for); what you (want|need|are)`,
  ),
  source: anywhere('documentation; docs; spec; specification; javadoc; scaladoc; according to'),
});

export const matching = (cues: [string, RegExp][], text: string) =>
  cues.filter(([, pattern]) => pattern.test(text)).map(([name]) => name);

/** How a forum post responds to the one before it. Matched on a line in lower case. */
export const REACTIONS = Object.entries({
  thanks: anywhere('thanks? (you )?(for|a lot|so much); that (works|worked|helps|helped|explains|did it)'),
  interjection: opening(`
    thanks; thank you; ah+; aha; oh+; hm+; huh; wow; oops; yeah; yep; yup; nope; ok; okay; right(?=[,.]); sorry; cool; nice; great;
    interesting; exactly; agreed; true(?=[,.]); good (point|idea|catch|question); fair enough; frankly; honestly; welcome`),
  appraisal: opening(`
    (that|this)('s| is| was| looks| sounds| seems) (a |an |really |very |quite )*(great|good|nice|cool|interesting|true|right|shame|neat|odd|strange|helpful);
    (that )?makes sense; i (see|agree|disagree|knew|understand|understood|stand corrected); i (still )?(don't|didn't) (understand|know|get|see);
    you('re| are) right; do you mean; what do you mean; why not; have you (tried|considered)`),
  mention: /^@\w/,
});
